// Rewrites one statement so that a site in it becomes a `switch`, or comes a step closer to one.
//
//   return site;   site;   x = site;   →   switch (…) {…}
//   const x = site;                    →   let _x; _x = site; const x = _x;
import type * as T from "@babel/types";
import { commentsOn, putCommentsBefore } from "../emit/comments.js";
import { shielded } from "../emit/loop-shield.js";
import type { Sink } from "../emit/sink.js";
import type { BodyContext, Site } from "../sites/site.js";
import type { Names } from "../tree/names.js";
import { type Slot, t, unwrap } from "../tree/syntax.js";
import { Hoister } from "./hoist.js";
import { canAssignInArms, planSwitch } from "./plan.js";
import { firstEvaluated, splitDeclaration } from "./roots.js";

/** What matters about the function that a statement is in. */
export interface Host {
  /** There `return` awaits its value, so an inlined `return` would await inside the arm's `try`. */
  isAsyncGenerator: boolean;
  /** It is a constructor, or is inside one, so evaluating `this` may throw. */
  isInConstructor: boolean;
  /** The statement is in a loop of that function. */
  isInLoop: boolean;
  labels: string[];
}

function valueAndSink(statement: T.Statement, host: Host): [T.Expression, Sink] | undefined {
  if (statement.type === "ReturnStatement" && statement.argument && !host.isAsyncGenerator) {
    return [statement.argument, "return"];
  }
  if (statement.type !== "ExpressionStatement") return undefined;
  const node = unwrap(statement.expression);
  if (node.type === "AssignmentExpression" && node.operator === "=") {
    if (node.left.type === "Identifier") return [node.right, { variable: node.left.name }];
  }
  return [statement.expression, "discard"];
}

export class Lowerer {
  private readonly hoister: Hoister;

  private readonly sites: Map<T.Node, Site>;
  private readonly names: Names;

  constructor(private readonly context: BodyContext) {
    this.sites = context.sites;
    this.names = context.names;
    this.hoister = new Hoister(this.sites, this.names);
  }

  /** The statements that replace this one, which may hold further sites. */
  lower(statement: T.Statement, host: Host): T.Statement[] | undefined {
    return this.toSwitch(statement, host) ?? this.hoistFrom(statement);
  }

  private toSwitch(statement: T.Statement, host: Host): T.Statement[] | undefined {
    const [value, sink] = valueAndSink(statement, host) ?? [];
    const site = value && this.sites.get(unwrap(value));
    if (!site || !sink || site.standsApart) return undefined;

    const { body } = site.module;
    if (body && sink !== "return") return undefined;
    body?.rewrite(site, this.context);
    const plan = planSwitch(site, this.names, host.labels);
    if (body && !body.canInline(plan, host.isInConstructor)) return undefined;
    if (typeof sink === "object" && !this.hoister.results.has(sink.variable)) {
      if (!canAssignInArms(plan, sink.variable)) return undefined;
    }
    this.sites.delete(site.call);
    const statements = site.module.asStatements(plan, sink, this.names);
    if (value !== site.call) putCommentsBefore(statements[0] as T.Statement, commentsOn(value));
    return host.isInLoop ? shielded(statements) : statements;
  }

  private hoistFrom(statement: T.Statement): T.Statement[] | undefined {
    const hoist = (root: Slot<T.Expression>, hint?: string) => this.hoister.hoist(root, hint);
    if (statement.type === "VariableDeclaration") return splitDeclaration(statement, hoist);
    if (statement.type === "ExportNamedDeclaration") {
      if (statement.declaration?.type !== "VariableDeclaration") return undefined;
      return splitDeclaration(statement.declaration, hoist, t.exportNamedDeclaration);
    }
    const root = firstEvaluated(statement);
    const lifted = root && hoist(root);
    return lifted && [...lifted, statement];
  }
}
