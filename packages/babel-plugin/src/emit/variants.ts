// What a `switch` and a chain of conditionals on a value's variant share. docs/formats.md lists the
// members of a value that they may read.
import type * as T from "@babel/types";
import type { Layout, PlacedArm } from "../model/plan.js";
import { parametersOf } from "../tree/functions.js";
import { allOf, hasType, isSame, locatedAt, member } from "../tree/nodes.js";
import { type Call, copy, type Slot, t } from "../tree/syntax.js";
import type { Payload } from "./arms.js";
import type { Branch, Outcome } from "./branches.js";
import { keysInOrder } from "./runtime.js";

/** `$0` to `$3`. */
export const accessorCount = 4;
const formatVersion = 1;

/** How one kind of site differs from the others. `subject` names the variable with the value. */
export interface VariantRules {
  subject(call: Call): Slot<T.Expression>;
  /** The subject as a value whose members can be read. */
  open(layout: Layout, written: T.Expression): T.Expression;
  payload(arm: PlacedArm, subject: string): Payload;
  /** For a variant that has no arm. */
  otherwise(layout: Layout, subject: string): Outcome;
}

/** `match.open(x)`, which also takes plain forms. */
export function openWithCallee({ call }: Layout, written: T.Expression): T.Expression {
  return locatedAt(call, t.callExpression(member(call.callee as T.Expression, "open"), [written]));
}

/**
 * `x != null && x.$enum === 1 && typeof x.$unmatched === "function"`, where `first` is the first read
 * of x. JSON can say `$enum` too, but holds no functions. In V8 the shorter `x?.$enum` costs a third
 * of a match, and testing `match` itself can cost half of one.
 */
export function guard(first: T.Expression, subject: string): T.Expression {
  const read = (name: string): T.Expression => member(t.identifier(subject), name);
  return allOf([
    t.binaryExpression("!=", first, t.nullLiteral()),
    isSame(read("$enum"), t.numericLiteral(formatVersion)),
    hasType(read("$unmatched"), "function"),
  ]);
}

/** What a guard falls back on. Call this before taking any arm apart: it copies them. */
export function originalCall({ call, guarded }: Layout, subject: string): T.Expression | undefined {
  if (!guarded) return undefined;
  const callee = t.memberExpression(t.identifier(subject), t.stringLiteral("match"), true);
  return locatedAt(call, t.callExpression(callee, call.arguments.map(copy)));
}

export function unmatched({ call, arms }: Layout, subject: string): Outcome {
  const names = keysInOrder(arms.map(({ key }) => key));
  const failure = t.callExpression(member(t.identifier(subject), "$unmatched"), names);
  return { failure: locatedAt(call, failure) };
}

export function constructorArguments(arm: PlacedArm, subject: string): Payload {
  const read = (name: string): T.Expression => member(t.identifier(subject), name);
  const parameters = parametersOf(arm.fn);
  const areNames = parameters.every(({ type }) => type === "Identifier");
  if (parameters.length > 1 && areNames && !arm.kept) {
    // One test for the whole tuple. Each of `$0` and `$1` would be a call, and make the test again.
    const isTuple = t.binaryExpression(">", read("_arity"), t.numericLiteral(1));
    return t.conditionalExpression(isTuple, read("_data"), read("$args"));
  }
  if (arm.facts.takesAll || parameters.length > accessorCount) return read("$args");
  return parameters.map((_, index) => read(`$${index}`));
}

export function branchesOf(rules: VariantRules, layout: Layout, subject: string): Branch[] {
  const branches: Branch[] = layout.arms.flatMap((arm) => {
    if (arm.role === "wildcard") return [];
    const test = locatedAt(arm.source, t.stringLiteral(arm.key));
    return { tests: [test], outcome: { arm, payload: rules.payload(arm, subject) } };
  });
  const wildcard = layout.arms.find((arm) => arm.role === "wildcard");
  const outcome = wildcard ? { arm: wildcard, payload: [] } : rules.otherwise(layout, subject);
  return [...branches, { tests: [], outcome }];
}
