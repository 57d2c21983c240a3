// Questions about the syntax tree.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";

export type Call = NodePath<t.CallExpression | t.OptionalCallExpression>;
export type Member = NodePath<t.MemberExpression | t.OptionalMemberExpression>;
export type FunctionLiteral = NodePath<t.ArrowFunctionExpression | t.FunctionExpression>;

export const isCall = (path: NodePath): path is Call =>
  path.node.type === "CallExpression" || path.node.type === "OptionalCallExpression";

export const isMember = (path: NodePath): path is Member =>
  path.node.type === "MemberExpression" || path.node.type === "OptionalMemberExpression";

export const isFunctionLiteral = (path: NodePath): path is FunctionLiteral =>
  path.node.type === "ArrowFunctionExpression" || path.node.type === "FunctionExpression";

export const child = (path: NodePath, key: string): NodePath => path.get(key) as NodePath;

export const children = (path: NodePath, key: string): NodePath[] => path.get(key) as NodePath[];

export const argumentsOf = (call: NodePath): NodePath[] => children(call, "arguments");

export const typeArgumentsOf = (path: NodePath): NodePath[] =>
  child(path, "typeParameters").node ? children(path, "typeParameters.params") : [];

export const isIdentifierName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

/** Looks through `as`, `satisfies` and `!`. */
export function withoutTypes(path: NodePath): NodePath {
  const isWrapper = /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(path.node.type);
  return isWrapper ? withoutTypes(child(path, "expression")) : path;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`. */
export function keyOf({ node }: NodePath): string | undefined {
  const key = "property" in node ? node.property : "key" in node ? node.key : undefined;
  if (key?.type === "StringLiteral" || key?.type === "NumericLiteral") return String(key.value);
  return key?.type === "Identifier" && !("computed" in node && node.computed)
    ? key.name
    : undefined;
}

/** The call whose callee this is. */
export function callOf(callee: NodePath): Call | undefined {
  const parent = callee.parentPath;
  return parent && callee.key === "callee" && isCall(parent) ? parent : undefined;
}

/** The member expression whose object this is. */
export function memberOf(object: NodePath): Member | undefined {
  const parent = object.parentPath;
  return parent && object.key === "object" && isMember(parent) ? parent : undefined;
}

/** The names in `a.b.c` or `this.a`: an expression that can be read again, or later. */
export function namesOf(expression: NodePath): string[] | undefined {
  const path = withoutTypes(expression);
  if (path.node.type === "Identifier") return [path.node.name];
  if (path.node.type === "ThisExpression") return ["this"];
  if (path.node.type !== "MemberExpression") return undefined;
  const [before, key] = [namesOf(child(path, "object")), keyOf(path)];
  return before && key !== undefined ? [...before, key] : undefined;
}

/** Whether the node or one inside it passes the test. Nodes that `skips` names are not entered. */
export function holds(
  path: NodePath,
  test: (inner: NodePath) => boolean,
  skips: (inner: NodePath) => boolean = () => false,
): boolean {
  let found = test(path);
  path.traverse({
    enter(inner) {
      found ||= test(inner);
      if (found || skips(inner)) inner.skip();
    },
  });
  return found;
}

/** Whether a function can see its `this`, or more arguments than it names. */
export function seesItsCall(fn: NodePath): boolean {
  if (children(fn, "params").some((param) => param.isRestElement())) return true;
  if (fn.node.type === "ArrowFunctionExpression") return false;
  return holds(
    fn,
    ({ node }) =>
      node.type === "ThisExpression" ||
      (node.type === "Identifier" && (node.name === "arguments" || node.name === "this")),
    ({ node }) => node.type === "FunctionExpression" || node.type === "FunctionDeclaration",
  );
}

/** `wanted`, or that with a number, so that it differs from every word in `texts`. */
export function freshName(wanted: string, ...texts: string[]): string {
  const taken = new Set(texts.join(" ").match(/[\w$]+/g));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  return name;
}

/** The type written on the variable or parameter that an identifier names. */
export function annotationOf(path: NodePath): t.Node | undefined {
  if (path.node.type !== "Identifier") return undefined;
  const annotation = path.scope.getBinding(path.node.name)?.identifier.typeAnnotation;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}
