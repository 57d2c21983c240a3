// What each form of pattern means, as a function that tests a value.
import { type Fields, hasSeveral } from "../enum/fields.js";
import { isEnum } from "../enum/match.js";
import { type EnumValue, isLive } from "../enum/value.js";
import { open } from "./compiled.js";

/** The third argument of `matchPattern`. */
export type Constants = Record<string, unknown> | undefined;

/** Writes each binding to `bound` at its argument's place, even if the test then fails. */
export type Test = (value: unknown, bound: unknown[], constants: Constants) => boolean;

/** The patterns in a pair of brackets. Without `..`, all of them are in `before`. */
export interface Items {
  before: Test[];
  /** Tests the elements that `..` stands for. */
  rest?: Test;
  after: Test[];
}

export const anything: Test = () => true;

export const binding =
  (slot: number): Test =>
  (value, bound) => {
    bound[slot] = value;
    return true;
  };

export const both =
  (left: Test, right: Test): Test =>
  (value, bound, constants) =>
    left(value, bound, constants) && right(value, bound, constants);

export const either =
  (left: Test, right: Test): Test =>
  (value, bound, constants) =>
    left(value, bound, constants) || right(value, bound, constants);

export const not =
  (test: Test): Test =>
  (value, bound, constants) =>
    !test(value, bound, constants);

export const literal =
  (expected: unknown): Test =>
  (value) =>
    value === expected;

export const range =
  (from: number, to: number, includesEnd: boolean): Test =>
  (value) =>
    typeof value === "number" && value >= from && (includesEnd ? value <= to : value < to);

const read = (constants: unknown, path: string[]): unknown =>
  path.reduce((owner, key) => (owner as Record<string, unknown>)[key], constants);

export const constant =
  (path: string[]): Test =>
  (value, _, constants) =>
    value === read(constants, path);

export const instance =
  (path: string[]): Test =>
  (value, _, constants) =>
    value instanceof (read(constants, path) as new () => unknown);

export const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;

/** The test for one of the nine words that `is` knows. */
export const ofType = (word: string): Test | undefined => {
  if (word === "object") return isObject;
  if (word === "array") return Array.isArray;
  if (word === "nullish") return (value) => value === null || value === undefined;
  return /^(string|number|boolean|bigint|symbol|function)$/.test(word)
    ? (value) => typeof value === word
    : undefined;
};

export const field =
  (key: string, mustExist: boolean, test: Test): Test =>
  (value, bound, constants) =>
    (!mustExist || key in (value as object)) &&
    test((value as Record<string, unknown>)[key], bound, constants);

export const array =
  ({ before, rest, after }: Items): Test =>
  (value, bound, constants) => {
    if (!Array.isArray(value)) return false;
    const end = value.length - after.length;
    return (
      (rest ? end >= before.length : end === before.length) &&
      before.every((test, index) => test(value[index], bound, constants)) &&
      after.every((test, index) => test(value[end + index], bound, constants)) &&
      (!rest || rest === anything || rest(value.slice(before.length, end), bound, constants))
    );
  };

const argumentOf = (value: Fields, index: number): unknown =>
  hasSeveral(value) ? value._data[index] : index ? undefined : value._data;

export const variant = (name: string, items: Items): Test => {
  const isVariant: Test = (value) =>
    (value as Fields)?._variant === name && (isLive(value) || isEnum(value));
  const asArray = array(items);
  return (value, bound, constants) =>
    isVariant(value, bound, constants) &&
    (items.after.length
      ? asArray(open(value as EnumValue).$args, bound, constants)
      : items.before.every((test, at) => test(argumentOf(value as Fields, at), bound, constants)));
};
