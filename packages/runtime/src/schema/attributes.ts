// serde's attributes, in its three places: on a container, on a field and on a variant.
import { codecOf, isStruct } from "./description.js";
import { checkOptions, refuse } from "./messages.js";
import { checkRule } from "./rename.js";
import { schemaOf } from "./run.js";
import { draw } from "./sketch.js";
import { mapJson, unspelt } from "./text/numbers.js";
import type {
  FieldAttributes,
  Only,
  StructAttributes,
  VariantAttributes,
} from "./types/attributes.js";
import type { FieldOf, SerdeOf } from "./types/composed.js";
import type { Infer } from "./types/described.js";
import type { Description, VariantOf } from "./types/description.js";
import type { Json } from "./types/json.js";
import type { JsonSchema } from "./types/standard.js";
import type { Codec, ConvertFields, Sketch, Walk } from "./walk.js";

/** Throws for an unknown attribute, and for one whose value is not of its type. */
function checkAttributes(attributes: object, types: Record<string, string | undefined>): void {
  checkOptions(attributes, Object.keys(types));
  for (const [key, value] of Object.entries(attributes)) {
    const values: unknown[] = key === "alias" ? [value].flat() : [value];
    if (types[key] && value !== undefined && values.some((one) => typeof one !== types[key])) {
      refuse(`${key} needs a ${types[key]}`);
    }
  }
  checkRule((attributes as StructAttributes).renameAll, "renameAll needs");
}

function inSerdeForms<Input, Output>(convert: (input: Input, walk: Walk) => Output) {
  return (input: Input, walk: Walk): Output => {
    const { serde, forced } = walk;
    walk.serde = walk.forced = true;
    const output = convert(input, walk);
    walk.serde = serde;
    walk.forced = forced;
    return output;
  };
}

/**
 * Makes everything inside take serde's forms. A struct may have attributes.
 *
 * @example
 * const User = serde({ user_id: u64, note: option(string) }, { renameAll: "camelCase" });
 * decodeJson(User, '{"userId":1,"note":null}'); // Ok({ user_id: 1n, note: None() })
 */
export function serde<const D extends Description, const A extends StructAttributes = object>(
  description: D,
  attributes?: A & Only<A, StructAttributes>,
): SerdeOf<D, A>;
export function serde(description: unknown, attributes: StructAttributes = {}): unknown {
  checkAttributes(attributes, { renameAll: "string", denyUnknownFields: "boolean" });
  const [attribute] = Object.keys(attributes);
  if (attribute && !isStruct(description)) refuse(`${attribute} needs an object of fields`);
  const codec = codecOf(description, "serde", attributes);
  const convertFields: ConvertFields = (input, walk) =>
    (codec.convertFields as ConvertFields)(input, walk);
  return schemaOf(
    {
      serde: true,
      keys: codec.keys,
      parts: () => [codec],
      inner: () => codec,
      convertFields: codec.convertFields && inSerdeForms(convertFields),
      jsonSchema: (sketch) => draw(codec, { ...sketch, serde: true, forced: true }, sketch.inline),
    },
    inSerdeForms(codec),
  );
}

function withDefaultAndSkip(codec: Codec, attributes: FieldAttributes<unknown>): Codec {
  const { default: fallback, skipSerializingIf } = attributes;
  return (input, walk) => {
    if (walk.encoding) return skipSerializingIf?.(input) ? undefined : codec(input, walk);
    if (input !== undefined || fallback === undefined) return codec(input, walk);
    if (typeof fallback === "function") return fallback();
    // A copy, since a leaf may hand its input on as the value.
    return codec(
      mapJson(fallback, (scalar) => scalar),
      walk,
    );
  };
}

/**
 * A struct's field with attributes.
 *
 * @example
 * const Post = serde({
 *   kind: field(string, { rename: "type" }),
 *   tags: field(array(string), { default: [], skipSerializingIf: (tags) => tags.length === 0 }),
 * });
 */
export function field<
  const D extends Description,
  const A extends FieldAttributes<Infer<D>, Json<D, "input", boolean | "forced">>,
>(description: D, attributes: A & Only<A, FieldAttributes<unknown>>): FieldOf<D, A>;
export function field(description: unknown, attributes: FieldAttributes<unknown> = {}): unknown {
  checkAttributes(attributes, {
    rename: "string",
    alias: "string",
    default: undefined,
    skipSerializingIf: "function",
    flatten: "boolean",
  });
  const { flatten, ...others } = attributes;
  const [other] = Object.keys(others);
  if (flatten && other) refuse(`flatten cannot go with ${other}`);
  const given = codecOf(description, "field");
  const codec = given.asField ?? given;
  const jsonSchema = (sketch: Sketch): JsonSchema => {
    const schema = draw(codec, sketch, sketch.inline);
    const fallback = sketch.side === "input" ? attributes.default : undefined;
    if (fallback === undefined || typeof fallback === "function") return schema;
    return { ...schema, default: mapJson(fallback, unspelt) };
  };
  return schemaOf(
    {
      attributes: { ...attributes },
      keys: codec.keys,
      parts: () => [codec],
      inner: () => codec,
      jsonSchema,
    },
    withDefaultAndSkip(codec, attributes),
  );
}

/**
 * A variant with attributes.
 *
 * @example
 * const Level = defineEnum(
 *   { Warn: variant(null, { alias: "warning" }), Unknown: variant(null, { other: true }) },
 *   { tagging: "external", renameAll: "lowercase" },
 * );
 */
export function variant<const D extends Description, const A extends VariantAttributes>(
  description: D,
  attributes: A & Only<A, VariantAttributes>,
): VariantOf<D, A>;
export function variant(description: unknown, attributes: VariantAttributes = {}): unknown {
  checkAttributes(attributes, {
    rename: "string",
    alias: "string",
    other: "boolean",
    untagged: "boolean",
    renameAll: "string",
  });
  return { "~variant": [description, { ...attributes }] };
}
