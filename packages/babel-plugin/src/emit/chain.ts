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
import { asConditionals } from "./branches.js";
import { putCommentsBefore, siteComments } from "./comments.js";
import { branchesOf, guard, originalCall, type VariantRules } from "./variants.js";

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

  function readVariant(isFirst: boolean): T.Expression {
    return member(isFirst && !fallback ? first : t.identifier(subject), "_variant");
  }

  let chain = asConditionals(branches, readVariant, layout, names, temporaries);
  // With no test, the subject is still evaluated, and the result must not become a reference.
  if (branches.length === 1 && !fallback) chain = t.sequenceExpression([readVariant(true), chain]);
  if (fallback) chain = t.conditionalExpression(guard(first, subject), chain, fallback);
  return putCommentsBefore(locatedAt(layout.call, chain), siteComments(layout));
}
