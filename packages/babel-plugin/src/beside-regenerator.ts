// Babel's regenerator confuses a generator's variables with outer ones of the same name. Compiling
// would set off two such faults in code that works without us.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";

export const regenerator = /transform-regenerator$/;

/**
 * For each declaration, ours included, it forgets a variable of every name declared so far. Once the
 * generator's own is gone, it forgets an outer one, which a `let` of that name then overwrites.
 */
function keepOuterBindings({ scope }: NodePath<T.Function>): void {
  scope.removeBinding = scope.removeOwnBinding;
}

/**
 * It takes filling a rest parameter for a write to an outer constant, and throws. That needs a read
 * outside any closure, such as in an inlined arm.
 */
function unshadowRest({ node, scope }: NodePath<T.Function>): void {
  const last = node.params.at(-1);
  if (last?.type !== "RestElement" || last.argument.type !== "Identifier") return;
  const { name } = last.argument;
  // An assignment spares the parameter, and may name a function after it.
  const isAtRisk = scope.getOwnBinding(name)?.constant;
  if (isAtRisk && scope.parent.getBinding(name)?.kind === "const") scope.rename(name);
}

export function protectVariables(fn: NodePath<T.Function>): void {
  if (fn.node.generator) keepOuterBindings(fn);
  if (fn.node.generator || fn.node.async) unshadowRest(fn);
}
