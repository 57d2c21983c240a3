// Looks up in a plan how its site is written in the place where it has come to stand.
import type { KeptReason } from "../../../syntax/src/reasons.js";
import type { Layout, Plan, PlannedArm } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import { unwrap } from "../tree/syntax.js";
import { operandsOfSite } from "./worklist.js";

/** The plan knows names as they were written, and an arm around the site may have changed them. */
function declares({ facts }: PlannedArm, name: string, names: Names): boolean {
  return facts.declared.has(names.asWritten(name));
}

function rereadsSubject(plan: Plan, names: Names): boolean {
  const operand = plan.mayRereadSubject ? operandsOfSite(plan)[0] : undefined;
  const subject = operand && unwrap(operand.node);
  if (subject?.type !== "Identifier" || names.isGlobal(subject.name)) return false;
  return !plan.arms.some((arm) => declares(arm, subject.name, names));
}

function layOut(
  plan: Plan,
  names: Names,
  keeps: (arm: PlannedArm) => KeptReason | undefined,
): Layout {
  const arms = plan.arms.map((arm) => ({ ...arm, kept: keeps(arm) }));
  return { ...plan, arms, rereadsSubject: rereadsSubject(plan, names) };
}

/** `labels` are those around the site, which an inlined arm must not declare again. */
export function asStatements(plan: Plan, names: Names, labels: string[]): Layout {
  return layOut(plan, names, ({ keptInStatements, facts }) => {
    const repeatsLabel = labels.some((label) => facts.labels.has(label));
    return keptInStatements ?? (repeatsLabel ? "label" : undefined);
  });
}

/** `repeats`: the site is in a loop's head, where all rounds share the same temporaries. */
export function asExpression(plan: Plan, names: Names, repeats: boolean): Layout {
  return layOut(
    plan,
    names,
    ({ keptInExpression, mayCaptureParameter }) =>
      keptInExpression ?? (repeats && mayCaptureParameter ? "loop-head" : undefined),
  );
}

/** Whether each arm can assign to `name` itself, unseen by the rest of that arm. */
export function canAssignInArms({ arms }: Layout, name: string, names: Names): boolean {
  return arms.every(
    (arm) => arm.kept || !(declares(arm, name, names) || arm.facts.runsAfterReturn),
  );
}
