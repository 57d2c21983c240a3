import { type Finish, type Layout, own } from "./taggings.js";
import { construct, type Variant } from "./variant.js";
import type { Convert } from "./walk.js";

/** After an issue, a payload may be anything. */
const unlessFailed =
  (finish: Finish): Finish =>
  (variant, payload, walk) =>
    walk.issues.length || finish(variant, payload, walk);

const toValue: Finish = /* @__PURE__ */ unlessFailed(construct);

export function enumConverter(variants: Variant[], layout: Layout): Convert {
  const byName = new Map(variants.map((variant) => [variant.name, variant]));
  const byLabel = new Map(variants.map((variant) => [variant.label, variant]));
  const toJson = unlessFailed(layout.write);
  return (input, walk) => {
    const outer = walk.serde;
    walk.serde = layout !== own;
    const output = walk.encoding
      ? own.read(input, walk, byName, toJson)
      : layout.read(input, walk, byLabel, toValue);
    walk.serde = outer;
    return output;
  };
}
