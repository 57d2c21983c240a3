// What every codec shares: the state of one pass over a value, and how a fault is reported.

/** One call of `decode` or `encode`. */
export interface Walk {
  readonly encoding: true | undefined;
  /** Whether the nearest enclosing enum has one of serde's taggings. */
  serde: boolean;
  /** How many arrays and objects are around the input in hand. */
  depth: number;
  /** Once this holds an issue, every output is discarded. Paths grow as the walk returns. */
  readonly issues: { message: string; path: PropertyKey[] }[];
}

/** A description, ready to run in either direction. */
export interface Codec extends Traits {
  (input: unknown, walk: Walk): unknown;
}

export interface Traits {
  /** The codecs directly inside. An enum lists none, since it decides their form itself. */
  readonly parts?: () => Codec[];
  /** Keys that its JSON object is known to use, or `false` if its JSON may be no object. */
  readonly keys?: unknown[] | false;
  /** The names of an enum's variants. */
  readonly variants?: string[];
  /** A struct's work on an object that the walk has entered. It ignores keys that it lacks. */
  convertFields?: ConvertFields;
  /** Whether it has one of serde's taggings. For all but enums, known once it has been the root. */
  serde?: boolean;
}

export const withTraits = (traits: Traits, codec: Codec): Codec => Object.assign(codec, traits);

export type JsonObject = Record<string, unknown>;
export type ConvertFields = (input: JsonObject, walk: Walk) => JsonObject;

/** serde_json reads no deeper than this. */
const serdeDepth = 127;
const ownDepth = 512;

/** The walk ends here. A cycle with two branches would otherwise reach the depth 2^127 times. */
const mostIssues = 1000;

export const kindOf = (input: unknown): string =>
  // With `"object"` spelt out, the engine can drop the comparison in `enter`.
  typeof input !== "object"
    ? typeof input
    : Array.isArray(input)
      ? "array"
      : input
        ? "object"
        : "null";

export const report = (walk: Walk, message: string, ...path: PropertyKey[]): undefined => {
  if (walk.issues.length < mostIssues) walk.issues.push({ message, path });
};

export const mismatch = (
  walk: Walk,
  expected: string,
  got: unknown,
  ...path: string[]
): undefined => report(walk, `Expected ${expected}, got ${got}`, ...path);

/** Whether the walk may go into `input`. If not, it has reported why. */
export function enter(kind: "array", input: unknown, walk: Walk): input is unknown[];
export function enter(kind: "object", input: unknown, walk: Walk): input is JsonObject;
export function enter(kind: string, input: unknown, walk: Walk): boolean | undefined {
  if (kindOf(input) !== kind) return mismatch(walk, kind, kindOf(input));
  const limit = walk.serde && !walk.encoding ? serdeDepth : ownDepth;
  if (walk.depth >= limit) return report(walk, `Nested deeper than ${limit} levels`);
  return walk.issues.length < mostIssues;
}

/** By the length of the chain, so that objects from another realm count. */
export const isPlainObject = (input: unknown): input is JsonObject =>
  kindOf(input) === "object" && !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input);

/** Puts `key` before the path of each issue but the first `known`. */
export function locate(key: PropertyKey, known: number, { issues }: Walk): void {
  for (const { path } of issues.slice(known)) path.unshift(key);
}

export function convertAt(key: PropertyKey, codec: Codec, input: unknown, walk: Walk): unknown {
  const known = walk.issues.length;
  walk.depth++;
  const output = codec(input, walk);
  walk.depth--;
  if (walk.issues.length > known) locate(key, known, walk);
  return output;
}

/** A missing `constructor` is missing, and not Object's. */
export const fieldOf = (input: JsonObject, key: string): unknown =>
  key in {} && !Object.hasOwn(input, key) ? undefined : input[key];
