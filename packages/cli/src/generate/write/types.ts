// The TypeScript type of a shape's values.
import { type Enum, resolved, type Shape } from "../model.js";
import { around, braces, brackets, type Code, generic, jsonCode, keyText } from "./code.js";
import { namedFields, namedVariants } from "./members.js";
import type { Scope } from "./scope.js";

export function typeOf(shape: Shape, scope: Scope): Code {
  const inner = (part: Shape): Code => typeOf(part, scope);
  switch (shape.kind) {
    case "any":
      return scope.use("JsonValue");
    case "unit":
      return "null";
    case "primitive":
      return shape.leaf === "bool" ? "boolean" : "string";
    case "number":
      return shape.type;
    case "literal":
      return shape.values.map(jsonCode).join(" | ");
    case "reference":
      return scope.nameOf(shape.to);
    case "option":
    case "omittable":
      return generic(scope.use("OptionValue"), inner(shape.of));
    case "result":
      return generic(scope.use("ResultValue"), inner(shape.ok), inner(shape.err));
    case "array": {
      const isUnion = shape.of.kind === "literal" && shape.of.values.length > 1;
      return isUnion ? around("(", inner(shape.of), ")[]") : around("", inner(shape.of), "[]");
    }
    case "tuple":
      return brackets(shape.elements.map(inner));
    case "record":
      // Unlike `Record`, a signature can hold the alias that it is part of.
      return braces(
        [{ code: around(`${keySignature(shape.key, scope)}: `, inner(shape.of)) }],
        ";",
      );
    case "struct":
      return braces(
        namedFields(shape).map(([name, { shape, doc }]) => ({
          doc,
          code: around(`${keyText(name)}: `, inner(shape)),
        })),
        ";",
      );
    case "enum":
      return variantsType(shape, scope);
  }
}

function keySignature(key: Shape | undefined, scope: Scope): string {
  if (key?.kind === "reference") {
    const { to } = key;
    return to.shape.kind === "enum"
      ? `[_ in keyof ${scope.variantsOf(to)}]?`
      : keySignature(to.shape, scope);
  }
  if (key?.kind !== "number") return "[key: string]";
  return key.type === "number" ? "[key: number]" : `[key: \`\${bigint}\`]`;
}

/** The schema that `Enum<S>()` takes, spelt exactly as `defineEnum` infers it. */
function variantsType(shape: Enum, scope: Scope): Code {
  const { variants } = namedVariants(shape);
  const names = variants
    .map(({ name }) => name)
    .sort()
    .join();
  const isOutcome = names === "Err,Ok" || names === "None,Some";
  const members = variants.map(({ name, payload, doc }) => {
    let code = payload ? typeOf(payload, scope) : "null";
    if (payload && !isArguments(payload) && (isOutcome || looksLikeArguments(resolved(payload)))) {
      code = brackets([code]);
    }
    return { doc, code: around(`${keyText(name)}: `, code) };
  });
  return braces(members, ";");
}

/** A tuple as a payload is the variant's arguments, unless it has just one element. */
export function isArguments(payload: Shape): boolean {
  return payload.kind === "tuple" && payload.elements.length !== 1;
}

/** As a variant, a bare `null` would mean no argument, and a bare tuple several. */
export function looksLikeArguments(payload: Shape): boolean {
  return payload.kind === "unit" || payload.kind === "tuple";
}
