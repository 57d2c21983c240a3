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

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** The test for one of the nine words that `is` knows. */
export const ofType = (word: string): Test | undefined => {
  if (word === "object") return isObject;
  if (word === "array") return Array.isArray;
  if (word === "nullish") return (value) => value === null || value === undefined;
  return /^(string|number|boolean|bigint|symbol|function)$/.test(word)
    ? (value) => typeof value === word
    : undefined;
};

export interface Field {
  key: string;
  mustExist: boolean;
  test: Test;
}

export const object =
  (fields: Field[]): Test =>
  (value, bound, constants) => {
    if (!isObject(value)) return false;
    for (const { key, mustExist, test } of fields) {
      if ((mustExist && !(key in value)) || !test(value[key], bound, constants)) return false;
    }
    return true;
  };

const matchFrom = (
  start: number,
  tests: Test[],
  values: unknown[],
  bound: unknown[],
  constants: Constants,
): boolean => {
  for (let index = 0; index < tests.length; index++) {
    if (!(tests[index] as Test)(values[start + index], bound, constants)) return false;
  }
  return true;
};

export const array =
  ({ before, rest, after }: Items): Test =>
  (value, bound, constants) => {
    if (!Array.isArray(value)) return false;
    const end = value.length - after.length;
    return (
      (rest ? end >= before.length : end === before.length) &&
      matchFrom(0, before, value, bound, constants) &&
      matchFrom(end, after, value, bound, constants) &&
      (!rest || rest === anything || rest(value.slice(before.length, end), bound, constants))
    );
  };

export const variant = (name: string, items: Items): Test => {
  const { before, after } = items;
  const asArray = array(items);
  return (value, bound, constants) => {
    if ((value as Fields)?._variant !== name || !(isLive(value) || isEnum(value))) return false;
    if (after.length) return asArray(open(value as EnumValue).$args, bound, constants);
    return matchFrom(0, before, hasSeveral(value) ? value._data : [value._data], bound, constants);
  };
};
