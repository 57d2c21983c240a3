import { codecOf, isStruct } from "./description.js";
import { adaptiveCodec, enumCodec } from "./enum-codec.js";
import { checkOptions, refuse } from "./messages.js";
import { checkLabels, checkRule, variantRules } from "./rename.js";
import { schemaOf } from "./run.js";
import { seal } from "./seal.js";
import { adjacent, bare, besideTag, external, internal, type Layout } from "./taggings.js";
import type { VariantAttributes } from "./types/attributes.js";
import type { Described, DescribedEnum, Infer, NameOf, Payloads } from "./types/described.js";
import type { Bare, VariantDescriptions, VariantOf } from "./types/description.js";
import type { EnumJson, IsSerde } from "./types/json.js";
import type { OneWayIn } from "./types/leaves.js";
import type { EnumOptions, Representable } from "./types/options.js";
import { constructorOf, type Variant, variantOf } from "./variant.js";
import { isPlainObject } from "./walk.js";

/** As in `Enum()`, and the key that makes the factory a Standard Schema. */
const reserved = ["_", "then", "toJSON", "~standard"];

function layoutOf({ tagging, denyUnknownFields }: EnumOptions, variants: Variant[]): Layout {
  if (tagging === "external") return external;
  if (tagging === "untagged") return bare;
  const { tag, content } = Object(tagging) as { tag: string; content?: string };
  if (isPlainObject(tagging)) checkOptions(tagging, ["tag", "content"], " in tagging");
  if (typeof tag !== "string" || tag === content || typeof (content ?? "") !== "string") {
    refuse('tagging needs "external", "untagged", { tag } or { tag, content } with two names');
  }
  if (content !== undefined) return adjacent(tag, content, denyUnknownFields);
  for (const { name, labels, payload } of variants) {
    const { keys = [] } = payload;
    if (labels.length && (!keys || keys.includes(tag))) refuse(besideTag(name, tag));
  }
  return internal(tag);
}

function variantFrom(name: string, given: unknown, options: EnumOptions): Variant {
  if (reserved.includes(name)) refuse(`${name} is reserved`);
  const { tagging, renameAll = "PascalCase", renameAllFields, denyUnknownFields } = options;
  const marked =
    isPlainObject(given) && (given as Partial<VariantOf<unknown, VariantAttributes>>)["~variant"];
  if (marked && !tagging) refuse(`${name} has variant(), which needs a tagging`);
  const [description, attributes]: readonly [unknown, VariantAttributes] = marked || [given, {}];
  const untagged = attributes.untagged || tagging === "untagged";
  if (attributes.other && (description !== null || untagged)) {
    refuse(`${name} is other, so it needs a tag and no payload`);
  }
  if (attributes.renameAll && !isStruct(description)) refuse(`${name} has no fields for renameAll`);
  return variantOf(
    name,
    description,
    { ...attributes, untagged, rename: attributes.rename ?? variantRules[renameAll](name) },
    { renameAll: attributes.renameAll ?? renameAllFields, denyUnknownFields },
  );
}

function checkVariants(variants: Variant[]): void {
  checkLabels(variants);
  const [other, second] = variants.filter(({ isOther }) => isOther);
  if (second) refuse(`${other?.name} and ${second.name} are both other`);
  variants.forEach(({ name, labels }, index) => {
    if (!labels.length && variants[index + 1]?.labels.length) {
      refuse(`${name} is untagged, so it must follow the tagged variants`);
    }
  });
}

/**
 * The constructors of an enum, which are also a Standard Schema of its JSON. A variant is `null`,
 * a schema, an array of schemas or an object of schemas.
 *
 * @example
 * const Shape = defineEnum(
 *   { Dot: null, Circle: { radius: f64 }, Rect: [f64, f64] },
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
): DescribedEnum<
  Payloads<V>,
  EnumJson<V, O, "input">,
  EnumJson<V, O, "output">,
  IsSerde<O>,
  OneWayIn<Bare<V[keyof V]>>
>;
export function defineEnum(descriptions: unknown, options: EnumOptions = {}): unknown {
  if (!isPlainObject(descriptions)) return refuse("defineEnum needs an object of variants");
  checkOptions(options, ["tagging", "renameAll", "renameAllFields", "denyUnknownFields"]);
  const isSerde = options.tagging !== undefined;
  for (const key of ["renameAll", "renameAllFields"] as const) {
    checkRule(options[key], `${key} needs a tagging, and`, isSerde);
  }
  if (options.denyUnknownFields && !isSerde) refuse("denyUnknownFields needs a tagging");

  const names = Object.keys(descriptions);
  const variants = names.map((name) => variantFrom(name, descriptions[name], options));
  checkVariants(variants);
  const layout = isSerde ? layoutOf(options, variants) : undefined;
  const units = variants.filter(({ isUnit, labels }) => isUnit && labels.length);
  const traits = {
    keys: [layout ? layout.tag : "_variant"],
    variants: names,
    unitLabels: units.map(({ label }) => label),
    serde: isSerde,
  };
  const codec = layout ? enumCodec(variants, layout) : adaptiveCodec(variants, external, "forced");
  return seal({
    ...Object.fromEntries(variants.map((variant) => [variant.name, constructorOf(variant)])),
    "~standard": { ...schemaOf(traits, codec)["~standard"], seal },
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
): NameOf<Infer<E>>[] {
  const { variants } = codecOf(described, "variantsOf");
  return [...(variants ?? refuse("variantsOf needs a described enum"))] as never;
}
