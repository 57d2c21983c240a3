// Reading ESTree, as typescript-eslint, oxlint, Babel and ESLint's own parser all make it.
import type { TSESTree } from "@typescript-eslint/types";

export type Node = TSESTree.Node;
/** Goes by a type's text, since the enum of types is not there at run time. */
export type NodeOf<Type extends `${Node["type"]}`> = Node extends infer One extends Node
  ? One extends unknown
    ? `${One["type"]}` extends Type
      ? One
      : never
    : never
  : never;

export type Call = NodeOf<"CallExpression">;
export type Property = Extract<NodeOf<"ObjectExpression">["properties"][number], { key: unknown }>;
export type FunctionNode = NodeOf<
  "ArrowFunctionExpression" | "FunctionExpression" | "FunctionDeclaration"
>;

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type === "ArrowFunctionExpression" ||
  node?.type === "FunctionExpression" ||
  node?.type === "FunctionDeclaration";

/** The expression inside `as`, `satisfies`, `!` and the mark of an optional chain. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case "ChainExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The name that a key stands for, if it can be read off the text. */
export function fixedName(key: Node, computed: boolean): string | undefined {
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "Literal") return "regex" in key && key.regex ? undefined : String(key.value);
  if (key.type !== "TemplateLiteral" || key.expressions.length > 0) return undefined;
  return key.quasis[0]?.value.cooked ?? undefined;
}

export interface MethodCall {
  call: Call;
  receiver: Node;
  property: Node;
  name: string;
}

export function asMethodCall(node: Node): MethodCall | undefined {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const { object: receiver, property, computed } = callee;
  const name = fixedName(property, computed);
  return name === undefined ? undefined : { call, receiver, property, name };
}

/** The word that marks a call: `match` in `job.match(…)`. */
export function wordOf(call: Call): Node {
  return asMethodCall(call)?.property ?? call.callee;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (isFunction(outer)) return outer;
  }
  return undefined;
}

/** Whether `node` needs no brackets after a prefix operator or before a dot. */
export const isTight = (node: Node): boolean =>
  [
    "Identifier",
    "ThisExpression",
    "MemberExpression",
    "CallExpression",
    "TSNonNullExpression",
  ].includes(node.type);
