// Writes a site as a `switch` on its subject's variant.
import type * as T from "@babel/types";
import type { Layout, Sink } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import { declareConst, locatedAt, member } from "../tree/nodes.js";
import { t, unwrap } from "../tree/syntax.js";
import { asCases } from "./branches.js";
import { putCommentsBefore, siteComments } from "./comments.js";
import { SinkWriter, withoutBreak } from "./sink.js";
import { branchesOf, guard, originalCall, type VariantRules } from "./variants.js";

export function emitSwitch(
  rules: VariantRules,
  layout: Layout,
  sink: Sink,
  names: Names,
): T.Statement[] {
  const written = rules.subject(layout.call).node;
  const statements: T.Statement[] = [];
  let subject: string;
  if (layout.rereadsSubject) subject = (unwrap(written) as T.Identifier).name;
  else {
    subject = names.freshFor(written);
    statements.push(locatedAt(written, declareConst(subject, rules.open(layout, written))));
  }

  const writer = new SinkWriter(sink, names);
  const fallback = originalCall(layout, subject);
  const branches = branchesOf(rules, layout, subject);
  // Every case returns, so a variant with no arm can run on into the original call, which throws.
  const runsOn = fallback && sink === "return";
  const needed = branches.filter(({ outcome }) => !(runsOn && "failure" in outcome));
  const cases = asCases(needed, layout, writer);
  if (cases.at(-1)?.consequent.length === 0 && layout.arms.length < cases.length) cases.pop();

  const first = layout.rereadsSubject ? unwrap(written) : t.identifier(subject);
  const variant = member(fallback ? t.identifier(subject) : first, "_variant");
  let dispatch: T.Statement = locatedAt(layout.call, t.switchStatement(variant, cases));
  const otherwise = fallback ? withoutBreak(writer.finish(fallback)) : [];
  if (fallback) {
    const alternate = runsOn ? null : t.blockStatement(otherwise);
    const consequent = t.blockStatement([dispatch]);
    dispatch = locatedAt(layout.call, t.ifStatement(guard(first, subject), consequent, alternate));
  }
  statements.push(...writer.labelled([dispatch]), ...(runsOn ? otherwise : []));
  putCommentsBefore(statements[0] as T.Statement, siteComments(layout));
  return statements;
}
