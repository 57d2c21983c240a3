// For each declaration in a generator, Babel's regenerator forgets a variable of every name that
// the generator has declared so far. Once its own is gone, it forgets those of the code around it.
// A `let` of that name then keeps its name as a `var`, and overwrites the outer one.
//
// Our temporaries and inlined arms are declarations, so they would set this off in working code.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";

export const regenerator = /transform-regenerator$/;

/** Makes the generator's scope forget only its own variables. */
export function keepOuterBindings({ node, scope }: NodePath<T.Function>): void {
  if (node.generator) scope.removeBinding = scope.removeOwnBinding;
}
