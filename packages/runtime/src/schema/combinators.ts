import { codecOf, refuse } from "./description.js";
import { enumCodec } from "./enum-codec.js";
import { schemaOf } from "./run.js";
import { external, type Layout, nullable, own } from "./taggings.js";
import type { ArrayOf, LazyOf, OptionOf, RecordOf, ResultOf } from "./types/composed.js";
import type { Description } from "./types/described.js";
import { type Variant, variantOf } from "./variant.js";
import { type Codec, convertAt, enter, isPlainObject, mismatch } from "./walk.js";

/** An enum with no tagging of its own: it takes `serdeLayout` among serde's enums. */
function adaptive(variants: Variant[], serdeLayout: Layout, keys?: false): unknown {
  const inOwnForm = enumCodec(variants, own);
  const inSerdeForm = enumCodec(variants, serdeLayout);
  return schemaOf({ keys, parts: () => variants.map(({ payload }) => payload) }, (input, walk) =>
    (walk.serde ? inSerdeForm : inOwnForm)(input, walk),
  );
}

/**
 * An Option. Under serde's taggings, `None` is `null` or a missing field.
 *
 * @example
 * const Event = defineEnum({ Click: { target: option(z.string()) } }, { tagging: "external" });
 */
export const option = <const D extends Description>(some: D): OptionOf<D> =>
  adaptive([variantOf("Some", [some]), variantOf("None", null)], nullable, false) as never;

/**
 * A Result. Under serde's taggings, it is `{ "Ok": … }` or `{ "Err": … }`.
 *
 * @example
 * decode(result(Shape, z.string()), { Err: "no such shape" }); // Ok(Err("no such shape"))
 */
export const result = <const T extends Description, const E extends Description>(
  ok: T,
  err: E,
): ResultOf<T, E> => adaptive([variantOf("Ok", [ok]), variantOf("Err", [err])], external) as never;

/**
 * An array of any length, as Rust's `Vec`.
 *
 * @example
 * decode(array(Shape), ["Dot", { Rect: [1, 2] }]); // Ok([Shape.Dot(), Shape.Rect(1, 2)])
 */
export function array<const D extends Description>(element: D): ArrayOf<D> {
  const codec = codecOf(element, "array");
  return schemaOf({ keys: false, parts: () => [codec] }, (input, walk) => {
    if (!enter("array", input, walk)) return;
    // A copy has the right size at once, and `undefined` for a hole that `map` would skip.
    const output = [...input];
    for (let index = 0; index < output.length; index++) {
      output[index] = convertAt(index, codec, output[index], walk);
    }
    return output;
  }) as never;
}

/**
 * An object with any keys, as Rust's `HashMap<String, T>`.
 *
 * @example
 * decode(record(Shape), { logo: "Dot" }); // Ok({ logo: Shape.Dot() })
 */
export function record<const D extends Description>(value: D): RecordOf<D> {
  const codec = codecOf(value, "record");
  return schemaOf(
    { parts: () => [codec] },
    (input, walk) =>
      enter("object", input, walk) &&
      // A Map or a Date would pass for an empty record.
      (isPlainObject(input)
        ? Object.fromEntries(
            Object.keys(input).map((key) => [key, convertAt(key, codec, input[key], walk)]),
          )
        : mismatch(walk, "plain object", "instance")),
  ) as never;
}

/**
 * A description that is looked up at its first use, so that it can hold itself. TypeScript needs
 * the type of a recursive enum written out.
 *
 * @example
 * interface List { Nil: null; Cons: [number, EnumType<List>] }
 * const List: DescribedEnum<List> = defineEnum({ Nil: null, Cons: [z.number(), lazy(() => List)] });
 */
export function lazy<const D extends Description>(describe: () => D): LazyOf<D> {
  if (typeof describe !== "function") refuse("lazy needs a function");
  let codec: Codec | undefined;
  const target = (): Codec => (codec ??= codecOf(describe(), "lazy"));
  return schemaOf({ parts: () => [target()] }, (input, walk) => target()(input, walk)) as never;
}
