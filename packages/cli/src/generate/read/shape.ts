// Decides what kind of type a schema describes.
import { optional, type Shape, unchecked } from "../model.js";
import { readChoice } from "./choice.js";
import {
  arrayKeywords,
  choiceKeywords,
  inexpressible,
  objectKeywords,
  saysNothing,
} from "./keywords.js";
import { readNumber } from "./number.js";
import { membersOf, readMembers } from "./object.js";
import type { Reader } from "./reader.js";
import type { Schema } from "./schema.js";

export function readShape(schema: Schema, reader: Reader): Shape {
  const { place, types } = schema;
  if (schema.isNever) return unchecked(place, "no value fits it");
  if (saysNothing(schema)) return { kind: "any" };
  // Unlike the others, `not` adds no field that reading without it would lose.
  if (schema.has("not") && !saysNothing(schema.with({ not: undefined }))) {
    reader.warn(`${place}/not is ignored: it has no counterpart in serde.`);
    return reader.read(schema.with({ not: undefined }));
  }
  const keyword = inexpressible.find((keyword) => schema.has(keyword));
  if (keyword) return unchecked(place, `"${keyword}" has no counterpart in serde`);

  if (schema.get("nullable") === true || (types.length > 1 && types.includes("null"))) {
    const type = types.filter((type) => type !== "null");
    return optional(reader.read(schema.with({ nullable: undefined, type })));
  }
  if (schema.constants) return readChoice([schema], schema, reader);

  const choices = choiceKeywords.filter((keyword) => schema.has(keyword));
  const isComposed = schema.has("$ref", "allOf") || choices.length > 0;
  if (isComposed && !schema.has("allOf", ...objectKeywords)) {
    const [choice, second] = choices;
    if (!choice) return { kind: "reference", to: reader.definitionOf(schema), place };
    if (!second && !schema.has("$ref")) return readChoice(schema.children(choice), schema, reader);
  }
  if (isComposed) return readMembers(membersOf(schema), reader);
  if (types.length > 1) {
    const branches = types.map((type) =>
      schema.with({ type, title: undefined, description: undefined }),
    );
    return readChoice(branches, schema, reader);
  }

  switch (types[0] ?? (schema.has(...arrayKeywords) ? "array" : "object")) {
    case "null":
      return { kind: "unit" };
    case "boolean":
      return { kind: "primitive", leaf: "bool" };
    case "string": {
      const isChar = schema.number("minLength") === 1 && schema.number("maxLength") === 1;
      return { kind: "primitive", leaf: isChar ? "char" : "string" };
    }
    case "integer":
    case "number":
      return readNumber(schema, reader);
    case "array":
      return readArray(schema, reader);
    default:
      return readMembers(membersOf(schema), reader);
  }
}

function readArray(schema: Schema, reader: Reader): Shape {
  const [min = 0, max] = [schema.number("minItems"), schema.number("maxItems")];
  const isDraft7 = Array.isArray(schema.get("items"));
  const elements = schema.children(isDraft7 ? "items" : "prefixItems");
  const rest = schema.child(isDraft7 ? "additionalItems" : "items");

  // utoipa gives a tuple no length, only `items: false`.
  if (rest?.isNever || max === elements.length) {
    return { kind: "tuple", elements: elements.map(reader.read) };
  }
  if (elements.length > 0) {
    return { kind: "array", of: unchecked(schema.place, "it is a tuple of no fixed length") };
  }
  const of: Shape = rest ? reader.read(rest) : { kind: "any" };
  const isFixed = min === max && Number.isSafeInteger(max) && max > 0;
  return { kind: "array", of, length: isFixed ? Number(max) : undefined };
}
