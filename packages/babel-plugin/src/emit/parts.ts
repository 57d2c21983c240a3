// The pieces that a `switch` and a conditional chain share. docs/formats.md lists the members of a
// value that they may read.
import type * as T from "@babel/types";
import { parametersOf } from "../decide/read-arms.js";
import { type Plan, type PlannedArm, subjectOf } from "../place/plan.js";
import { type Candidate, calleeMember } from "../sites/find-sites.js";
import { locatedAt, member, nothing } from "../tree/nodes.js";
import { copy, t } from "../tree/syntax.js";

/** `$0` to `$3`. */
const accessorCount = 4;
const formatVersion = 1;

export interface Branch {
  /** Absent on the last branch, which takes the rest. */
  test: T.Expression | undefined;
  outcome: { arm: PlannedArm } | { value: T.Expression } | { failure: T.Expression };
}

/** `x` for a method, `match.open(x)` for an import, which also takes plain forms. */
export function openedSubject(plan: Plan): T.Expression {
  const subject = subjectOf(plan).node;
  if (plan.kind === "method") return subject;
  const open = member(plan.call.callee as T.Expression, "open");
  return locatedAt(plan.call, t.callExpression(open, [subject]));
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

/** `x["match"](…)` and `(0, match)(…)` do what the call did, and no later pass compiles them. */
export function seal({ kind, call }: Candidate): void {
  if (kind !== "method") {
    call.callee = t.sequenceExpression([t.numericLiteral(0), call.callee as T.Expression]);
    return;
  }
  const callee = calleeMember(call) as T.MemberExpression;
  callee.property = t.inheritsComments(
    locatedAt(callee.property, t.stringLiteral("match")),
    callee.property,
  );
  callee.computed = true;
}

/** What a guard falls back on. Call this before taking any arm apart: it copies them. */
export function originalCall({ call, guarded }: Plan, subject: string): T.Expression | undefined {
  if (!guarded) return undefined;
  const callee = t.memberExpression(t.identifier(subject), t.stringLiteral("match"), true);
  return locatedAt(call, t.callExpression(callee, call.arguments.map(copy)));
}

/** Lists the arms as `Object.keys` would, integer keys first, so the error reads the same. */
function unmatched({ call, arms }: Plan, subject: string): T.Expression {
  const keys = Object.keys(Object.fromEntries(arms.map((arm) => [arm.variant, true])));
  const names = keys.map((key) => t.stringLiteral(key));
  return locatedAt(call, t.callExpression(member(t.identifier(subject), "$unmatched"), names));
}

export function branchesOf(plan: Plan, subject: string): Branch[] {
  const branches: Branch[] = plan.arms.flatMap((arm) =>
    arm.variant === undefined
      ? []
      : { test: locatedAt(arm.source, t.stringLiteral(arm.variant)), outcome: { arm } },
  );
  const wildcard = plan.arms.find((arm) => arm.variant === undefined);
  if (wildcard) branches.push({ test: undefined, outcome: { arm: wildcard } });
  else if (plan.kind === "ifLet") {
    branches.push({ test: undefined, outcome: { value: t.nullLiteral() } });
  } else {
    branches.push({ test: undefined, outcome: { failure: unmatched(plan, subject) } });
  }
  return branches;
}

/** What the arm receives: one expression for each argument, or one for an array of them all. */
function payload(plan: Plan, arm: PlannedArm, subject: string): T.Expression[] | T.Expression {
  const read = (name: string): T.Expression => member(t.identifier(subject), name);
  const parameters = parametersOf(arm.fn);
  if (arm.variant === undefined) return [];
  if (plan.kind === "ifLet") return [read("_data")];
  const takesAll = arm.facts.usesArguments || parameters.at(-1)?.type === "RestElement";
  if (takesAll || parameters.length > accessorCount) return read("$args");
  return parameters.map((_, index) => read(`$${index}`));
}

function withoutType<N extends T.LVal>(parameter: N): N {
  if (parameter.type === "AssignmentPattern") {
    return { ...parameter, left: withoutType(parameter.left as T.LVal) };
  }
  return { ...parameter, typeAnnotation: null, optional: null };
}

/** The patterns of an inlined arm's parameters, each with its value. */
export function parameterBindings(
  plan: Plan,
  arm: PlannedArm,
  subject: string,
): [pattern: T.LVal, value: T.Expression][] {
  const parameters = parametersOf(arm.fn).map(withoutType);
  const values = payload(plan, arm, subject);
  const isPlain = ({ type }: T.LVal): boolean =>
    type !== "AssignmentPattern" && type !== "RestElement";
  if (Array.isArray(values) && parameters.every(isPlain)) {
    return parameters.map((parameter, index) => [parameter, values[index] ?? nothing()]);
  }
  const pattern = t.arrayPattern(parameters as T.PatternLike[]);
  return [[pattern, Array.isArray(values) ? t.arrayExpression(values) : values]];
}

/** An arm that stays a function, called in place. */
export function callArm(plan: Plan, arm: PlannedArm, subject: string): T.Expression {
  const { fn } = arm;
  const callee =
    fn.type === "ObjectMethod"
      ? locatedAt(fn, t.functionExpression(null, fn.params, fn.body, fn.generator, fn.async))
      : fn;
  const values = payload(plan, arm, subject);
  const args = Array.isArray(values) ? values : [t.spreadElement(values)];
  // SWC's minifier would inline a direct call, sharing its variables and moving its `yield`.
  if (arm.facts.hasClosure || arm.facts.hasFragileName) {
    return locatedAt(fn, t.callExpression(member(callee, "call"), [nothing(), ...args]));
  }
  return locatedAt(fn, t.callExpression(callee, args));
}
