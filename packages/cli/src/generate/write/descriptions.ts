// The description of a shape, in the spelling of rusty-enum/schema.
import type { Bound, Enum, Field, NumberShape, Shape, Struct } from "../model.js";
import { braces, brackets, type Code, call, expanded, jsonCode, property } from "./code.js";
import { namedFields, namedVariants } from "./members.js";
import type { Scope } from "./scope.js";
import { isArguments, looksLikeArguments } from "./types.js";

/** A description that can be used alone. `serde` gives what it holds serde's forms. */
export function definitionOf(shape: Shape, scope: Scope): Code {
  if (shape.kind === "struct") return serde(expanded(fieldsOf(shape, scope)), shape.closed, scope);
  const code = descriptionOf(shape, scope);
  const standsAlone = ["any", "primitive", "number", "literal", "reference", "enum"].includes(
    shape.kind,
  );
  return standsAlone ? code : serde(code, false, scope);
}

function descriptionOf(shape: Shape, scope: Scope): Code {
  const inner = (part: Shape): Code => descriptionOf(part, scope);
  switch (shape.kind) {
    case "any":
      return scope.use("jsonValue");
    case "unit":
      return "null";
    case "primitive":
      return scope.use(shape.leaf);
    case "number":
      return numberOf(shape, scope);
    case "literal":
      return call(scope.use("literal"), ...shape.values.map(jsonCode));
    case "reference": {
      const name = scope.nameOf(shape.to);
      return scope.written.has(shape.to) ? name : `${scope.use("lazy")}(() => ${name})`;
    }
    case "option":
    case "omittable":
      return call(scope.use(shape.kind), inner(shape.of));
    case "result":
      return call(scope.use("result"), inner(shape.ok), inner(shape.err));
    case "array":
      return call(scope.use("array"), inner(shape.of), ...options({ length: shape.length }));
    case "tuple":
      return brackets(shape.elements.map(inner));
    case "record": {
      const key = shape.key ? [braces([property("key", inner(shape.key))])] : [];
      return call(scope.use("record"), inner(shape.of), ...key);
    }
    case "struct":
      return shape.closed ? serde(fieldsOf(shape, scope), true, scope) : fieldsOf(shape, scope);
    case "enum":
      return enumOf(shape, scope);
  }
}

/** An argument of options, or no argument if none of them is set. */
function options(all: Record<string, unknown>): Code[] {
  const set = Object.entries(all).filter(([, value]) => value !== undefined);
  return set.length > 0 ? [jsonCode(Object.fromEntries(set))] : [];
}

function withOptions(name: string, code: Code, all: Record<string, unknown>, scope: Scope): Code {
  const [argument] = options(all);
  return argument ? call(scope.use(name), code, argument) : code;
}

function serde(code: Code, closed: boolean, scope: Scope): Code {
  return call(scope.use("serde"), code, ...options({ denyUnknownFields: closed || undefined }));
}

function numberOf({ leaf, type, min, max }: NumberShape, scope: Scope): Code {
  const typed = (bound?: Bound) =>
    bound === undefined || type === "bigint" ? bound : Number(bound);
  return withOptions("range", scope.use(leaf), { min: typed(min), max: typed(max) }, scope);
}

function fieldsOf(struct: Struct, scope: Scope): Code {
  return braces(
    namedFields(struct).map(([name, field]) => property(name, fieldOf(name, field, scope))),
  );
}

function fieldOf(name: string, field: Field, scope: Scope): Code {
  const { key, shape } = field;
  const attributes =
    key === undefined
      ? { flatten: true }
      : { rename: key === name ? undefined : key, default: field.default?.json };
  return withOptions("field", descriptionOf(shape, scope), attributes, scope);
}

function enumOf(shape: Enum, scope: Scope): Code {
  const { tagging } = shape;
  const { variants, renameAll } = namedVariants(shape);
  const structs = variants.flatMap(({ payload }) => (payload?.kind === "struct" ? [payload] : []));
  // The enum's own option reaches every struct variant, and the keys beside an adjacent tag.
  const isAdjacent = typeof tagging === "object" && tagging.content !== undefined;
  const closed =
    (isAdjacent ? shape.closed : structs.length > 0) && structs.every(({ closed }) => closed);

  const members = variants.map(({ name, label, rename, payload }) => {
    let code: Code = "null";
    if (payload) {
      code =
        closed && payload.kind === "struct"
          ? fieldsOf(payload, scope)
          : descriptionOf(payload, scope);
      if (looksLikeArguments(payload) && !isArguments(payload)) code = brackets([code]);
    }
    const untagged = (label === undefined && tagging !== "untagged") || undefined;
    return property(name, withOptions("variant", code, { rename, untagged }, scope));
  });
  const settings = options({ tagging, renameAll, denyUnknownFields: closed || undefined });
  return call(scope.use("defineEnum"), braces(members), ...settings);
}
