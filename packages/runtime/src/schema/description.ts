// Turns a description into a codec: a leaf, `null`, a tuple or a struct, or one of our own schemas.
import { foreignLeaf } from "./foreign.js";
import { refuse } from "./messages.js";
import { draw, tupleSchema } from "./sketch.js";
import { struct } from "./struct.js";
import { mapJson, unspelt } from "./text/numbers.js";
import type { StructAttributes } from "./types/attributes.js";
import type { DescribedProps } from "./types/described.js";
import type { StandardSchema } from "./types/standard.js";
import {
  type Codec,
  convertAt,
  enterArray,
  isPlainObject,
  type JsonObject,
  kindOf,
  mismatch,
  withTraits,
} from "./walk.js";

/** Our schemas carry their codec here, where no variant's name can collide with it. */
export type OwnProps = DescribedProps<unknown, unknown, unknown, unknown> & {
  readonly codec: Codec;
};

export const unit: Codec = withTraits({ jsonSchema: () => ({ type: "null" }) }, (input, walk) =>
  input === null ? input : mismatch(walk, "null", kindOf(input)),
);

const tuple = (elements: Codec[]): Codec =>
  withTraits(
    {
      keys: false,
      parts: () => elements,
      jsonSchema: (sketch) =>
        tupleSchema(
          elements.map((element) => draw(element, sketch)),
          sketch,
        ),
    },
    (input, walk) =>
      enterArray(input, walk) &&
      (input.length === elements.length
        ? elements.map((element, index) => convertAt(index, element, input[index], walk))
        : mismatch(walk, `${elements.length} elements`, input.length)),
  );

const isSchema = (description: unknown): description is StandardSchema =>
  !!(description as StandardSchema | undefined)?.["~standard"]?.validate;

export const isStruct = (description: unknown): description is JsonObject =>
  isPlainObject(description) && !isSchema(description) && !("~variant" in description);

const holdsSchema = (member: unknown, depth = 4): boolean =>
  isSchema(member) ||
  (depth > 0 &&
    (Array.isArray(member) || isPlainObject(member)) &&
    Object.values(member).some((part) => holdsSchema(part, depth - 1)));

/** `{ id: u32, ...Payment }` is a schema by its `~standard`, and `id` would go unchecked. */
function refuseSpread(schema: object, place: string): void {
  // An enum is frozen, and its members are no fields.
  if (Object.isFrozen(schema) || Object.keys(schema).length === 1) return;
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(schema))) {
    if (key === "~standard" || !holdsSchema(value)) continue;
    const remedy = "Give it a field of its own, with field(…, { flatten: true })";
    refuse(`${place} has a schema spread beside the field ${key}. ${remedy}`);
  }
}

function ownCodec(schema: StandardSchema, place: string): Codec {
  refuseSpread(schema, place);
  const { codec, jsonSchema } = schema["~standard"] as OwnProps;
  if (jsonSchema) return codec;
  // From a release that has no `decodeJson`, and so knows only the numbers of `JSON.parse`.
  return withTraits({ ...codec, convertFields: undefined }, (input, walk) =>
    codec(walk.spelt && !walk.encoding ? mapJson(input, unspelt) : input, walk),
  );
}

function fieldCodecOf(description: unknown, place: string, attributes?: StructAttributes): Codec {
  if (description === null) return unit;
  if (isSchema(description)) {
    const isOurs = description["~standard"].vendor === "rusty-enum";
    return isOurs ? ownCodec(description, place) : foreignLeaf(description);
  }
  if (Array.isArray(description)) {
    return tuple([...description].map((part, index) => codecOf(part, `${place}.${index}`)));
  }
  if (!isStruct(description)) {
    return isPlainObject(description)
      ? refuse(`${place} has variant(), which goes directly in defineEnum`)
      : refuse(`${place} needs a Standard Schema, got ${kindOf(description)}`);
  }
  const fields = Object.keys(description).map(
    (name) => [name, fieldCodecOf(description[name], `${place}.${name}`)] as const,
  );
  return struct(fields, place, attributes);
}

/** `place` names the description in an error. The `attributes` apply if it is a struct. */
export function codecOf(description: unknown, place: string, attributes?: StructAttributes): Codec {
  const codec = fieldCodecOf(description, place, attributes);
  return codec.attributes ? refuse(`${place} has field(), which goes directly in a struct`) : codec;
}
