// Plans a site that compiles: the forms that it can take, and in each which arms are inlined.
import type { KeptReason } from "../../../syntax/src/reasons.js";
import { compat } from "../compat/table.js";
import type { Arm } from "../model/arm.js";
import type { Plan, PlannedArm } from "../model/plan.js";
import type { Reading, Site } from "../model/site.js";
import { isExpressionLike, parametersOf } from "../tree/functions.js";
import { clashes, type Surroundings } from "./surroundings.js";

/** A chain nests once for each test, and the tools that run next recurse over it. */
const maxChainLength = 64;

/** What keeps an arm a function wherever its site stands. A body stops being a generator. */
function keptAnywhere({ fn, facts, role }: Arm, isBody: boolean): KeptReason | undefined {
  if (fn.async || (fn.generator && !isBody)) return "async";
  if (facts.needsFunction || facts.leaksDeclaration) return "function-scope";
  return role === "wildcard" && parametersOf(fn).length > 0 ? "wildcard-parameter" : undefined;
}

/** Whether the name can be replaced by a fresh one all through the arm. */
function canRename(name: string, { facts }: Arm, { names }: Surroundings): boolean {
  const mayBeCalledByJsx = facts.hasJsx && compat.renamesJsxFactory.appliesTo(name, names);
  return facts.outermost.has(name) && !facts.pinned.has(name) && !mayBeCalledByJsx;
}

function keptInExpression(arm: Arm, around: Surroundings): KeptReason | undefined {
  const { fn, facts, role } = arm;
  if (!isExpressionLike(fn)) return role === "guard" ? "guard-body" : "block-body";
  if (facts.hasClosure && compat.misplacesTemporary.appliesTo(facts)) return "next-tool";
  if (compat.misreadsArray.appliesTo(facts)) return "next-tool";
  return facts.parameterNames.every((name) => canRename(name, arm, around)) ? undefined : "name";
}

function planArm(arm: Arm, isBody: boolean, around: Surroundings): PlannedArm {
  const { facts } = arm;
  // An inlined `(n) => () => n` would be a closure over a name of the loop's body.
  const breaksLoop = around.isInFragileLoop && (isBody || facts.locals.size > 0);
  const kept = keptAnywhere(arm, isBody) ?? (breaksLoop ? "fragile-loop" : undefined);
  const clashing = [...facts.locals].filter((name) => clashes(name, around));
  const canYield = clashing.every((name) => canRename(name, arm, around));
  const inStatements = canYield ? undefined : "name";
  const inExpression = keptInExpression(arm, around);
  return {
    ...arm,
    keptInStatements: kept ?? (arm.role === "guard" ? inExpression : inStatements),
    keptInExpression: kept ?? inExpression,
    mayCaptureParameter: facts.hasClosure && facts.parameterNames.length > 0,
    renamed: clashing,
    reassignsParameter: facts.parameterNames.some((name) => facts.assigned.has(name)),
    isCalledIndirectly: compat.mergesCalledFunction.appliesTo(facts),
    needsBlock: compat.misplacesTemporary.appliesTo(facts),
  };
}

/** A destructuring can run a getter, which could reassign the subject before the next read. */
function readsPayloadAtOnce({ fn }: Arm): boolean {
  return parametersOf(fn)
    .slice(0, -1)
    .every(({ type }) => type === "Identifier");
}

export function planSite(
  { kind, call, isImportedDirectly }: Site,
  reading: Reading,
  guarded: boolean,
  around: Surroundings,
): Plan {
  const { body, dropped, detail } = reading;
  const { isPure } = around;
  const arms = reading.arms.map((arm) => planArm(arm, !!body, around));
  const fitsExpression = reading.chainLength <= maxChainLength;
  const hasBlockToInline = arms.some(
    (arm) => arm.role !== "guard" && !isExpressionLike(arm.fn) && !keptAnywhere(arm, false),
  );
  return {
    kind,
    call,
    guarded,
    support: isImportedDirectly ? reading.support : undefined,
    dropped,
    detail,
    arms,
    isBody: !!body,
    needsOwnFunction: !body && (around.needsOwnFunction || isPure),
    isPure,
    fitsStatements: !body || (body.fitsInline && !around.needsOwnFunction && !isPure),
    fitsExpression,
    liftsAsWhole: !compat.movesAssignment.appliesTo(reading),
    liftsAsPart: !fitsExpression || hasBlockToInline,
    mayRereadSubject: kind === "method" && arms.every(readsPayloadAtOnce),
  };
}
