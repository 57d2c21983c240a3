// The sites that are still to be written, and the step from a site's plan to its code.
import type * as T from "@babel/types";
import type { Context } from "../kinds/kind.js";
import { kinds } from "../kinds/table.js";
import type { Layout, Plan, Sink } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import type { Slot } from "../tree/syntax.js";

export function operandsOfSite({ kind, call, detail }: Plan): Slot<T.Expression>[] {
  return kinds[kind].operands(call, detail);
}

export class Worklist implements Context {
  /** How each site was written, by its call. */
  readonly layouts = new Map<T.Node, Layout>();
  private readonly plans: Map<T.Node, Plan>;
  private readonly inOwnFunction = new Set<Plan>();

  constructor(
    plans: Plan[],
    readonly names: Names,
    readonly outcomeMadeBy: Context["outcomeMadeBy"],
  ) {
    this.plans = new Map(plans.map((plan) => [plan.call, plan]));
  }

  get size(): number {
    return this.plans.size;
  }

  planAt(node: T.Node): Plan | undefined {
    return this.plans.get(node);
  }

  siteAt(node: T.Node): ReturnType<Context["siteAt"]> {
    const plan = this.planAt(node);
    return plan && { isBody: plan.isBody, operands: operandsOfSite(plan) };
  }

  lacksOwnFunction(plan: Plan): boolean {
    return plan.needsOwnFunction && !this.inOwnFunction.has(plan);
  }

  noteOwnFunction(plan: Plan): void {
    this.inOwnFunction.add(plan);
  }

  writeStatements(layout: Layout, sink: Sink): T.Statement[] {
    this.take(layout);
    return kinds[layout.kind].asStatements(layout, sink, this);
  }

  writeExpression(layout: Layout, temporaries: string[]): T.Expression {
    this.take(layout);
    return kinds[layout.kind].asExpression(layout, temporaries, this);
  }

  private take(layout: Layout): void {
    this.plans.delete(layout.call);
    this.layouts.set(layout.call, layout);
  }
}
