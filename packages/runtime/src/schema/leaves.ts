// Rust's primitives other than numbers, and the leaves for a constant and for any JSON.
import { refuse, shown } from "./messages.js";
import { schemaOf } from "./run.js";
import { boxed, unspelt } from "./text/numbers.js";
import type { Leaf } from "./types/composed.js";
import type { JsonValue } from "./types/json.js";
import type { JsonSchema } from "./types/standard.js";
import {
  type Codec,
  convertAt,
  convertEach,
  hasRoom,
  isFull,
  isPlainObject,
  type JsonObject,
  kindOf,
  mismatch,
  report,
  setField,
  type Traits,
} from "./walk.js";

const scalar = <T>(schema: JsonSchema, codec: Codec, traits?: Traits): Leaf<T> =>
  schemaOf({ keys: false, jsonSchema: () => structuredClone(schema), ...traits }, codec) as never;

/**
 * Rust's `bool`.
 *
 * @example
 * decode(bool, true); // Ok(true)
 */
export const bool: Leaf<boolean> = /* @__PURE__ */ scalar(
  { type: "boolean" },
  (input, walk) => (typeof input === "boolean" ? input : mismatch(walk, "boolean", kindOf(input))),
  { fromKey: (key) => (key === "true" || key === "false" ? key === "true" : key) },
);

const isWellFormed = (text: string & { isWellFormed?(): boolean }): boolean =>
  text.isWellFormed?.() ?? !/\p{Cs}/u.test(text);

const text: Codec = (input, walk) => {
  if (typeof input !== "string") return mismatch(walk, "string", kindOf(input));
  return isWellFormed(input) ? input : report(walk, "The string has a lone surrogate");
};

/**
 * Rust's `String`, which has no lone surrogate.
 *
 * @example
 * decode(string, "café"); // Ok("café")
 */
export const string: Leaf<string> = /* @__PURE__ */ scalar({ type: "string" }, text);

/**
 * Rust's `char`: a string of one code point.
 *
 * @example
 * decode(char, "🦀"); // Ok("🦀")
 */
export const char: Leaf<string> = /* @__PURE__ */ scalar(
  { type: "string", minLength: 1, maxLength: 1 },
  (input, walk) =>
    typeof input === "string" && /^\P{Cs}$/u.test(input)
      ? input
      : mismatch(walk, "one character", shown(input)),
);

type Constant = string | number | boolean;

/**
 * One of these strings, numbers or booleans.
 *
 * @example
 * const Request = serde({ jsonrpc: literal("2.0"), method: string });
 */
export function literal<const T extends readonly [Constant, ...Constant[]]>(
  ...values: T
): Leaf<T[number]> {
  const types = [...new Set(values.map((value) => typeof value))];
  if (!values.length || types.some((type) => !["string", "number", "boolean"].includes(type))) {
    refuse("literal needs strings, numbers or booleans");
  }
  const expected = values.map((value) => JSON.stringify(value)).join(" or ");
  const allowed = new Set<unknown>(values);
  return scalar(
    { ...(types.length === 1 && { type: types[0] }), enum: values },
    (input, walk) => {
      const value = unspelt(input);
      return allowed.has(value) ? value : mismatch(walk, expected, shown(input));
    },
    { fromKey: (key) => values.find((value) => `${value}` === key) ?? key },
  );
}

const anyJson: Codec = (input, walk) => {
  if (input === null || typeof input === "boolean") return input;
  if (typeof input === "string") return text(input, walk);
  if (typeof input === "bigint") return Number.isSafeInteger(Number(input)) ? Number(input) : input;
  if (kindOf(input) === "number") {
    const value = Number(input);
    if (!Number.isFinite(value)) return mismatch(walk, "a finite number", value);
    // Past the safe integers only a bigint is an integer, and the digits of a float would pass for one.
    const isVast = Number.isInteger(value) && !Number.isSafeInteger(value);
    return walk.encoding && walk.spelt && isVast ? boxed(value) : value;
  }
  if (Array.isArray(input)) return hasRoom(walk, 1) && convertEach(anyJson, input, walk);
  if (!isPlainObject(input)) {
    return mismatch(walk, "JSON", typeof input === "object" ? "instance" : typeof input);
  }
  if (!hasRoom(walk, 1)) return;
  const output: JsonObject = {};
  for (const key of Object.keys(input)) {
    if (input[key] === undefined || isFull(walk)) continue;
    convertAt(key, text, key, walk);
    setField(output, key, convertAt(key, anyJson, input[key], walk));
  }
  return output;
};

/**
 * Any JSON, as `serde_json::Value`. From `decodeJson`, an integer past 2^53 is a bigint.
 *
 * @example
 * decodeJson({ extra: jsonValue }, '{"extra":[1,{"a":null}]}'); // Ok({ extra: [1, { a: null }] })
 */
export const jsonValue: Leaf<JsonValue> = /* @__PURE__ */ scalar({}, anyJson, { keys: undefined });
