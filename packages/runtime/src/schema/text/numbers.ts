// JSON text tells numbers apart that JavaScript does not. Between text and codecs, a long integer is
// a bigint, and a whole number that is spelt as a float, such as `1.0`, is boxed in a `Number`.
import { isPlainObject } from "../walk.js";

export const boxed = (whole: number): unknown => Object(whole);

export function floatText(whole: number): string {
  const text = Object.is(whole, -0) ? "-0" : `${whole}`;
  return text.includes("e") ? text : `${text}.0`;
}

/** The digits of `u128::MAX`, and a sign. Anything longer is a float to serde_json too. */
export const longestInteger = 40;

/** The number that `JSON.parse` would have given. */
export const unspelt = (input: unknown): unknown =>
  input instanceof Number ? input.valueOf() : typeof input === "bigint" ? Number(input) : input;

/** A deep copy of the arrays and plain objects, with `convert` applied to the rest. */
export function mapJson(input: unknown, convert: (scalar: unknown) => unknown): unknown {
  if (Array.isArray(input)) return input.map((element) => mapJson(element, convert));
  if (!isPlainObject(input)) return convert(input);
  return Object.fromEntries(Object.keys(input).map((key) => [key, mapJson(input[key], convert)]));
}
