// Finds a file's definitions, and what each `$ref` points to.
import { isDeepStrictEqual } from "node:util";
import { CommandError } from "../../command.js";
import { quoted } from "../../printable.js";
import type { Definition, Options } from "../model.js";
import { saysNothing } from "./keywords.js";
import type { Reader } from "./reader.js";
import { isObject, type JsonObject, placeOf, Schema } from "./schema.js";
import { readShape } from "./shape.js";

export function readDocument(json: unknown, options: Options, warn: Reader["warn"]): Definition[] {
  if (!isObject(json)) throw new CommandError("A JSON Schema or an OpenAPI file is a JSON object.");
  const top = new Schema(json, "#");
  const isOpenApi = top.has("openapi", "swagger");
  const byPlace = new Map<string, Definition>();
  const sources = new Map<Definition, Schema>();

  function define(name: string, schema: Schema): Definition {
    const { place, doc } = schema;
    const definition: Definition = { name, place, doc, shape: { kind: "any" } };
    byPlace.set(place, definition);
    sources.set(definition, schema);
    return definition;
  }

  const named = isOpenApi
    ? componentsOf(top)
    : [...top.entries("$defs"), ...top.entries("definitions")];
  for (const [name, schema] of named) define(name, schema);
  const title = top.text("title") ?? "Root";
  if (!isOpenApi && !saysNothing(top)) {
    const twin = named.find(([name, schema]) => name === title && isTwin(json, schema));
    if (twin) byPlace.set("#", byPlace.get(twin[1].place) as Definition);
    else define(title, top);
  }
  if (sources.size === 0) {
    const where = isOpenApi ? "#/components/schemas is empty" : "the file describes no type";
    throw new CommandError(`There is nothing to generate: ${where}.`);
  }

  const reader: Reader = {
    ...options,
    isOpenApi,
    warn,
    read: (schema) => readShape(schema, reader),
    definitionOf(schema) {
      const keys = keysOf(schema, top.text("$id"));
      const place = keys.reduce(placeOf, "#");
      const known = byPlace.get(place);
      if (known) return known;
      const target = keys.reduce<unknown>(member, json);
      if (target === undefined) throw badReference(schema, "points to nothing in the file");
      return define(keys.at(-1) ?? title, new Schema(target, place));
    },
  };
  // A reference to an unnamed schema adds a definition, which this loop then reaches.
  for (const [definition, schema] of sources) definition.shape = reader.read(schema);
  return [...sources.keys()];
}

function componentsOf(top: Schema): [string, Schema][] {
  if (!String(top.get("openapi")).startsWith("3.")) {
    throw new CommandError("Only OpenAPI 3 is read. Convert this file to 3.1.");
  }
  return top.child("components")?.entries("schemas") ?? [];
}

/** schemars 0.8 writes a recursive root twice: at the top, and as a definition. */
function isTwin(root: JsonObject, definition: Schema): boolean {
  if (root.$ref === definition.place) return true;
  const { $schema, $id, $defs, definitions, title, ...keywords } = root;
  return Object.entries(keywords).every(([key, value]) =>
    isDeepStrictEqual(value, definition.get(key)),
  );
}

function member(json: unknown, key: string): unknown {
  return typeof json === "object" && json && Object.hasOwn(json, key)
    ? (json as JsonObject)[key]
    : undefined;
}

function keysOf(schema: Schema, ownId: string | undefined): string[] {
  const [, file, pointer = ""] = /^([^#]*)(?:#(.*))?$/s.exec(schema.text("$ref") ?? "") ?? [];
  if (file && file !== ownId?.replace(/#$/, "")) {
    throw badReference(schema, "is outside the file, and nothing is fetched. Put it in the file");
  }
  const [anchor, ...keys] = unescaped(pointer).split("/");
  if (anchor) throw badReference(schema, 'is not a JSON pointer, such as "#/$defs/Name"');
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** schemars 1 escapes names as in a URL. The others leave a `%` as it is. */
function unescaped(pointer: string): string {
  try {
    return decodeURIComponent(pointer);
  } catch {
    return pointer;
  }
}

function badReference(schema: Schema, fault: string): CommandError {
  return new CommandError(
    `The $ref ${quoted(schema.text("$ref") ?? "")} at ${schema.place} ${fault}.`,
  );
}
