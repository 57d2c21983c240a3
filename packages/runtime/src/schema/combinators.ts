import { codecOf, refuse } from "./description.js";
import { enumConverter } from "./enum-converter.js";
import { schemaOf } from "./run.js";
import { external, type Layout, nullable, own } from "./taggings.js";
import type { ArrayOf, LazyOf, OptionOf, RecordOf, ResultOf } from "./types/composed.js";
import type { Description } from "./types/described.js";
import { type Variant, variantOf } from "./variant.js";
import { type Codec, convertAt, enterArray, enterEntries } from "./walk.js";

/** An enum with no tagging of its own: it takes `serdeLayout` among serde's enums. */
function adaptive(variants: Variant[], serdeLayout: Layout, keys: Codec["keys"]): unknown {
  const inOwnForm = enumConverter(variants, own);
  const inSerdeForm = enumConverter(variants, serdeLayout);
  return schemaOf({
    keys,
    parts: () => variants.map(({ payload }) => payload),
    convert: (input, walk) => (walk.serde ? inSerdeForm : inOwnForm)(input, walk),
  });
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
): ResultOf<T, E> =>
  adaptive([variantOf("Ok", [ok]), variantOf("Err", [err])], external, ["Ok", "Err"]) as never;

/**
 * An array of any length, as Rust's `Vec`.
 *
 * @example
 * decode(array(Shape), ["Dot", { Rect: [1, 2] }]); // Ok([Shape.Dot(), Shape.Rect(1, 2)])
 */
export function array<const D extends Description>(element: D): ArrayOf<D> {
  const codec = codecOf(element, "array");
  return schemaOf({
    keys: false,
    parts: () => [codec],
    convert(input, walk) {
      if (!enterArray(input, walk)) return;
      const output: unknown[] = [];
      // Not `map`, which would let a hole through unchecked.
      for (let index = 0; index < input.length; index++) {
        output.push(convertAt(index, codec, input[index], walk));
      }
      return output;
    },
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
  return schemaOf({
    parts: () => [codec],
    convert: (input, walk) =>
      enterEntries(input, walk) &&
      Object.fromEntries(
        Object.keys(input).map((key) => [key, convertAt(key, codec, input[key], walk)]),
      ),
  }) as never;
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
  return schemaOf({
    target,
    parts: () => [target()],
    convert: (input, walk) => target().convert(input, walk),
  }) as never;
}
