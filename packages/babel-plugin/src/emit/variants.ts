// What a `switch` and a chain of conditionals on a value's variant share. docs/formats.md lists the
// members of a value that they may read.
import type * as T from "@babel/types";
import { parametersOf } from "../decide/read-arms.js";
import type { Plan, PlannedArm } from "../place/plan.js";
import { locatedAt, member } from "../tree/nodes.js";
import { copy, t } from "../tree/syntax.js";
import type { Payload } from "./arms.js";

/** `$0` to `$3`. */
export const accessorCount = 4;
const formatVersion = 1;

type Outcome =
  { arm: PlannedArm; payload: Payload } | { value: T.Expression } | { failure: T.Expression };

export interface Branch {
  /** Absent on the last branch, which takes the rest. */
  test: T.Expression | undefined;
  outcome: Outcome;
}

/** How one kind of site differs from the others. `subject` names the variable with the value. */
export interface VariantRules {
  /** The subject as a value whose members can be read. */
  open(plan: Plan, written: T.Expression): T.Expression;
  payload(arm: PlannedArm, subject: string): Payload;
  /** For a variant that has no arm. */
  otherwise(plan: Plan, subject: string): Outcome;
}

/** `match.open(x)`, which also takes plain forms. */
export function openWithCallee({ call }: Plan, written: T.Expression): T.Expression {
  return locatedAt(call, t.callExpression(member(call.callee as T.Expression, "open"), [written]));
}

/**
 * `x != null && x.$enum === 1`, where `first` is the first read of x. The shorter `x?.$enum` keeps
 * V8 from folding the test into its shape check, and costs a third of a match.
 */
export function guard(first: T.Expression, subject: string): T.Expression {
  const brand = member(t.identifier(subject), "$enum");
  const isOurs = t.binaryExpression("===", brand, t.numericLiteral(formatVersion));
  return t.logicalExpression("&&", t.binaryExpression("!=", first, t.nullLiteral()), isOurs);
}

/** What a guard falls back on. Call this before taking any arm apart: it copies them. */
export function originalCall({ call, guarded }: Plan, subject: string): T.Expression | undefined {
  if (!guarded) return undefined;
  const callee = t.memberExpression(t.identifier(subject), t.stringLiteral("match"), true);
  return locatedAt(call, t.callExpression(callee, call.arguments.map(copy)));
}

/** Lists the arms as `Object.keys` would, integer keys first, so the error reads the same. */
export function unmatched({ call, arms }: Plan, subject: string): Outcome {
  const keys = Object.keys(Object.fromEntries(arms.map((arm) => [arm.variant, true])));
  const names = keys.map((key) => t.stringLiteral(key));
  const failure = t.callExpression(member(t.identifier(subject), "$unmatched"), names);
  return { failure: locatedAt(call, failure) };
}

export function constructorArguments(arm: PlannedArm, subject: string): Payload {
  const read = (name: string): T.Expression => member(t.identifier(subject), name);
  const parameters = parametersOf(arm.fn);
  const takesAll = arm.facts.usesArguments || parameters.at(-1)?.type === "RestElement";
  if (takesAll || parameters.length > accessorCount) return read("$args");
  return parameters.map((_, index) => read(`$${index}`));
}

export function branchesOf(rules: VariantRules, plan: Plan, subject: string): Branch[] {
  const branches: Branch[] = plan.arms.flatMap((arm) => {
    if (arm.variant === undefined) return [];
    const test = locatedAt(arm.source, t.stringLiteral(arm.variant));
    return { test, outcome: { arm, payload: rules.payload(arm, subject) } };
  });
  const wildcard = plan.arms.find((arm) => arm.variant === undefined);
  const outcome = wildcard ? { arm: wildcard, payload: [] } : rules.otherwise(plan, subject);
  return [...branches, { test: undefined, outcome }];
}
