// What an expression in a chain stands for: by its declaration, or else by its type.
import type { NodePath } from "@babel/traverse";
import { typeWords } from "../../../../syntax/src/pattern/model.js";
import { type Known, knownFunction } from "../declarations.js";
import { type Context, leave } from "../site.js";
import { isFunctionLiteral, isIdentifierName, namesOf, withoutTypes } from "../source/syntax.js";
import type { Type } from "../types/type.js";
import type { Constant, Pattern } from "./model.js";

function fromType(type: Type | undefined): Known | undefined {
  if (!type || type.isOpen) return undefined;
  const { kinds, literals } = type;
  if (kinds.every((kind) => kind === "function")) {
    return { kind: "function", arity: type.arity, isPredicate: type.isPredicate };
  }
  if (kinds.includes("object") || kinds.includes("function")) return { kind: "object" };
  return {
    kind: "primitive",
    value: literals?.length === 1 ? [literals[0]] : undefined,
    isEnumMember: literals !== undefined,
    mayBeNumber: !literals && kinds.includes("number"),
    mayBeUndefined: kinds.includes("undefined"),
  };
}

export function knownOf(context: Context, expression: NodePath): Known {
  const path = withoutTypes(expression);
  if (isFunctionLiteral(path)) return knownFunction(path);
  const declared = context.declarations.of(context.source, path);
  if (declared.kind !== "unknown") return declared;
  const typed = fromType(context.typeOf(path));
  if (typed?.kind === "primitive" && path.node.type === "MemberExpression") {
    typed.isConstEnum = context.typeOf(path.get("object") as NodePath)?.isConstEnum;
  }
  return typed ?? declared;
}

/** The names of an expression that gives the same wherever in the chain it is read. */
export function stableNames(expression: NodePath): string[] {
  const names =
    namesOf(expression) ?? leave("a pattern is computed in place: give its value a name");
  const binding = expression.scope.getBinding(names[0] as string);
  const owner = binding?.scope.getFunctionParent();
  if (binding?.constantViolations.some((write) => write.scope.getFunctionParent() !== owner)) {
    leave(`${names[0]} is assigned to by a function, which could run during the match`);
  }
  return names;
}

/** Words that mean something else in a pattern. */
export const keywords = ["_", "true", "false", "null", "undefined", "is", "if", "__proto__"];

export function constantOf(context: Context, expression: NodePath, isErased = false): Constant {
  const names = stableNames(expression);
  const root = names[0] as string;
  const isPlain =
    !isErased &&
    !["this", ...keywords, ...typeWords].includes(root) &&
    names.every(isIdentifierName) &&
    !context.text(expression).includes("[") &&
    withoutTypes(expression) === expression;
  const last = names.at(-1) as string;
  return {
    text: context.text(expression),
    names: isPlain ? names : undefined,
    alias: isIdentifierName(last) && last !== "this" ? last : "constant",
  };
}

/** ts-pattern compares by `Object.is`, which differs from `===` for NaN and -0. */
export const sameAs = (text: string): Pattern => ({
  kind: "check",
  test: (value) => `Object.is(${value}, ${text})`,
  covers: true,
});

const looksLikeEnumMember = (names: string[]): boolean =>
  names.length > 1 && /^[A-Z]/.test(names.at(-2) as string);

/** A name in a pattern is compared as a value only if it is no pattern itself. */
export function namedPattern(context: Context, expression: NodePath): Pattern {
  const names = stableNames(expression);
  const known = knownOf(context, expression);
  if (known.kind === "primitive") {
    const [value] = known.value ?? [];
    const isOddNumber = !known.isEnumMember && (value === 0 || Number.isNaN(value));
    if (known.mayBeNumber || isOddNumber) return sameAs(context.text(expression));
    const constant = constantOf(context, expression, known.isConstEnum);
    const mayBeUndefined = known.value ? value === undefined : !!known.mayBeUndefined;
    if (value === 0) context.accept("negativeZero");
    return { kind: "constant", constant, value: known.value, mayBeUndefined };
  }
  const name = names.join(".");
  if (known.kind !== "unknown")
    return leave(`${name} holds a pattern or an object: write it in place`);
  if (known.mayBePattern || !looksLikeEnumMember(names)) {
    return leave(`${name} could be a value or a pattern, and its type is not known`);
  }
  context.accept("unseenConstant");
  return { kind: "constant", constant: constantOf(context, expression), mayBeUndefined: false };
}
