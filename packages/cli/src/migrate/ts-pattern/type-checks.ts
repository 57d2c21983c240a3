// Leaves the arms that would run as before, but would no longer type-check.
import type { NodePath } from "@babel/traverse";
import { type Context, leave } from "../site.js";
import { children, isFunctionLiteral } from "../source/syntax.js";
import type { Type } from "../types/type.js";
import { type Chain, type Clause, isCatchAll } from "./chain.js";
import type { Handler } from "./handler.js";
import { allIn, type Pattern, selecting } from "./model.js";
import type { Spelling } from "./spell.js";

const guardedParts = ({ tests }: Spelling): Pattern[] =>
  tests.flatMap(({ pattern }) => allIn(pattern));

/** Our types narrow by a guard only if it is a type predicate on the one binding. */
const losesNarrowing = (spelling: Spelling): boolean =>
  !(
    spelling.bindings.length === 1 &&
    spelling.tests.length === 1 &&
    spelling.tests[0]?.pattern.kind === "when"
  ) &&
  guardedParts(spelling).some((part) =>
    part.kind === "when" ? part.mayNarrow : part.kind !== "check",
  );

/** To our types a guard covers no case. */
const losesCoverage = (spelling: Spelling): boolean =>
  guardedParts(spelling).some((part) =>
    part.kind === "when" ? part.mayNarrow : part.kind !== "check" || part.covers,
  );

const hasPredicate = ({ guard, pattern }: Clause): boolean => {
  const test = guard ?? selecting(pattern, []);
  return test.kind === "when" && test.mayNarrow;
};

/** ts-pattern narrows every arm by those before it. We narrow only a catch-all, and not by guards. */
function mayRelyOn(earlier: Clause[], clause: Clause): boolean {
  if (hasPredicate(clause)) return false;
  const test = selecting(clause.pattern, []);
  const isWide =
    test.kind === "any"
      ? !!clause.guard
      : test.kind === "not" &&
        !allIn(test).some((part) => part.kind === "type" && part.word === "nullish");
  return earlier.some(
    (each) => hasPredicate(each) || ((isWide || test.kind === "when") && !each.guard),
  );
}

/** Whether a function is known to take the subject as wide as it came, if it takes it at all. */
function takesUnnarrowed(context: Context, fn: NodePath, subject: NodePath): boolean {
  if (!isFunctionLiteral(fn)) return false;
  const [param] = children(fn, "params");
  const wide = param && context.typeOf(subject);
  return !param || (!!wide && param.isIdentifier() && !!context.typeOf(param)?.equals(wide));
}

/** ts-pattern takes a test of type that can never pass, such as a check for null "just in case". */
function isImpossible(pattern: Pattern, type: () => Type | undefined): boolean {
  if (pattern.kind === "select") return isImpossible(pattern.pattern, type);
  if (pattern.kind === "object") {
    return pattern.fields.some((field) =>
      isImpossible(field.pattern, () => type()?.field(field.key)),
    );
  }
  if (pattern.kind !== "type" || pattern.word === "array") return false;
  const known = type();
  // `{}` and interfaces can hold primitives too.
  const possible = pattern.word === "nullish" ? ["null", "undefined"] : [pattern.word, "object"];
  return !!known && !known.isOpen && !known.kinds.some((kind) => possible.includes(kind));
}

export function checkTypes(
  context: Context,
  { clauses, subject, ending }: Chain,
  index: number,
  handler: Handler,
  spelling: Spelling,
): void {
  const clause = clauses[index] as Clause;
  const later = clauses.slice(index + 1);
  if (handler.takes.size > 0 && losesNarrowing(spelling)) {
    leave("the arm's value is narrowed by a test that becomes a guard, which would not narrow it");
  }
  const isCovered = later.some(
    (each) => isCatchAll(each) || (!each.guard && each.pattern.kind === "type"),
  );
  if (ending === "exhaustive" && !isCovered && losesCoverage(spelling)) {
    leave("a case is covered by a test that becomes a guard, which would not cover it");
  }
  if (mayRelyOn(clauses.slice(0, index), clause)) {
    const guards = [clause.guard, clause.pattern].flatMap((test) =>
      test?.kind === "when" ? test.fn : [],
    );
    const takers = [clause.handler, ...guards];
    if (!takers.every((fn) => takesUnnarrowed(context, fn, subject))) {
      leave("an arm may rely on being narrowed by the arms before it, and here it would not be");
    }
  }
  if (isImpossible(clause.pattern, () => context.typeOf(subject))) {
    leave("an arm tests for a type that the value cannot have, which would be a type error");
  }
}
