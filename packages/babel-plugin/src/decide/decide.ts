// Decides for each site: compile it, or leave it with a reason. The answer never depends on where
// in an expression the site stands, so hosts that rewrite other syntax first still agree.
import type * as T from "@babel/types";
import type { Options } from "../../../syntax/src/options.js";
import { type Reason, reasons } from "../../../syntax/src/reasons.js";
import type { SiteRecord } from "../../../syntax/src/report.js";
import type { Candidate } from "../sites/find-sites.js";
import { kindModules } from "../sites/modules.js";
import type { Site } from "../sites/site.js";
import { t, unwrap } from "../tree/syntax.js";
import { hazardAround, hazardInArms } from "./hazards.js";
import type { Arm } from "./read-arms.js";

export interface Decisions {
  sites: Map<T.Node, Site>;
  /** Calls left for being too deep. They are sealed, or a second pass would find them shallow. */
  tooDeep: Candidate[];
  records: SiteRecord[];
}

interface FileFacts {
  methods: Options["methods"];
  isClassicScript: boolean;
}

/** Each guard copies its arms, so two levels hold the innermost code three times. */
const maxNestedGuards = 2;
/** Two guards also triple whatever the imported `match` calls inside them expand to. */
const maxDepthUnderGuards = 4;
/** Compiled code nests deeper than its source, and the tools that run next recurse over it. */
const maxDepth = 50;

function judge(
  { kind, call, receiverIsOurs, isInUiCode, isInFragileLoop, ancestors }: Candidate,
  { methods, isClassicScript }: FileFacts,
  siteOfArgument: Map<T.Node, Site>,
): Site | Reason {
  if (kind === "method" && methods === "skip") return "methods-skip";
  const callee = unwrap(call.callee);
  if (call.type === "OptionalCallExpression" || callee.type === "OptionalMemberExpression") {
    return "optional-chain";
  }
  const module = kindModules[kind];
  const arms = module.readArms(call);
  if (typeof arms === "string") return arms;

  const guarded = kind === "method" && methods === "guard" && !receiverIsOurs;
  const hazard =
    hazardAround(ancestors) ??
    hazardInArms(arms, { guarded, keepsThis: !!module.body }) ??
    module.body?.hazard(arms[0] as Arm);
  if (hazard) return hazard;
  const enclosing = ancestors.flatMap((node) => siteOfArgument.get(node) ?? []);
  const guards = enclosing.filter((site) => site.guarded).length;
  if (guards >= maxNestedGuards && (guarded || enclosing.length >= maxDepthUnderGuards)) {
    return "nested-guards";
  }
  if (enclosing.length >= maxDepth) return "too-deep";
  const outermost = ancestors.findLast((node) => t.isFunction(node));
  const isArm = enclosing.some((site) => site.arms.some(({ fn }) => fn === outermost));
  const area = isArm ? undefined : outermost;
  // At a script's top level, ES5 would turn an arm's `(location) => …` into a global `var`.
  const standsApart = isInUiCode || (isClassicScript && !area);
  return { kind, module, call, arms, guarded, area, isInFragileLoop, standsApart };
}

export function decide(candidates: Candidate[], file: FileFacts): Decisions {
  const decisions: Decisions = { sites: new Map(), tooDeep: [], records: [] };
  const siteOfArgument = new Map<T.Node, Site>();

  for (const candidate of candidates) {
    const { kind, call, word } = candidate;
    const { line, column } = word.loc?.start ?? { line: 0, column: -1 };
    const place = { kind, line, column: column + 1 };
    const verdict = judge(candidate, file, siteOfArgument);
    if (typeof verdict === "string") {
      const why = { reason: verdict, message: reasons[verdict] };
      decisions.records.push({ ...place, compiled: false, guarded: false, ...why });
      if (verdict === "nested-guards" || verdict === "too-deep") decisions.tooDeep.push(candidate);
    } else {
      decisions.records.push({ ...place, compiled: true, guarded: verdict.guarded });
      decisions.sites.set(call, verdict);
      for (const argument of call.arguments) siteOfArgument.set(argument, verdict);
    }
  }
  decisions.records.sort((a, b) => a.line - b.line || a.column - b.column);
  return decisions;
}
