import { codecOf, isPlainObject, refuse } from "./description.js";
import { enumConverter } from "./enum-converter.js";
import { renameRules } from "./rename.js";
import { schemaOf } from "./run.js";
import { adjacent, external, internal, type Layout, own } from "./taggings.js";
import type { DescribedEnum, Payloads, VariantDescriptions } from "./types/described.js";
import type { EnumJson, IsSerde } from "./types/json.js";
import type { EnumOptions, Representable } from "./types/options.js";
import { constructorOf, listed, type Variant, variantOf } from "./variant.js";

/** `_` is the default arm, and with `then` the factory would pass for a promise. */
const reserved = ["_", "then", "~standard"];

function checkOneOf(what: string, name: unknown, known: string[]): void {
  if (!known.includes(name as string)) refuse(`Unknown ${what} ${name}. Use ${listed(known)}`);
}

/** The layout, and the keys that it uses in a JSON object. */
function layoutOf(tagging: EnumOptions["tagging"], variants: Variant[]): [Layout, string[]] {
  if (tagging === undefined) return [own, ["_variant", "_data", "_arity"]];
  if (tagging === "external") return [external, variants.map(({ label }) => label)];
  const { tag, content, ...unknown } = Object(tagging) as Record<string, unknown>;
  if (typeof tag === "string" && Object.keys(unknown).length === 0) {
    if (typeof content === "string" && content !== tag) {
      return [adjacent(tag, content), [tag, content]];
    }
    if (content === undefined) return [internal(tag), keysBesideTag(tag, variants)];
  }
  return refuse('tagging is "external", { tag } or { tag, content } with two different names');
}

function keysBesideTag(tag: string, variants: Variant[]): string[] {
  const keys = variants.flatMap(({ name, payload: { keys = [] } }) => {
    if (!keys)
      return refuse(`${name} must hold an object to stand beside a tag. Add a content key`);
    return keys.includes(tag) ? refuse(`${name} has a key named like its tag`) : keys;
  });
  return [tag, ...keys];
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
  for (const key of Object.keys(options)) checkOneOf("option", key, ["tagging", "renameAll"]);
  const { tagging, renameAll = "PascalCase" } = options;
  checkOneOf("renameAll", renameAll, Object.keys(renameRules));
  if (options.renameAll && !tagging) refuse("renameAll needs a tagging");

  const names = Object.keys(descriptions);
  const nameByLabel = new Map<string, string>();
  const variants = names.map((name) => {
    if (reserved.includes(name)) refuse(`A variant cannot be named ${name}`);
    const label = renameRules[renameAll](name);
    if (nameByLabel.has(label)) refuse(`${nameByLabel.get(label)} and ${name} are both "${label}"`);
    nameByLabel.set(label, name);
    return variantOf(name, descriptions[name], label);
  });
  const [layout, keys] = layoutOf(tagging, variants);
  const convert = enumConverter(variants, layout);
  return Object.freeze({
    ...Object.fromEntries(variants.map((variant) => [variant.name, constructorOf(variant)])),
    ...schemaOf({ convert, keys, variants: names, serde: layout !== own }),
  });
}

/**
 * The names of a described enum's variants, in order.
 *
 * @example
 * variantsOf(Shape); // ["Dot", "Circle", "Rect"]
 */
export function variantsOf<E extends { readonly "~standard": unknown }>(
  described: E,
): `${Exclude<keyof E, "~standard" | symbol>}`[] {
  const { variants } = codecOf(described, "variantsOf");
  return [...(variants ?? refuse("variantsOf needs an enum from defineEnum"))] as never;
}
