// What every codec shares: the state of one pass over a value, and how a fault is reported.
import type { Issue } from "./types/standard.js";

/** One call of `decode` or `encode`. */
export interface Walk {
  readonly encoding: boolean;
  /** Whether the nearest enclosing enum has one of serde's taggings. */
  serde: boolean;
  /** The keys that lead from the root to the input in hand. */
  readonly path: PropertyKey[];
  /** Once this holds an issue, every output is discarded. */
  readonly issues: Issue[];
}

export type Convert = (input: unknown, walk: Walk) => unknown;

/** A description, ready to run in either direction. */
export interface Codec {
  readonly convert: Convert;
  /** The codecs directly inside. An enum lists none, since it decides their form itself. */
  readonly parts?: () => Codec[];
  /** What a `lazy` stands for. */
  readonly target?: () => Codec;
  /** The keys that its JSON object is known to use, or `false` if its JSON may be no object. */
  readonly keys?: string[] | false;
  /** The names of a struct's fields. */
  readonly fields?: string[];
  /** The names of an enum's variants. */
  readonly variants?: string[];
  /** Whether it is an enum with one of serde's taggings. */
  readonly serde?: boolean;
}

export type JsonObject = Record<string, unknown>;

/** serde_json reads no deeper than this. */
const serdeDepth = 127;
const ownDepth = 1000;

export const kindOf = (input: unknown): string =>
  input === null ? "null" : Array.isArray(input) ? "array" : typeof input;

export const report = (walk: Walk, message: string, ...keys: PropertyKey[]): undefined => {
  walk.issues.push({ message, path: [...walk.path, ...keys] });
};

export const mismatch = (walk: Walk, expected: string, got: unknown): undefined =>
  report(walk, `Expected ${expected}, got ${got}`);

/** Throws, to end the whole walk: a cycle with two branches would reach the limit 2^127 times. */
const checkDepth = (walk: Walk): true => {
  const limit = walk.serde && !walk.encoding ? serdeDepth : ownDepth;
  if (walk.path.length >= limit) throw new RangeError(`Nested deeper than ${limit} levels`);
  return true;
};

export const enterArray = (input: unknown, walk: Walk): input is unknown[] =>
  Array.isArray(input) ? checkDepth(walk) : !!mismatch(walk, "array", kindOf(input));

export const enterObject = (input: unknown, walk: Walk): input is JsonObject =>
  typeof input === "object" && input && !Array.isArray(input)
    ? checkDepth(walk)
    : !!mismatch(walk, "object", kindOf(input));

/** For an object whose keys are all copied. A Map or a Date would pass for an empty one. */
export const enterEntries = (input: unknown, walk: Walk): input is JsonObject => {
  const type = {}.toString.call(input).slice(8, -1);
  return enterObject(input, walk) && (type === "Object" || !!mismatch(walk, "object", type));
};

export const convertAt = (key: PropertyKey, codec: Codec, input: unknown, walk: Walk): unknown => {
  walk.path.push(key);
  const output = codec.convert(input, walk);
  walk.path.pop();
  return output;
};

/** A missing `constructor` is missing, and not Object's. */
export const ownValue = (input: JsonObject, key: string): unknown =>
  Object.hasOwn(input, key) ? input[key] : undefined;
