import { None, Some } from "../index.js";
import { codecOf } from "./description.js";
import { adaptiveCodec } from "./enum-codec.js";
import { checkOptions, refuse } from "./messages.js";
import { schemaOf } from "./run.js";
import { draw, drawLazily, noSchemaFor } from "./sketch.js";
import { enumSchema, external, nullable } from "./taggings.js";
import type {
  ArrayOf,
  CodecOf,
  LazyOf,
  OmittableOf,
  OptionOf,
  ResultOf,
} from "./types/composed.js";
import type { Infer } from "./types/described.js";
import type { Description } from "./types/description.js";
import type { JsonSchema } from "./types/standard.js";
import { type Variant, variantOf } from "./variant.js";
import type { Sketch } from "./walk.js";
import {
  type Codec,
  convertEach,
  enterArray,
  isObject,
  kindOf,
  locate,
  mismatch,
  report,
  type Walk,
} from "./walk.js";

const optionVariants = (some: unknown): [Variant, Variant] => [
  variantOf("Some", [some]),
  variantOf("None", null),
];

/**
 * An Option. In serde's form, `None` is `null` or a missing field.
 *
 * @example
 * const Event = defineEnum({ Click: { target: option(string) } }, { tagging: "external" });
 */
export function option<const D extends Description>(some: D): OptionOf<D> {
  const variants = optionVariants(some);
  const [{ payload }] = variants;
  const traits = { keys: false, some: payload, parts: () => [payload] } as const;
  const general = adaptiveCodec(variants, nullable, "serde");
  return schemaOf({ ...general, ...traits }, (input, walk) => {
    if (walk.encoding || !walk.serde) return general(input, walk);
    return input == null ? None() : Some(payload(input, walk));
  }) as never;
}

/**
 * An Option whose `None` is a missing field, and never `null`. A PATCH has `omittable(option(…))`.
 *
 * @example
 * const Patch = serde({ note: omittable(option(string)) });
 * encode(Patch, { note: None() }); // {}
 * encode(Patch, { note: Some(None()) }); // { note: null }
 */
export function omittable<const D extends Description>(present: D): OmittableOf<D> {
  const variants = optionVariants(present);
  const [{ payload }] = variants;
  const jsonSchema = (sketch: Sketch): JsonSchema =>
    sketch.side === "input" ? draw(payload, sketch) : enumSchema(variants, nullable, sketch);
  return schemaOf({ keys: false, parts: () => [payload], jsonSchema }, (input, walk) => {
    if (!walk.encoding) return input === undefined ? None() : Some(payload(input, walk));
    const name = isObject(input) && input._variant;
    if (name === "None") return;
    if (name !== "Some") return mismatch(walk, "Some or None", kindOf(input));
    const known = walk.issues.length;
    const json = payload((input as { _data: unknown })._data, walk);
    locate("_data", known, walk);
    return json ?? null;
  }) as never;
}

/**
 * A Result. In serde's form, it is `{ "Ok": … }` or `{ "Err": … }`.
 *
 * @example
 * decode(result(Shape, string), { Err: "no such shape" }); // Ok(Err("no such shape"))
 */
export function result<const T extends Description, const E extends Description>(
  ok: T,
  err: E,
): ResultOf<T, E> {
  const variants = [variantOf("Ok", [ok]), variantOf("Err", [err])];
  const parts = () => variants.map(({ payload }) => payload);
  return schemaOf({ parts }, adaptiveCodec(variants, external, "serde")) as never;
}

/**
 * An array, as Rust's `Vec` or a set. With a `length` it is `[T; N]`.
 *
 * @example
 * decode(array(Shape), ["Dot", { Rect: [1, 2] }]); // Ok([Shape.Dot(), Shape.Rect(1, 2)])
 */
export function array<const D extends Description>(
  element: D,
  options: { readonly length: number },
): ArrayOf<D>;
export function array<const D extends Description>(element: D): ArrayOf<D>;
export function array(element: unknown, options: { readonly length?: number } = {}): unknown {
  const codec = codecOf(element, "array");
  checkOptions(options, ["length"]);
  const { length } = options;
  if (length !== undefined && !(Number.isInteger(length) && length >= 0)) {
    refuse("length needs a whole number");
  }
  const jsonSchema = (sketch: Sketch): JsonSchema => ({
    type: "array",
    items: draw(codec, sketch),
    ...(length !== undefined && { minItems: length, maxItems: length }),
  });
  return schemaOf({ keys: false, parts: () => [codec], jsonSchema }, (input, walk) => {
    if (!enterArray(input, walk)) return;
    return input.length === (length ?? input.length)
      ? convertEach(codec, input, walk)
      : mismatch(walk, `${length} elements`, input.length);
  });
}

/**
 * A description that is looked up at its first use, so that it can hold itself. TypeScript needs
 * the type of a recursive enum written out.
 *
 * @example
 * interface List { Nil: null; Cons: [number, EnumType<List>] }
 * const List: DescribedEnum<List> = defineEnum({ Nil: null, Cons: [f64, lazy(() => List)] });
 */
export function lazy<const D extends Description>(describe: () => D): LazyOf<D> {
  if (typeof describe !== "function") refuse("lazy needs a function");
  let codec: Codec | undefined;
  const inner = (): Codec => (codec ??= codecOf(describe(), "lazy"));
  return schemaOf(
    { inner, parts: () => [inner()], jsonSchema: (sketch) => drawLazily(inner(), sketch) },
    (input, walk) => inner()(input, walk),
  ) as never;
}

/**
 * Converts what a description decodes into another value, and back. A throw becomes an issue.
 *
 * @example
 * const euros = codec(u32, { decode: (cents) => cents / 100, encode: (sum) => Math.round(sum * 100) });
 */
export function codec<const D extends Description, Value>(
  description: D,
  conversions: { decode(decoded: Infer<D>): Value; encode(value: Value): NoInfer<Infer<D>> },
): CodecOf<D, Value> {
  const inner = codecOf(description, "codec");
  checkOptions(Object(conversions), ["decode", "encode"]);
  if (typeof conversions?.decode !== "function" || typeof conversions.encode !== "function") {
    refuse("codec needs the functions decode and encode");
  }
  const convert = (way: "decode" | "encode", input: unknown, walk: Walk): unknown => {
    try {
      return conversions[way](input as never);
    } catch (error) {
      report(walk, error instanceof Error ? error.message : String(error));
    }
  };
  const jsonSchema = (sketch: Sketch): JsonSchema =>
    sketch.side === "input"
      ? draw(inner, sketch, sketch.inline)
      : noSchemaFor("the values of a codec");
  return schemaOf(
    { keys: inner.keys, parts: () => [inner], inner: () => inner, jsonSchema },
    (input, walk) => {
      const first = walk.encoding ? convert("encode", input, walk) : inner(input, walk);
      // After any issue, what was decoded may have holes.
      if (walk.issues.length) return;
      return walk.encoding ? inner(first, walk) : convert("decode", first, walk);
    },
  ) as never;
}
