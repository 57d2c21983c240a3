import type * as T from "@babel/types";
import type { Verdict } from "../model/plan.js";
import { locatedAt } from "../tree/nodes.js";
import { calleeMember, t } from "../tree/syntax.js";

/**
 * A second pass would find such a site shallow, and compile it. `x["match"](…)` and `(0, match)(…)`
 * do what the call did, and are no sites.
 */
export function sealIfTooDeep(verdict: Verdict): void {
  if (!("reason" in verdict) || !["nested-guards", "too-deep"].includes(verdict.reason)) return;
  const { kind, call } = verdict.site;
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
