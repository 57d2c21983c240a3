// Structs and maps, which a schema may spread over `properties`, `allOf`, `$ref` and `oneOf`.
import { quoted } from "../../printable.js";
import { type Doc, type Field, optional, type Shape, unchecked } from "../model.js";
import { choiceKeywords, isObjectLike, saysNothing } from "./keywords.js";
import { integer } from "./number.js";
import type { Reader } from "./reader.js";
import type { Schema } from "./schema.js";

/** All that a schema and its `allOf` ask of one object. */
export interface Members {
  place: string;
  properties: Map<string, Schema>;
  required: Set<string>;
  /** Other schemas that the same object must fit. In Rust, these are flattened fields. */
  parts: Schema[];
  /** The schemas that describe the keys that have no name. */
  maps: Schema[];
  closed: boolean;
  /** A property that is described twice. */
  repeated?: string;
}

export function membersOf(whole: Schema): Members {
  const members: Members = {
    place: whole.place,
    properties: new Map(),
    required: new Set(),
    parts: [],
    maps: [],
    closed: false,
  };
  (function add(schema: Schema): void {
    if (schema.has("$ref")) members.parts.push(schema.only("$ref"));
    for (const part of schema.children("allOf")) {
      if (isObjectLike(part)) add(part);
      else members.parts.push(part);
    }
    for (const keyword of choiceKeywords) {
      if (schema.has(keyword)) members.parts.push(schema.only(keyword));
    }
    for (const [key, property] of schema.entries("properties")) {
      if (members.properties.has(key)) members.repeated = key;
      members.properties.set(key, property);
    }
    for (const key of schema.names("required")) members.required.add(key);
    const rest = restOf(schema);
    if (schema.has("patternProperties") || (rest && !rest.isNever)) members.maps.push(schema);
    else if (rest) members.closed = true;
    else if (schema.has("propertyNames") && !schema.has("properties")) members.maps.push(schema);
  })(whole);
  for (const key of members.required) {
    if (!members.properties.has(key)) members.properties.set(key, whole.only());
  }
  return members;
}

function restOf(schema: Schema): Schema | undefined {
  return schema.child("additionalProperties") ?? schema.child("unevaluatedProperties");
}

export function readMembers(members: Members, reader: Reader): Shape {
  const { place, properties, required, parts, maps, closed, repeated } = members;
  if (repeated !== undefined) return unchecked(place, `it describes ${quoted(repeated)} twice`);
  const records = maps.map((map) => readMap(map, reader));
  if (properties.size === 0 && parts.length + maps.length <= 1) {
    const whole = parts[0] ? reader.read(parts[0]) : records[0];
    if (whole) return whole;
    // An empty struct looks the same, but reading every object as one would lose its data.
    if (!closed) return { kind: "record", of: { kind: "any" } };
  }
  const flattened = [...parts.map((part) => readFlattened(part, reader)), ...records];
  const fields = [
    ...Array.from(properties, ([key, schema]) => readField(key, schema, required.has(key), reader)),
    ...flattened.map((shape) => ({ shape, doc: {} })),
  ];
  // serde cannot refuse unknown fields beside a flattened one.
  return { kind: "struct", fields, closed: closed && flattened.length === 0, place };
}

/** schemars 1 writes a flattened Option as a choice between its content and anything at all. */
function readFlattened(schema: Schema, reader: Reader): Shape {
  const [content, anything, third] = schema.children("anyOf");
  const isOption = content && anything && !third && saysNothing(anything);
  return isOption ? optional(reader.read(content)) : reader.read(schema);
}

function readField(key: string, schema: Schema, isRequired: boolean, reader: Reader): Field {
  const shape = reader.read(schema);
  const field = { key, shape, doc: docOf(schema) };
  if (isRequired) return field;
  const json = schema.get("default");
  if (shape.kind === "option" && (json ?? null) === null) return field;
  if (json === undefined) return { ...field, shape: { kind: "omittable", of: shape } };
  return { ...field, default: { json, place: `${schema.place}/default` } };
}

/** utoipa puts the comment of an optional field on the `$ref` inside it. */
function docOf(field: Schema): Doc {
  const [first, second] = field.children("oneOf");
  const isInside = !field.doc.text && first?.types[0] === "null" && second?.has("$ref");
  return { ...field.doc, ...(isInside && { text: second?.doc.text }) };
}

/** How schemars 1 writes the keys of a map whose keys are integers, and whether they are unsigned. */
const integerKeys = new Map([
  ["^\\d+$", true],
  ["^-?\\d+$", false],
]);

function readMap(schema: Schema, reader: Reader): Shape {
  const rest = restOf(schema);
  const [patterned, another] = schema.entries("patternProperties");
  if (!patterned) {
    const keys = schema.child("propertyNames");
    const of: Shape = rest ? reader.read(rest) : { kind: "any" };
    return { kind: "record", of, key: keys && reader.read(keys) };
  }
  if (another || (rest && !rest.isNever)) {
    return { kind: "record", of: unchecked(schema.place, "its values depend on their keys") };
  }
  const [pattern, values] = patterned;
  const unsigned = integerKeys.get(pattern);
  const key = unsigned === undefined ? undefined : integer(unsigned, 64, reader);
  return { kind: "record", of: reader.read(values), key };
}
