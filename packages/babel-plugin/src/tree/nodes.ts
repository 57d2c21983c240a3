// Shorthands for the nodes that the emitters write.
import type * as T from "@babel/types";
import type { Literal } from "../../../syntax/src/pattern/model.js";
import { isAnonymousDefinition, t } from "./syntax.js";

export function member(object: T.Expression, name: string): T.MemberExpression {
  return t.memberExpression(object, t.identifier(name));
}

/** `object.key`, or `object["a key"]` where that is no name. */
export function field(object: T.Expression, key: string, dot: "." | "?." = "."): T.Expression {
  const isName = /^[a-z_$][\w$]*$/i.test(key);
  const property = isName ? t.identifier(key) : t.stringLiteral(key);
  return dot === "?."
    ? t.optionalMemberExpression(object, property, !isName, true)
    : t.memberExpression(object, property, !isName);
}

export function literal(value: Literal): T.Expression {
  if (value === undefined) return nothing();
  if (value === null) return t.nullLiteral();
  if (typeof value === "string") return t.stringLiteral(value);
  if (typeof value === "boolean") return t.booleanLiteral(value);
  return value < 0 ? t.unaryExpression("-", t.numericLiteral(-value)) : t.numericLiteral(value);
}

export function isSame(left: T.Expression, right: T.Expression): T.Expression {
  return t.binaryExpression("===", left, right);
}

/** `void 0`, because `undefined` can be shadowed. */
export function nothing(): T.Expression {
  return t.unaryExpression("void", t.numericLiteral(0));
}

/** `fn.call(void 0, …)`, which other tools do not merge into its caller as they would `fn(…)`. */
export function indirectCall(
  fn: T.Expression,
  args: T.CallExpression["arguments"],
): T.CallExpression {
  return t.callExpression(member(fn, "call"), [nothing(), ...args]);
}

/** Keeps an anonymous function from taking the name of the variable it is stored in. */
export function unnamed(value: T.Expression): T.Expression {
  return isAnonymousDefinition(value) ? t.sequenceExpression([t.numericLiteral(0), value]) : value;
}

export function assign(name: string, value: T.Expression): T.AssignmentExpression {
  return t.assignmentExpression("=", t.identifier(name), unnamed(value));
}

export function declareConst(name: string, value: T.Expression): T.VariableDeclaration {
  return t.variableDeclaration("const", [t.variableDeclarator(t.identifier(name), unnamed(value))]);
}

export function declareLetWith(name: string, value: T.Expression): T.VariableDeclaration {
  return { ...declareConst(name, value), kind: "let" };
}

export function declareLet(names: string[]): T.VariableDeclaration {
  const declarators = names.map((name) => t.variableDeclarator(t.identifier(name)));
  return t.variableDeclaration("let", declarators);
}

export function allOf(tests: T.Expression[]): T.Expression {
  return tests.reduce((left, right) => t.logicalExpression("&&", left, right));
}

export function anyOf(tests: T.Expression[]): T.Expression {
  return tests.reduce((left, right) => t.logicalExpression("||", left, right));
}

/** `typeof value === "type"`. */
export function hasType(value: T.Expression, type: string): T.Expression {
  return isSame(t.unaryExpression("typeof", value), t.stringLiteral(type));
}

export function oneStatement(statements: T.Statement[]): T.Statement {
  return statements.length === 1 ? (statements[0] as T.Statement) : t.blockStatement(statements);
}

/** Makes the source map point from `node` to `origin`. */
export function locatedAt<N extends T.Node>(origin: T.Node, node: N): N {
  node.loc = origin.loc ?? null;
  return node;
}
