// Decides for each site: compile it, or leave it with a reason. The answer never depends on where
// in an expression the site stands, so hosts that rewrite other syntax first still agree.
import type * as T from "@babel/types";
import type { Call, Candidate } from "./find-sites.js";
import { hazardAround, hazardInArms } from "./hazards.js";
import type { Options } from "./options.js";
import { type Arm, readArms } from "./read-arms.js";
import { type Reason, reasons, type SiteKind, type SiteRecord } from "./report.js";
import { unwrap } from "./syntax.js";

export interface Site {
  kind: SiteKind;
  call: Call;
  arms: Arm[];
  guarded: boolean;
}

export interface Decisions {
  sites: Map<T.Node, Site>;
  /** Calls left for being too deep. They are sealed, or a second pass would find them shallow. */
  tooDeep: Call[];
  records: SiteRecord[];
}

/** Each guard copies its arms, so two levels hold the innermost code three times. */
const maxNestedGuards = 2;

function judge(
  { kind, call, receiverIsOurs, ancestors }: Candidate,
  methods: Options["methods"],
  guardedArms: Set<T.Node>,
): Site | Reason {
  if (kind === "method" && methods === "skip") return "methods-skip";
  const callee = unwrap(call.callee);
  if (call.type === "OptionalCallExpression" || callee.type === "OptionalMemberExpression") {
    return "optional-chain";
  }
  const arms = readArms(kind, call);
  if (typeof arms === "string") return arms;

  const guarded = kind === "method" && methods === "guard" && !receiverIsOurs;
  const hazard = hazardAround(ancestors) ?? hazardInArms(arms, guarded);
  if (hazard) return hazard;
  if (guarded && ancestors.filter((node) => guardedArms.has(node)).length >= maxNestedGuards) {
    return "nested-guards";
  }
  return { kind, call, arms, guarded };
}

export function decide(candidates: Candidate[], methods: Options["methods"]): Decisions {
  const decisions: Decisions = { sites: new Map(), tooDeep: [], records: [] };
  const guardedArms = new Set<T.Node>();

  for (const candidate of candidates) {
    const { kind, call, word } = candidate;
    const { line, column } = word.loc?.start ?? { line: 0, column: -1 };
    const place = { kind, line, column: column + 1 };
    const verdict = judge(candidate, methods, guardedArms);
    if (typeof verdict === "string") {
      const why = { reason: verdict, message: reasons[verdict] };
      decisions.records.push({ ...place, compiled: false, guarded: false, ...why });
      if (verdict === "nested-guards") decisions.tooDeep.push(call);
    } else {
      decisions.records.push({ ...place, compiled: true, guarded: verdict.guarded });
      decisions.sites.set(call, verdict);
      if (verdict.guarded) guardedArms.add(call.arguments[0] as T.Node);
    }
  }
  decisions.records.sort((a, b) => a.line - b.line || a.column - b.column);
  return decisions;
}
