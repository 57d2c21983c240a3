import type * as T from "@babel/types";
import type { WrittenFunction } from "../tree/functions.js";

/** A function that a site is given, and that compiling may inline. */
export interface Arm {
  /** The variant's name, the pattern or the tag that it stands under. */
  key: string;
  /**
   * A "wildcard" is a `_` that is called with no arguments. A "guard" comes just before its arm, and
   * is always written as an expression.
   */
  role: "arm" | "wildcard" | "guard";
  fn: WrittenFunction;
  /** The whole arm as written, for its place and its comments. */
  source: T.Node;
  facts: ArmFacts;
}

/**
 * What an arm does that matters once it is no longer a function. Facts go by name and ignore
 * shadowing: a false alarm costs a temporary, never a wrong result.
 */
export interface ArmFacts {
  parameterNames: string[];
  /** Every name declared in the arm, at any depth. */
  declared: Set<string>;
  /** Those of them that inlining would move into the function around the site. */
  locals: Set<string>;
  /** Those locals whose scope is the whole arm, so that every use of the name is theirs. */
  outermost: Set<string>;
  assigned: Set<string>;
  /** Names that must not be renamed, mostly because a function takes them as its `name`. */
  pinned: Set<string>;
  labels: Set<string>;
  usesArguments: boolean;
  /** It can see any number of arguments, through `arguments` or a rest parameter. */
  takesAll: boolean;
  /** It has a directive, refers to itself or its `arguments`, or has parameters that interfere. */
  needsFunction: boolean;
  /** It declares a `var`, a function or an enum, which would leak out of a block. */
  leaksDeclaration: boolean;
  /** Code can run between a `return` and the arm's end: `finally`, an iterator's or a disposal. */
  runsAfterReturn: boolean;
  hasClosure: boolean;
  /** A default or a computed key stands in a pattern. */
  hasCodeInPattern: boolean;
  /** `[...a, b = c]`. */
  hasAssignmentAfterSpread: boolean;
  hasJsx: boolean;
  /** It uses a name such as `await`, which only some places allow. */
  hasFragileName: boolean;
}
