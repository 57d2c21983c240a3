// What every codec shares: the state of one pass over a value, and how a fault is reported.
import type { FieldAttributes } from "./types/attributes.js";
import type { JsonSchema, JsonSchemaOptions, LeafOptions, Side } from "./types/standard.js";

/**
 * One call of `decode` or `encode`. Another copy of the package may have made it, so all that was
 * added since the first release is optional.
 */
export interface Walk {
  readonly encoding: true | undefined;
  /** Whether `option` and `result` take serde's forms here. */
  serde: boolean;
  /** Inside `serde(…)`, where an enum with no tagging takes serde's form too. */
  forced?: boolean | undefined;
  /** How many arrays and objects of the JSON are around the input in hand. */
  depth: number;
  readonly maxDepth?: number | undefined;
  /** Once this holds an issue, every output is discarded. Paths grow as the walk returns. */
  readonly issues: { message: string; path: PropertyKey[] }[];
  /** Whether the JSON is text, in which numbers are spelt as in text/numbers.ts. */
  readonly spelt?: boolean | undefined;
  /** For each object whose text has a key twice, those keys. */
  readonly repeated?: Map<unknown, string[]> | undefined;
  /** Work already done on an input, while an untagged enum around it tries its variants. */
  memo?: Map<unknown, Map<unknown, unknown>> | undefined;
  readonly leafOptions?: LeafOptions | undefined;
}

/** One call of `jsonSchema.input` or `jsonSchema.output`, at one place in the description. */
export interface Sketch extends Pick<Walk, "serde" | "forced"> {
  /** "input" is the JSON that `decode` reads, and "output" what `JSON.stringify` makes of its values. */
  readonly side: Side;
  readonly options: JsonSchemaOptions;
  /** The schema will be merged into an object's, so it should be no reference. */
  readonly inline?: boolean;
  /** How many `lazy`s are being expanded. */
  readonly depth: number;
  readonly definitions: JsonSchema[];
  /** The references made so far, by the codec and then by the form. */
  readonly references: Map<Codec, Record<string, JsonSchema>>;
}

/** A description, ready to run in either direction. */
export interface Codec extends Traits {
  (input: unknown, walk: Walk): unknown;
}

export interface Traits {
  /** The codecs directly inside. An enum lists none, since it decides their form itself. */
  readonly parts?: () => Codec[];
  /** The codec whose JSON this one reads and writes unchanged. */
  readonly inner?: () => Codec;
  /** Keys that its JSON object is known to use, or `false` if its JSON may be no object. */
  readonly keys?: unknown[] | false | undefined;
  /** Which of these keys it takes for itself when flattened. Without this it sees all, and takes none. */
  readonly takes?: ((keys: string[], walk: Walk) => string[] | undefined) | undefined;
  /** The names of an enum's variants. */
  readonly variants?: string[];
  /** The variants that an enum writes as a bare string. */
  readonly unitLabels?: string[];
  /** An Option's payload. */
  readonly some?: Codec;
  /** What stands for it when it is the key of a map, if not the key's own text. */
  readonly fromKey?: (key: string) => unknown;
  /** The values of a numeric leaf. */
  readonly bounds?: Bounds;
  /** What `field` was given. */
  readonly attributes?: FieldAttributes<unknown>;
  /** What takes its place as a struct's field. */
  readonly asField?: Codec | undefined;
  readonly jsonSchema?: (sketch: Sketch) => JsonSchema;
  /** A struct's work on an object that the walk has entered. It ignores keys that it lacks. */
  convertFields?: ConvertFields | undefined;
  /** Whether it has one of serde's taggings. For all but enums, known once it has been the root. */
  serde?: boolean;
}

export interface Bounds {
  readonly kind: "integer" | "bigint" | "float";
  readonly min: number | bigint;
  readonly max: number | bigint;
}

export const withTraits = (traits: Traits, codec: Codec): Codec => Object.assign(codec, traits);

/** Looks through `lazy`, `serde` and `codec`. */
export const innermost = (codec: Codec): Codec => (codec.inner ? innermost(codec.inner()) : codec);

export type JsonObject = Record<string, unknown>;
export type ConvertFields = (input: JsonObject, walk: Walk) => JsonObject;

/** serde_json reads no deeper than this. */
const serdeDepth = 127;
const ownDepth = 512;

/** The walk ends here. A cycle with two branches would otherwise reach the depth 2^127 times. */
const mostIssues = 1000;

export const isFull = (walk: Walk): boolean => walk.issues.length >= mostIssues;

export const kindOf = (input: unknown): string =>
  typeof input !== "object"
    ? typeof input
    : Array.isArray(input)
      ? "array"
      : input instanceof Number
        ? "number"
        : input
          ? "object"
          : "null";

export const report = (walk: Walk, message: string, ...path: PropertyKey[]): undefined => {
  if (!isFull(walk)) walk.issues.push({ message, path });
};

export const mismatch = (
  walk: Walk,
  expected: string,
  got: unknown,
  ...path: string[]
): undefined => report(walk, `Expected ${expected}, got ${got}`, ...path);

/** Whether `levels` more arrays and objects may open here. If not, it has reported why. */
export function hasRoom(walk: Walk, levels: number): boolean | undefined {
  const limit = walk.maxDepth ?? (walk.serde ? serdeDepth : ownDepth);
  if (walk.depth + levels > limit) return report(walk, `Nested deeper than ${limit} levels`);
  return !isFull(walk);
}

export const isObject = (input: unknown): input is JsonObject =>
  typeof input === "object" &&
  input !== null &&
  !Array.isArray(input) &&
  !(input instanceof Number);

/** Whether the walk may go into `input`. If not, it has reported why. */
export const enterObject = (input: unknown, walk: Walk): input is JsonObject =>
  (isObject(input) ? hasRoom(walk, 1) : mismatch(walk, "object", kindOf(input))) === true;

export const enterArray = (input: unknown, walk: Walk): input is unknown[] =>
  (Array.isArray(input) ? hasRoom(walk, 1) : mismatch(walk, "array", kindOf(input))) === true;

/** By the length of the chain, so that objects from another realm count. */
export const isPlainObject = (input: unknown): input is JsonObject =>
  isObject(input) && !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input);

/** Puts `key` before the path of each issue but the first `known`. */
export function locate(key: PropertyKey, known: number, { issues }: Walk): undefined {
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

const mostPreallocated = 1_000_000;

/** `convertAt` for each element. A hole is `undefined`. */
export function convertEach(codec: Codec, input: unknown[], walk: Walk): unknown[] {
  const { issues } = walk;
  // Growing is slow, but a length may be far more than the walk will reach.
  const output: unknown[] = new Array(Math.min(input.length, mostPreallocated));
  let known = issues.length;
  walk.depth++;
  for (let index = 0; index < input.length && known < mostIssues; index++) {
    output[index] = codec(input[index], walk);
    if (issues.length > known) locate(index, known, walk);
    known = issues.length;
  }
  walk.depth--;
  return output;
}

/** A missing `constructor` is missing, and not Object's. */
export const fieldOf = (input: JsonObject, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(input, key) ? undefined : input[key];

/** Assigning to `__proto__` would set the prototype. */
export function setField(output: JsonObject, key: string, value: unknown): void {
  if (!(key in Object.prototype)) output[key] = value;
  else {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(output, key, property);
  }
}
