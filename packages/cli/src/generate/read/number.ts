import { boundsOf, type NumberShape, type Options, type Shape, unchecked } from "../model.js";
import type { Schema } from "./schema.js";

const safe = BigInt(Number.MAX_SAFE_INTEGER);

/** With no `bits`, it is `usize` or `isize`: a number, which is exact or else refused. */
export function integer(
  unsigned: boolean,
  bits: number | undefined,
  options: Options,
): NumberShape {
  const sign = unsigned ? "u" : "i";
  if (!bits || (bits === 64 && options.int64 === "number")) {
    return {
      kind: "number",
      leaf: `${sign}size`,
      type: "number",
      limits: [unsigned ? 0n : -safe, safe],
    };
  }
  const count = 1n << BigInt(bits);
  const min = unsigned ? 0n : -count / 2n;
  const type = bits > 32 ? "bigint" : "number";
  return { kind: "number", leaf: `${sign}${bits}`, type, limits: [min, min + count - 1n] };
}

export function readNumber(schema: Schema, options: Options): Shape {
  const format = schema.text("format") ?? "";
  const shape =
    schema.types[0] === "integer"
      ? readInteger(schema, format, options)
      : readFloat(schema, format);
  const [min, max] = boundsOf(shape);
  return min <= max ? shape : unchecked(schema.place, "no number is within its range");
}

function readFloat(schema: Schema, format: string): NumberShape {
  const [min, max] = ["minimum", "maximum"]
    .map((keyword) => Number(schema.number(keyword)))
    .map((bound) => (Number.isFinite(bound) ? bound : undefined));
  return { kind: "number", leaf: format === "float" ? "f32" : "f64", type: "number", min, max };
}

function readInteger(schema: Schema, format: string, options: Options): NumberShape {
  const min = wholeBound(schema, "minimum", "exclusiveMinimum", 1n);
  const max = wholeBound(schema, "maximum", "exclusiveMaximum", -1n);
  const [, u, bits] = /^(u?)int(8|16|32|64|128)?$/.exec(format) ?? [];
  // utoipa has no unsigned formats: a u32 is an int32 with a minimum of 0.
  const shape = integer(Boolean(u) || (min !== undefined && min >= 0n), Number(bits), options);
  const [lowest, highest] = shape.limits as [bigint, bigint];
  if (min !== undefined && min > lowest) shape.min = min;
  if (max !== undefined && max < highest) shape.max = max;
  return shape;
}

/** The nearest integer that is allowed. `inward` is 1 for a lower bound, and -1 for an upper. */
function wholeBound(
  schema: Schema,
  inclusive: string,
  exclusive: string,
  inward: bigint,
): bigint | undefined {
  // OpenAPI 3.0 has a flag where 3.1 has the bound itself.
  const flag = schema.get(exclusive);
  const open = flag === false ? undefined : schema.number(flag === true ? inclusive : exclusive);
  const bound = open ?? schema.number(inclusive);
  if (bound === undefined || Math.abs(Number(bound)) === Infinity) return undefined;
  if (typeof bound === "bigint" || Number.isInteger(bound)) {
    return BigInt(bound) + (open === undefined ? 0n : inward);
  }
  return BigInt(inward > 0n ? Math.ceil(bound) : Math.floor(bound));
}
