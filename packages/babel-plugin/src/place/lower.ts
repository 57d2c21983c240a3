// Rewrites one statement so that a site in it becomes a `switch`, or comes a step closer to one.
//
//   return site;   site;   x = site;   →   switch (…) {…}
//   const x = site;                    →   let _x; _x = site; const x = _x;
import type * as T from "@babel/types";
import { commentsOn, putCommentsBefore } from "../emit/comments.js";
import type { Sink } from "../emit/sink.js";
import type { Site } from "../sites/site.js";
import type { Names } from "../tree/names.js";
import { slotAt, t, unwrap } from "../tree/syntax.js";
import { Hoister } from "./hoist.js";
import { canAssignInArms, planSwitch } from "./plan.js";

/** What matters about the function that a statement is in. */
export interface Host {
  /** There `return` awaits its value, so an inlined `return` would await inside the arm's `try`. */
  isAsyncGenerator: boolean;
  labels: string[];
}

/** The expression that each kind of statement evaluates first, and once. */
const firstEvaluated: Partial<Record<T.Node["type"], string>> = {
  ExpressionStatement: "expression",
  ReturnStatement: "argument",
  ThrowStatement: "argument",
  IfStatement: "test",
  SwitchStatement: "discriminant",
  ExportDefaultDeclaration: "declaration",
};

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

  constructor(
    private readonly sites: Map<T.Node, Site>,
    private readonly names: Names,
  ) {
    this.hoister = new Hoister(sites, names);
  }

  /** The statements that replace this one, which may hold further sites. */
  lower(statement: T.Statement, host: Host): T.Statement[] | undefined {
    return this.toSwitch(statement, host) ?? this.hoistFrom(statement);
  }

  private toSwitch(statement: T.Statement, host: Host): T.Statement[] | undefined {
    const [value, sink] = valueAndSink(statement, host) ?? [];
    const site = value && this.sites.get(unwrap(value));
    if (!site || !sink || site.standsApart) return undefined;

    const plan = planSwitch(site, this.names, host.labels);
    if (typeof sink === "object" && !this.hoister.results.has(sink.variable)) {
      if (!canAssignInArms(plan, sink.variable)) return undefined;
    }
    this.sites.delete(site.call);
    const statements = site.module.asStatements(plan, sink, this.names);
    if (value !== site.call) putCommentsBefore(statements[0] as T.Statement, commentsOn(value));
    return statements;
  }

  private hoistFrom(statement: T.Statement): T.Statement[] | undefined {
    if (statement.type === "VariableDeclaration") return this.split(statement, (part) => part);
    if (statement.type === "ExportNamedDeclaration") {
      if (statement.declaration?.type !== "VariableDeclaration") return undefined;
      return this.split(statement.declaration, (part) => t.exportNamedDeclaration(part));
    }
    const key = firstEvaluated[statement.type];
    const root = key === undefined ? undefined : slotAt(statement, key);
    const lifted = root?.node && this.hoister.hoist(root);
    return lifted && [...lifted, statement];
  }

  /** Breaks `const a = 1, b = site` before each declarator that has something lifted out. */
  private split(
    declaration: T.VariableDeclaration,
    wrap: (part: T.VariableDeclaration) => T.Statement,
  ): T.Statement[] | undefined {
    const statements: T.Statement[] = [];
    let part: T.VariableDeclaration | undefined;
    for (const declarator of declaration.declarations) {
      const hint = declarator.id.type === "Identifier" ? declarator.id.name : undefined;
      const lifted = declarator.init && this.hoister.hoist(slotAt(declarator, "init"), hint);
      if (lifted || !part) {
        part = { ...t.variableDeclaration(declaration.kind, []), loc: declaration.loc ?? null };
        for (const statement of [...(lifted ?? []), wrap(part)]) statements.push(statement);
      }
      part.declarations.push(declarator);
    }
    return statements.length > 1 ? statements : undefined;
  }
}
