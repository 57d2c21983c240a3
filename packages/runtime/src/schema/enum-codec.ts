import { type Layout, own } from "./taggings.js";
import { construct, listed, type Variant } from "./variant.js";
import { type Codec, enter, type JsonObject, kindOf, mismatch, type Walk } from "./walk.js";

/** By the name that the input is expected to use. */
type Variants = Map<unknown, Variant>;

function findVariant(
  layout: Layout,
  variants: Variants,
  input: unknown,
  walk: Walk,
): Variant | undefined {
  const { tag, nameOf } = layout;
  if (!nameOf && !enter("object", input, walk)) return;
  const name = nameOf ? nameOf(input) : (input as JsonObject)[tag];
  return (
    variants.get(name) ??
    mismatch(
      walk,
      `one of the variants ${listed(variants.keys())}`,
      typeof name === "string" ? listed([name]) : kindOf(name),
      ...(nameOf ? [] : [tag]),
    )
  );
}

export function enumCodec(variants: Variant[], layout: Layout): Codec {
  const byName: Variants = new Map(variants.map((variant) => [variant.name, variant]));
  const byLabel: Variants = new Map(variants.map((variant) => [variant.label, variant]));
  return (input, walk) => {
    const { encoding, serde } = walk;
    // A value has the fields of our own form, so encoding reads that.
    const source = encoding ? own : layout;
    walk.serde = layout !== own;
    const variant = findVariant(source, encoding ? byName : byLabel, input, walk) as Variant;
    const payload = variant && source.read(variant, input as JsonObject, walk);
    walk.serde = serde;
    // After an issue, the variant may be missing and the payload anything.
    if (walk.issues.length) return;
    return encoding ? layout.write(variant, payload, walk) : construct(variant, payload);
  };
}
