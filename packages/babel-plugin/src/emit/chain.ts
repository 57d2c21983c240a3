// Writes a site that stands inside an expression as a chain of conditionals.
//
//   f(match(job, {                   let _job, _text;
//     Log: (text) => text,     →     f((_job = match.open(job))._variant === "Log"
//     _: () => "",                     ? (_text = _job.$0, _text)
//   }));                               : "");
import type * as T from "@babel/types";
import type { Plan } from "../place/plan.js";
import type { Names } from "../tree/names.js";
import { assign, locatedAt, member } from "../tree/nodes.js";
import { t, unwrap } from "../tree/syntax.js";
import { armAsExpression } from "./arms.js";
import { armComments, putCommentsBefore, siteComments } from "./comments.js";
import { type Branch, branchesOf, guard, originalCall, type VariantRules } from "./variants.js";

export function emitChain(
  rules: VariantRules,
  plan: Plan,
  names: Names,
  temporaries: string[],
): T.Expression {
  const written = plan.module.subject(plan.call).node;
  const subject = plan.rereadsSubject
    ? (unwrap(written) as T.Identifier).name
    : names.freshFor(written);
  if (!plan.rereadsSubject) temporaries.push(subject);
  const first = plan.rereadsSubject ? unwrap(written) : assign(subject, rules.open(plan, written));
  const branches = branchesOf(rules, plan, subject);
  const fallback = originalCall(plan, subject);

  function resultOf({ outcome }: Branch): T.Expression {
    if ("value" in outcome) return outcome.value;
    if ("failure" in outcome) return outcome.failure;
    const { arm, payload } = outcome;
    const comments = armComments(arm, plan);
    return putCommentsBefore(armAsExpression(arm, payload, names, temporaries), comments);
  }

  function readVariant(isFirst: boolean): T.Expression {
    return member(isFirst && !fallback ? first : t.identifier(subject), "_variant");
  }

  const results = branches.map(resultOf);
  let chain = results.pop() as T.Expression;
  // With no test, the subject is still evaluated, and the result must not become a reference.
  if (results.length === 0 && !fallback) chain = t.sequenceExpression([readVariant(true), chain]);
  for (let index = results.length - 1; index >= 0; index--) {
    const expected = branches[index]?.test as T.Expression;
    const read = locatedAt(index === 0 ? plan.call : expected, readVariant(index === 0));
    const test = locatedAt(read, t.binaryExpression("===", read, expected));
    chain = t.conditionalExpression(test, results[index] as T.Expression, chain);
  }
  if (fallback) chain = t.conditionalExpression(guard(first, subject), chain, fallback);
  return putCommentsBefore(locatedAt(plan.call, chain), siteComments(plan));
}
