// Rewrites one statement so that a site in it becomes a `switch`, or comes a step closer to one.
//
//   return site;   site;   x = site;   →   switch (…) {…}
//   const x = site;                    →   let _x; _x = site; const x = _x;
import type * as T from "@babel/types";
import { commentsOn, putCommentsBefore } from "../emit/comments.js";
import { splitDeclaration, startingAt } from "../emit/lift.js";
import { shielded } from "../emit/loop-shield.js";
import type { Sink } from "../model/plan.js";
import { firstEvaluated } from "../tree/operands.js";
import { type Slot, t, unwrap } from "../tree/syntax.js";
import { Hoister } from "./hoist.js";
import { asStatements, canAssignInArms } from "./layout.js";
import type { Worklist } from "./worklist.js";

/** What matters about the function that a statement is in. */
export interface Host {
  /** There `return` awaits its value, so an inlined `return` would await inside the arm's `try`. */
  isAsyncGenerator: boolean;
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

  constructor(private readonly worklist: Worklist) {
    this.hoister = new Hoister(worklist);
  }

  /** The statements that replace this one, which may hold further sites. */
  lower(statement: T.Statement, host: Host): T.Statement[] | undefined {
    const written = this.toSwitch(statement, host);
    if (written) return written;
    const hoisted = this.hoistFrom(statement);
    return hoisted && startingAt(statement, hoisted);
  }

  private toSwitch(statement: T.Statement, host: Host): T.Statement[] | undefined {
    const { worklist } = this;
    const [value, sink] = valueAndSink(statement, host) ?? [];
    const plan = value && worklist.planAt(unwrap(value));
    if (!plan?.fitsStatements || !value || !sink || worklist.lacksOwnFunction(plan))
      return undefined;

    const layout = asStatements(plan, worklist.names, host.labels);
    if (plan.isBody && (sink !== "return" || layout.arms.some((arm) => arm.kept))) return undefined;
    if (typeof sink === "object" && !this.hoister.results.has(sink.variable)) {
      if (!canAssignInArms(layout, sink.variable, worklist.names)) return undefined;
    }
    const statements = worklist.writeStatements(layout, sink);
    if (value !== plan.call) putCommentsBefore(statements[0] as T.Statement, commentsOn(value));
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
