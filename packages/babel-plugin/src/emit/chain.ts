// Writes a site that stands inside an expression as a chain of conditionals.
//
//   f(match(job, {                   let _job, _text;
//     Log: (text) => text,     →     f((_job = match.open(job))._variant === "Log"
//     _: () => "",                     ? (_text = _job.$0, _text)
//   }));                               : "");
import type * as T from "@babel/types";
import type { Layout } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import { assign, locatedAt, member } from "../tree/nodes.js";
import { t, unwrap } from "../tree/syntax.js";
import { armAsExpression } from "./arms.js";
import { armComments, putCommentsBefore, siteComments } from "./comments.js";
import { type Branch, branchesOf, guard, originalCall, type VariantRules } from "./variants.js";

export function emitChain(
  rules: VariantRules,
  layout: Layout,
  names: Names,
  temporaries: string[],
): T.Expression {
  const written = rules.subject(layout.call).node;
  const subject = layout.rereadsSubject
    ? (unwrap(written) as T.Identifier).name
    : names.freshFor(written);
  if (!layout.rereadsSubject) temporaries.push(subject);
  const first = layout.rereadsSubject
    ? unwrap(written)
    : assign(subject, rules.open(layout, written));
  const branches = branchesOf(rules, layout, subject);
  const fallback = originalCall(layout, subject);

  function resultOf({ outcome }: Branch): T.Expression {
    if ("value" in outcome) return outcome.value;
    if ("failure" in outcome) return outcome.failure;
    const { arm, payload } = outcome;
    const comments = armComments(arm, layout);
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
    const read = locatedAt(index === 0 ? layout.call : expected, readVariant(index === 0));
    const test = locatedAt(read, t.binaryExpression("===", read, expected));
    chain = t.conditionalExpression(test, results[index] as T.Expression, chain);
  }
  if (fallback) chain = t.conditionalExpression(guard(first, subject), chain, fallback);
  return putCommentsBefore(locatedAt(layout.call, chain), siteComments(layout));
}
