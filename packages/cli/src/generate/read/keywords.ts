// The keywords that decide a type. The rest, such as `pattern`, are rules that serde does not check.
import type { Schema } from "./schema.js";

export const choiceKeywords = ["oneOf", "anyOf"];
export const arrayKeywords = ["items", "prefixItems"];
export const objectKeywords = [
  "properties",
  "required",
  "additionalProperties",
  "patternProperties",
  "propertyNames",
];
export const inexpressible = ["not", "if", "dependentSchemas", "$dynamicRef", "$recursiveRef"];

const all = ["type", "const", "enum", "$ref", "allOf"].concat(
  choiceKeywords,
  arrayKeywords,
  objectKeywords,
  inexpressible,
);

/** Any value fits it. */
export function saysNothing(schema: Schema): boolean {
  return !schema.isNever && !schema.has(...all);
}

/** It can be read as the members of an object. */
export function isObjectLike(schema: Schema): boolean {
  return (
    !schema.isNever &&
    schema.types.every((type) => type === "object") &&
    !schema.has("const", "enum", ...arrayKeywords, ...inexpressible) &&
    schema.get("nullable") !== true
  );
}
