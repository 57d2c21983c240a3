// Which expressions are values of an enum, and which make a new one.
import type { File } from "../../file.js";
import { initializerOf, writtenMeaningOf } from "../../meaning.js";
import { isNeverReassigned, variableNamed } from "../../tree/names.js";
import { asMethodCall, type Node, unwrap } from "../../tree/nodes.js";
import type { Type, Types } from "../../types/types.js";
import { isValue, tagsOf } from "../../types/values.js";

export function membersAt(types: Types, node: Node): Type[] {
  const type = types.typeOf(node);
  return type ? types.members(type) : [];
}

/** Spares most comparisons in a program a question to the compiler. */
export function cannotBeValue(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === "Identifier") return node.name === "undefined";
  return ["Literal", "TemplateLiteral", "UnaryExpression", "BinaryExpression"].includes(node.type);
}

export const mayBeValue = (file: File, node: Node): boolean =>
  file.ask((types) => membersAt(types, node).some((member) => isValue(types, member))) ?? false;

const constructors = /^(?:Result\.|Option\.)?(Ok|Err|Some|None)$/;

/** The variant that `expression` makes, if it is a constructor's call. */
export function variantMadeBy(file: File, expression: Node): string | undefined {
  const call = unwrap(expression);
  if (call.type !== "CallExpression") return undefined;
  const outcome = constructors.exec(writtenMeaningOf(file, call.callee) ?? "")?.[1];
  const method = asMethodCall(call);
  const name = method?.name ?? (call.callee.type === "Identifier" ? call.callee.name : undefined);
  if (outcome || name === undefined) return outcome;

  const factory = method && initializerOf(file, method.receiver);
  if (factory?.type === "CallExpression" && writtenMeaningOf(file, factory.callee) === "Enum")
    return name;
  const isNamedForVariant = file.ask((types) => {
    const values = membersAt(types, call).filter((member) => isValue(types, member));
    return tagsOf(types, values, "_variant").names.includes(name);
  });
  return isNamedForVariant ? name : undefined;
}

/** Whether `expression` has the same value and type inside a callback, however often that runs. */
export function isSteady(file: File, expression: Node | null): boolean {
  const node = expression && unwrap(expression);
  const allSteady = (nodes: (Node | null)[]) => nodes.every((one) => isSteady(file, one));
  switch (node?.type) {
    case "Literal":
      return true;
    case "Identifier": {
      const variable = variableNamed(file.source, node.name, node);
      return !variable || isNeverReassigned(variable);
    }
    case "ArrayExpression":
      return allSteady(node.elements);
    case "ObjectExpression":
      return node.properties.every(
        (one) => one.type === "Property" && !one.computed && isSteady(file, one.value),
      );
    case "CallExpression":
      return variantMadeBy(file, node) !== undefined && allSteady(node.arguments);
    default:
      return false;
  }
}
