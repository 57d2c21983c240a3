import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";

/** The name of a function's `...rest`, if that is a plain one. */
export function restName({ params }: T.Function): string | undefined {
  const last = params.at(-1);
  return last?.type === "RestElement" && last.argument.type === "Identifier"
    ? last.argument.name
    : undefined;
}

/** An assignment spares the parameter, and may name a function after it. */
export function hasRestThatShadowsConstant({ node, scope }: NodePath<T.Function>): boolean {
  const name = node.generator || node.async ? restName(node) : undefined;
  if (name === undefined || !scope.getOwnBinding(name)?.constant) return false;
  return scope.parent.getBinding(name)?.kind === "const";
}
