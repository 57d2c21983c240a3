import type * as T from "@babel/types";
import type { Candidate } from "../sites/find-sites.js";
import { locatedAt } from "../tree/nodes.js";
import { calleeMember, t } from "../tree/syntax.js";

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
