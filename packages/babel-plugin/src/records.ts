// Tells what became of each site, in the form that tools read.
import type * as T from "@babel/types";
import { keptReasons, reasons } from "../../syntax/src/reasons.js";
import type { Place, SiteRecord } from "../../syntax/src/report.js";
import type { Layout, Verdict } from "./model/plan.js";

function placeOf({ loc }: T.Node): Place {
  const { line, column } = loc?.start ?? { line: 0, column: -1 };
  return { line, column: column + 1 };
}

function recordOf(verdict: Verdict, layouts: Map<T.Node, Layout>): SiteRecord {
  const { kind, word, call } = verdict.site;
  const warnings = verdict.warnings.map(({ at, message }) => ({ ...placeOf(at), message }));
  const site = { kind, ...placeOf(word), ...(warnings.length > 0 && { warnings }) };
  if ("reason" in verdict) {
    const { reason } = verdict;
    return { ...site, compiled: false, guarded: false, reason, ...reasons[reason] };
  }
  const { guarded, isBody } = verdict.plan;
  // A body that is called on the spot is a function as anyone would write it.
  const arms = isBody ? [] : (layouts.get(call)?.arms ?? []);
  const keptArms = arms.flatMap(({ kept, source }) =>
    kept ? { ...placeOf(source), reason: kept, ...keptReasons[kept] } : [],
  );
  return { ...site, compiled: true, guarded, ...(keptArms.length > 0 && { keptArms }) };
}

export function recordsOf(verdicts: Verdict[], layouts: Map<T.Node, Layout>): SiteRecord[] {
  return verdicts
    .map((verdict) => recordOf(verdict, layouts))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
