// What codecs share while they write their JSON Schema.
import { refuse } from "./messages.js";
import type { JsonSchema, JsonSchemaOptions, Side } from "./types/standard.js";
import type { Codec, JsonObject, Sketch, Walk } from "./walk.js";

export const noSchemaFor = (what: string): never => refuse(`There is no JSON Schema for ${what}`);

export const draw = (codec: Codec, sketch: Sketch, inline = false): JsonSchema =>
  codec.jsonSchema?.({ ...sketch, inline }) ?? noSchemaFor("a description by an older rusty-enum");

const isDraft7 = ({ options }: Pick<Sketch, "options">): boolean => options.target === "draft-07";

const definitionsKey = (sketch: Sketch): string => (isDraft7(sketch) ? "definitions" : "$defs");

/** Adds a definition, which is told its own address. */
export function define(sketch: Sketch, make: (address: string) => JsonSchema): JsonSchema {
  const index = sketch.definitions.push({}) - 1;
  const $ref = `#/${definitionsKey(sketch)}/schema${index}`;
  sketch.definitions[index] = make($ref);
  return { $ref };
}

/** A function that calls itself inside `lazy` describes new parts for ever. */
const deepestExpansion = 500;

export function drawLazily(codec: Codec, outer: Sketch): JsonSchema {
  if (outer.depth > deepestExpansion) noSchemaFor("a description that expands for ever");
  const sketch = { ...outer, depth: outer.depth + 1 };
  if (sketch.inline) return draw(codec, sketch, true);
  const form = `${sketch.serde} ${sketch.forced}`;
  const known = sketch.references.get(codec) ?? {};
  sketch.references.set(codec, known);
  if (known[form]) return { ...known[form] };
  return define(sketch, ($ref) => {
    known[form] = { $ref };
    return draw(codec, sketch);
  });
}

/** Whether a struct's field of this codec may have no key. */
export function mayBeMissing(codec: Codec, { side, serde, forced }: Sketch): boolean {
  const issues: Walk["issues"] = [];
  const value = codec(undefined, { encoding: undefined, serde, forced, depth: 0, issues });
  return !issues.length && (side === "input" || value === undefined);
}

export const objectSchema = (properties: JsonObject, optional: string[] = []): JsonSchema => ({
  type: "object",
  properties,
  required: Object.keys(properties).filter((key) => !optional.includes(key)),
});

export const closed = (schema: JsonSchema): JsonSchema => ({
  ...schema,
  additionalProperties: false,
});

export const textSchema = (names: string[]): JsonSchema => ({ type: "string", enum: names });

export const anyOf = (schemas: JsonSchema[]): JsonSchema =>
  schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? { not: {} });

export const tupleSchema = (items: JsonSchema[], sketch: Sketch): JsonSchema => ({
  type: "array",
  ...(items.length > 0 && { [isDraft7(sketch) ? "items" : "prefixItems"]: items }),
  minItems: items.length,
  maxItems: items.length,
});

/** The schema of one object that holds the keys of both, as under an internal tag or `flatten`. */
export function merged(base: JsonSchema, part: JsonSchema): JsonSchema {
  const choices = (schema: JsonSchema) => schema.anyOf as JsonSchema[];
  if (base.anyOf) return anyOf(choices(base).map((choice) => merged(choice, part)));
  if (part.anyOf) return anyOf(choices(part).map((choice) => merged(base, choice)));
  if (part.type === "null") return base;
  // There, a unit variant is a key, which the enum lists as a choice of its own.
  if (part.type === "string") return { not: {} };
  if (part.type !== "object" || base.type !== "object") return { allOf: [base, part] };
  const lists = (key: string) => [base, part].flatMap((schema) => (schema[key] ?? []) as unknown[]);
  // The names of a map's keys would be held against the other fields too.
  const { propertyNames: _, ...rest } = part;
  return {
    ...base,
    ...rest,
    properties: { ...(part.properties as object), ...(base.properties as object) },
    required: [...new Set(lists("required"))],
    ...(lists("allOf").length > 0 && { allOf: lists("allOf") }),
  };
}

const dialects: Record<string, string> = {
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
};

export function drawRoot(
  codec: Codec,
  side: Side,
  serde: boolean,
  options: JsonSchemaOptions,
): JsonSchema {
  if (!Object.hasOwn(dialects, options.target)) {
    noSchemaFor(`the target ${options.target}. Use ${Object.keys(dialects).join(" or ")}`);
  }
  const sketch: Sketch = { side, options, serde, depth: 0, definitions: [], references: new Map() };
  // Inline, since some consumers ask that the root says its `type`.
  const root = draw(codec, sketch, !!codec.inner);
  const named = sketch.definitions.map((schema, index) => [`schema${index}`, schema]);
  return {
    $schema: dialects[options.target],
    ...root,
    ...(named.length > 0 && { [definitionsKey(sketch)]: Object.fromEntries(named) }),
  };
}
