import { codecOf, refuse } from "./description.js";
import { enumCodec } from "./enum-codec.js";
import { renameRules } from "./rename.js";
import { schemaOf } from "./run.js";
import { seal } from "./seal.js";
import { adjacent, besideTag, external, internal, type Layout, own } from "./taggings.js";
import type { Described, DescribedEnum, Payloads, VariantDescriptions } from "./types/described.js";
import type { EnumJson, IsSerde } from "./types/json.js";
import type { EnumOptions, Representable } from "./types/options.js";
import { constructorOf, listed, type Variant, variantOf } from "./variant.js";
import { isPlainObject } from "./walk.js";

/** As in `Enum()`, and the key that makes the factory a Standard Schema. */
const reserved = ["_", "then", "toJSON", "~standard"];

function layoutOf(tagging: EnumOptions["tagging"], variants: Variant[]): Layout {
  if (tagging === undefined) return own;
  if (tagging === "external") return external;
  const { tag, content } = Object(tagging) as { tag: string; content?: string };
  if (typeof tag !== "string" || tag === content) {
    refuse('tagging needs "external", { tag } or { tag, content } with two names');
  }
  if (content !== undefined) return adjacent(tag, content);
  for (const {
    name,
    payload: { keys = [] },
  } of variants) {
    if (!keys || keys.includes(tag)) refuse(besideTag(name, tag));
  }
  return internal(tag);
}

/**
 * The constructors of an enum, which are also a Standard Schema of its JSON. A variant is `null`,
 * a schema, an array of schemas or an object of schemas.
 *
 * @example
 * const Shape = defineEnum(
 *   { Dot: null, Circle: { radius: z.number() }, Rect: [z.number(), z.number()] },
 *   { tagging: "external", renameAll: "snake_case" },
 * );
 * type Shape = Infer<typeof Shape>;
 */
export function defineEnum<
  const V extends VariantDescriptions,
  const O extends EnumOptions = { tagging?: undefined },
>(
  descriptions: V & NoInfer<Representable<V, O>>,
  options?: O,
): DescribedEnum<Payloads<V>, EnumJson<V, O, "input">, EnumJson<V, O, "output">, IsSerde<O>>;
export function defineEnum(descriptions: unknown, options: EnumOptions = {}): unknown {
  if (!isPlainObject(descriptions)) return refuse("defineEnum needs an object of variants");
  const { tagging, renameAll = "PascalCase", ...unknown } = options;
  for (const key in unknown) refuse(`Unknown option ${key}`);
  const rules = Object.keys(renameRules);
  if (!rules.includes(renameAll) || (options.renameAll && !tagging)) {
    refuse(`renameAll needs a tagging, and one of ${listed(rules)}`);
  }

  const names = Object.keys(descriptions);
  const labels = names.map(renameRules[renameAll]);
  const variants = names.map((name, index) => {
    const label = labels[index] as string;
    const first = names[labels.indexOf(label)];
    if (first !== name) refuse(`${first} and ${name} are both "${label}"`);
    if (reserved.includes(name)) refuse(`${name} is reserved`);
    return variantOf(name, descriptions[name], label);
  });
  const layout = layoutOf(tagging, variants);
  const traits = { keys: [layout.tag], variants: names, serde: layout !== own };
  const { "~standard": props } = schemaOf(traits, enumCodec(variants, layout));
  return seal({
    ...Object.fromEntries(variants.map((variant) => [variant.name, constructorOf(variant)])),
    "~standard": { ...props, seal },
  });
}

/**
 * The names of a described enum's variants, in order.
 *
 * @example
 * variantsOf(Shape); // ["Dot", "Circle", "Rect"]
 */
export function variantsOf<E extends Described<unknown> & { readonly "~parts"?: never }>(
  described: E,
): `${Exclude<keyof E, "~standard" | symbol>}`[] {
  const { variants } = codecOf(described, "variantsOf");
  return [...(variants ?? refuse("variantsOf needs a described enum"))] as never;
}
