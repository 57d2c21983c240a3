// A `default` is only a remark in JSON Schema, and need not fit its field. One that did not would
// make `decode` refuse every object without that field.
import {
  type Bound,
  boundsOf,
  type Definition,
  type Enum,
  type Shape,
  type Struct,
  shapesIn,
} from "../model.js";
import { isObject } from "../read/schema.js";

/** Makes such a field omittable instead. */
export function dropUnfitDefaults(
  definitions: Definition[],
  warn: (message: string) => void,
): void {
  for (const shape of definitions.flatMap(({ shape }) => shapesIn(shape))) {
    for (const field of shape.kind === "struct" ? shape.fields : []) {
      if (!field.default || fits(field.default.json, field.shape)) continue;
      // `null` is how schemars writes that there is no default.
      if (field.default.json !== null) {
        warn(`${field.default.place} is ignored: it does not fit the field's type.`);
      }
      field.default = undefined;
      if (field.shape.kind !== "option") field.shape = { kind: "omittable", of: field.shape };
    }
  }
}

function fits(json: unknown, shape: Shape): boolean {
  switch (shape.kind) {
    case "any":
      return true;
    case "unit":
      return json === null;
    case "primitive":
      if (typeof json !== "string") return typeof json === "boolean" && shape.leaf === "bool";
      return shape.leaf === "string" || (shape.leaf === "char" && [...json].length === 1);
    case "number": {
      const [min, max] = boundsOf(shape);
      const isExact = shape.limits ? Number.isSafeInteger(json) : Number.isFinite(json);
      if (typeof json === "bigint" ? shape.type !== "bigint" : !isExact) return false;
      return min <= (json as Bound) && (json as Bound) <= max;
    }
    case "literal":
      return shape.values.some((value) => value === json);
    case "reference":
      return fits(json, shape.to.shape);
    case "option":
      return json === null || fits(json, shape.of);
    case "omittable":
      return fits(json, shape.of);
    case "result":
      return isObject(json) && (fitsKey(json, "Ok", shape.ok) || fitsKey(json, "Err", shape.err));
    case "array":
      return (
        Array.isArray(json) &&
        json.length === (shape.length ?? json.length) &&
        json.every((item) => fits(item, shape.of))
      );
    case "tuple":
      return (
        Array.isArray(json) &&
        json.length === shape.elements.length &&
        shape.elements.every((element, index) => fits(json[index], element))
      );
    case "record":
      return isObject(json) && Object.values(json).every((value) => fits(value, shape.of));
    case "struct":
      return fitsStruct(json, shape);
    case "enum":
      return fitsEnum(json, shape);
  }
}

function fitsKey(json: Record<string, unknown>, key: string, shape: Shape): boolean {
  return Object.hasOwn(json, key) && fits(json[key], shape);
}

function fitsStruct(json: unknown, { fields, closed }: Struct): boolean {
  if (!isObject(json)) return false;
  const named = new Set(fields.map(({ key }) => key));
  const rest = Object.entries(json).filter(([key]) => !named.has(key));
  if (closed && rest.length > 0) return false;
  return fields.every(({ key, shape, default: fallback }) => {
    if (key === undefined) return shape.kind === "option" || fits(Object.fromEntries(rest), shape);
    if (Object.hasOwn(json, key)) return fits(json[key], shape);
    return fallback !== undefined || shape.kind === "option" || shape.kind === "omittable";
  });
}

function fitsEnum(json: unknown, { tagging, variants }: Enum): boolean {
  return variants.some(({ label, payload }) => {
    if (label === undefined) return payload ? fits(json, payload) : json === null;
    if (typeof tagging !== "object") {
      return payload ? isObject(json) && fitsKey(json, label, payload) : json === label;
    }
    if (!isObject(json)) return false;
    const { [tagging.tag]: found, ...rest } = json;
    if (found !== label || !payload) return found === label;
    return tagging.content === undefined
      ? fits(rest, payload)
      : fitsKey(rest, tagging.content, payload);
  });
}
