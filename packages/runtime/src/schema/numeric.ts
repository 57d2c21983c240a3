// Rust's numbers, with their ranges.
import { codecOf } from "./description.js";
import { checkOptions, refuse } from "./messages.js";
import { schemaOf } from "./run.js";
import { noSchemaFor } from "./sketch.js";
import { boxed, floatText, unspelt } from "./text/numbers.js";
import type { BigintLeaf, NumberLeaf } from "./types/composed.js";
import type { JsonSchema } from "./types/standard.js";
import type { Sketch } from "./walk.js";
import { type Bounds, type Codec, kindOf, mismatch, report, type Walk } from "./walk.js";

const safest = 9_007_199_254_740_991;

function shownNumber(input: unknown): string {
  if (input instanceof Number) return floatText(Number(input));
  return typeof input === "number" || typeof input === "bigint" ? `${input}` : kindOf(input);
}

const isWithin = (value: number | bigint, { min, max }: Bounds): boolean =>
  value >= min && value <= max;

function refuseNumber(input: unknown, { kind, min, max }: Bounds, walk: Walk): undefined {
  const from = min === -Number.MAX_VALUE ? "" : ` from ${min}`;
  const to = max === Number.MAX_VALUE ? "" : ` ${from ? "to" : "up to"} ${max}`;
  const expected = `${kind === "float" ? "a number" : "an integer"}${from}${to}`;
  return mismatch(walk, expected, shownNumber(input));
}

function integerCodec(bounds: Bounds): Codec {
  const [min, max] = [Number(bounds.min), Number(bounds.max)];
  return (input, walk) => {
    // Adding zero turns -0 into 0.
    if (typeof input === "number" && input >= min && input <= max && Number.isInteger(input)) {
      return input + 0;
    }
    if (typeof input === "bigint" && isWithin(input, bounds)) return Number(input);
    return refuseNumber(input, bounds, walk);
  };
}

const bigintCodec =
  (bounds: Bounds): Codec =>
  (input, walk) => {
    const value = Number.isSafeInteger(input) ? BigInt(input as number) : input;
    if (typeof value === "bigint" && isWithin(value, bounds)) {
      // `JSON.stringify` takes no bigint, so `encode` gives one only where it must.
      return walk.encoding && value >= -safest && value <= safest ? Number(value) : value;
    }
    return typeof value === "number" && Number.isInteger(value) && isWithin(value, bounds)
      ? report(walk, `${value} may have been rounded. Use decodeJson on the text, or a bigint`)
      : refuseNumber(input, bounds, walk);
  };

function floatCodec(bounds: Bounds): Codec {
  const [min, max] = [Number(bounds.min), Number(bounds.max)];
  return (input, walk) => {
    const value = typeof input === "number" ? input : unspelt(input);
    if (!(typeof value === "number" && value >= min && value <= max)) {
      return refuseNumber(value, bounds, walk);
    }
    return walk.encoding && walk.spelt && Number.isInteger(value) ? boxed(value) : value;
  };
}

/** A Standard Schema gets parsed JSON, in which only safe integers are exact. */
function numberSchema({ kind, min, max }: Bounds, { side }: Sketch): JsonSchema {
  if (kind === "bigint" && side === "output") noSchemaFor("a bigint");
  const widest = kind === "float" ? Number.MAX_VALUE : safest;
  const minimum = Math.max(Number(min), -widest);
  const maximum = Math.min(Number(max), widest);
  return {
    type: kind === "float" ? "number" : "integer",
    ...(minimum > -Number.MAX_VALUE && { minimum }),
    ...(maximum < Number.MAX_VALUE && { maximum }),
  };
}

const integerFromKey = (key: string): unknown =>
  /^(0|-?[1-9]\d{0,38})$/.test(key) ? BigInt(key) : key;

function numeric<Leaf>(kind: Bounds["kind"], min: number | bigint, max: number | bigint): Leaf {
  const bounds = { kind, min, max };
  const codecOfKind = { integer: integerCodec, bigint: bigintCodec, float: floatCodec }[kind];
  return schemaOf(
    {
      keys: false,
      bounds,
      ...(kind !== "float" && { fromKey: integerFromKey }),
      jsonSchema: (sketch) => numberSchema(bounds, sketch),
    },
    codecOfKind(bounds),
  ) as Leaf;
}

function integer<Leaf>(bits: number, sign: "signed" | "unsigned"): Leaf {
  const count = 1n << BigInt(bits);
  const min = sign === "signed" ? -count / 2n : 0n;
  return numeric(bits > 32 ? "bigint" : "integer", min, min + count - 1n);
}

/**
 * Rust's `u8`.
 *
 * @example
 * decodeJson(u8, "7"); // Ok(7)
 */
export const u8: NumberLeaf = /* @__PURE__ */ integer(8, "unsigned");

/**
 * Rust's `u16`.
 *
 * @example
 * decodeJson(u16, "7"); // Ok(7)
 */
export const u16: NumberLeaf = /* @__PURE__ */ integer(16, "unsigned");

/**
 * Rust's `u32`.
 *
 * @example
 * decodeJson(u32, "7"); // Ok(7)
 */
export const u32: NumberLeaf = /* @__PURE__ */ integer(32, "unsigned");

/**
 * Rust's `u64`, as a bigint.
 *
 * @example
 * decodeJson(u64, "7"); // Ok(7n)
 */
export const u64: BigintLeaf = /* @__PURE__ */ integer(64, "unsigned");

/**
 * Rust's `u128`, as a bigint.
 *
 * @example
 * decodeJson(u128, "7"); // Ok(7n)
 */
export const u128: BigintLeaf = /* @__PURE__ */ integer(128, "unsigned");

/**
 * Rust's `i8`.
 *
 * @example
 * decodeJson(i8, "-7"); // Ok(-7)
 */
export const i8: NumberLeaf = /* @__PURE__ */ integer(8, "signed");

/**
 * Rust's `i16`.
 *
 * @example
 * decodeJson(i16, "-7"); // Ok(-7)
 */
export const i16: NumberLeaf = /* @__PURE__ */ integer(16, "signed");

/**
 * Rust's `i32`.
 *
 * @example
 * decodeJson(i32, "-7"); // Ok(-7)
 */
export const i32: NumberLeaf = /* @__PURE__ */ integer(32, "signed");

/**
 * Rust's `i64`, as a bigint.
 *
 * @example
 * decodeJson(i64, "-7"); // Ok(-7n)
 */
export const i64: BigintLeaf = /* @__PURE__ */ integer(64, "signed");

/**
 * Rust's `i128`, as a bigint.
 *
 * @example
 * decodeJson(i128, "-7"); // Ok(-7n)
 */
export const i128: BigintLeaf = /* @__PURE__ */ integer(128, "signed");

/**
 * Rust's `usize`, or a `u64` that you want as a number. It refuses what is past 2^53.
 *
 * @example
 * decodeJson(usize, "7"); // Ok(7)
 */
export const usize: NumberLeaf = /* @__PURE__ */ numeric("integer", 0, safest);

/**
 * Rust's `isize`, or an `i64` that you want as a number. It refuses what is past 2^53.
 *
 * @example
 * decodeJson(isize, "-7"); // Ok(-7)
 */
export const isize: NumberLeaf = /* @__PURE__ */ numeric("integer", -9_007_199_254_740_991, safest);

/**
 * Rust's `f32`. The number is checked for its range, and not rounded.
 *
 * @example
 * decodeJson(f32, "0.1"); // Ok(0.1)
 */
export const f32: NumberLeaf = /* @__PURE__ */ numeric("float", -3.4028235e38, 3.4028235e38);

/**
 * Rust's `f64`: any finite number.
 *
 * @example
 * encodeJson(f64, 1); // "1.0"
 */
export const f64: NumberLeaf = /* @__PURE__ */ (() =>
  numeric<NumberLeaf>("float", -Number.MAX_VALUE, Number.MAX_VALUE))();

/** `Math.min` takes no bigint. */
const ordered = <T>(a: T, b: T): [T, T] => (a < b ? [a, b] : [b, a]);

/**
 * One of the numeric leaves, with narrower bounds. Both are inclusive.
 *
 * @example
 * const NonZeroU8 = range(u8, { min: 1 });
 */
export function range<Leaf extends NumberLeaf | BigintLeaf>(
  leaf: Leaf,
  limits: { readonly min?: number | bigint; readonly max?: number | bigint },
): Leaf {
  const bounds = codecOf(leaf, "range").bounds ?? refuse("range needs a leaf such as u32 or f64");
  checkOptions(limits, ["min", "max"]);
  const { min = bounds.min, max = bounds.max } = limits;
  const lowest = ordered(min, bounds.min)[1];
  const highest = ordered(max, bounds.max)[0];
  if (!(min <= max && lowest <= highest)) refuse(`range has no value from ${min} to ${max}`);
  return numeric(bounds.kind, lowest, highest);
}
