// Decides for each site: compile it by a plan, or leave it with a reason. Whether it compiles never
// depends on where in an expression it stands, so hosts that rewrite other syntax first still agree.
import type * as T from "@babel/types";
import type { SiteKind } from "../../../syntax/src/kinds.js";
import type { Options } from "../../../syntax/src/options.js";
import type { Reason } from "../../../syntax/src/reasons.js";
import type { Plan, Verdict } from "../model/plan.js";
import type { Reading, Site, Warning } from "../model/site.js";
import { type Call, unwrap } from "../tree/syntax.js";
import { hazardAround, hazardInArms } from "./hazards.js";
import { planSite } from "./plan.js";
import type { Surroundings, Surveyor } from "./surroundings.js";

export interface CallReader<Detail = unknown> {
  /** What the call is given, or why that cannot be compiled. It changes no tree. */
  read(call: Call, around: Surroundings): Reading<Detail> | Reason;
  warnings?(call: Call): Warning[];
}

/** Each guard copies its arms, so two levels hold the innermost code three times. */
const maxNestedGuards = 2;
/** Two guards also triple whatever the imported `match` calls inside them expand to. */
const maxDepthUnderGuards = 4;
/** Compiled code nests deeper than its source, and the tools that run next recurse over it. */
const maxDepth = 50;

function reasonInSpelling({ kind, call, isForeign }: Site, methods: Options["methods"]) {
  if (isForeign) return "not-imported";
  if (kind === "method" && methods === "skip") return "methods-skip";
  const isOptional =
    call.type === "OptionalCallExpression" ||
    unwrap(call.callee).type === "OptionalMemberExpression";
  return isOptional ? "optional-chain" : undefined;
}

function reasonInDepth(enclosing: Plan[], guarded: boolean): Reason | undefined {
  const guards = enclosing.filter((plan) => plan.guarded).length;
  if (guards >= maxNestedGuards && (guarded || enclosing.length >= maxDepthUnderGuards)) {
    return "nested-guards";
  }
  return enclosing.length >= maxDepth ? "too-deep" : undefined;
}

/** `sites` come outermost first. */
export function decide(
  sites: Site[],
  readers: Record<SiteKind, CallReader>,
  surveyor: Surveyor,
  methods: Options["methods"],
): Verdict[] {
  const planOfArgument = new Map<T.Node, Plan>();
  const compiledArms = new Set<T.Node>();

  function judge(site: Site): Plan | Reason {
    const { kind, call, receiverIsOurs, ancestors } = site;
    const misspelt = reasonInSpelling(site, methods);
    if (misspelt) return misspelt;
    const around = surveyor.around(site, compiledArms);
    const reading = readers[kind].read(call, around);
    if (typeof reading === "string") return reading;

    const guarded = kind === "method" && methods === "guard" && !receiverIsOurs;
    const enclosing = ancestors.flatMap((node) => planOfArgument.get(node) ?? []);
    return (
      hazardAround(ancestors) ??
      hazardInArms(reading.arms, { guarded, keepsThis: !!reading.body }) ??
      reading.body?.hazard ??
      reasonInDepth(enclosing, guarded) ??
      planSite(site, reading, guarded, around)
    );
  }

  return sites.map((site) => {
    const warnings = site.isForeign ? [] : (readers[site.kind].warnings?.(site.call) ?? []);
    const plan = judge(site);
    if (typeof plan === "string") return { site, warnings, reason: plan };
    for (const argument of site.call.arguments) planOfArgument.set(argument, plan);
    for (const { fn } of plan.arms) compiledArms.add(fn);
    return { site, warnings, plan };
  });
}
