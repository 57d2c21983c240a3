// Rewrites the statements of a body so that no `yield*` is left in them.
//
//   while (yield* more()) {…}   →   for (;;) { <step>; if (!_more._data) break; {…} }
import type * as T from "@babel/types";
import { moveComments } from "../../emit/comments.js";
import { splitDeclaration, startingAt } from "../../emit/lift.js";
import { assign, declareConst, declareLetWith, locatedAt, oneStatement } from "../../tree/nodes.js";
import { firstEvaluated } from "../../tree/operands.js";
import { boundNames, type Slot, slotAt, t, unwrap } from "../../tree/syntax.js";
import { ExpressionLifter } from "./expressions.js";
import { holdsYield } from "./read-body.js";
import type { Steps } from "./steps.js";

type TestedLoop = T.WhileStatement | T.DoWhileStatement | T.ForStatement;

/** Whether the statement is a `for` whose declarations must move out in front of it. */
function losesDeclarations(statement: T.Statement): boolean {
  if (statement.type === "LabeledStatement") return losesDeclarations(statement.body);
  return (
    statement.type === "ForStatement" &&
    statement.init?.type === "VariableDeclaration" &&
    holdsYield(statement.init)
  );
}

export class StatementLifter {
  private readonly expressions: ExpressionLifter;

  constructor(private readonly steps: Steps) {
    this.expressions = new ExpressionLifter(steps);
  }

  list(statements: T.Statement[]): T.Statement[] {
    return statements.flatMap((statement) => {
      const needsBlock = losesDeclarations(statement);
      const parts = this.parts(statement);
      if (parts[0] !== statement) moveComments(statement, startingAt(statement, parts));
      return needsBlock ? t.blockStatement(parts) : parts;
    });
  }

  private branch(statement: T.Statement): T.Statement {
    return this.steps.perhaps(() => oneStatement(this.list([statement])));
  }

  private root(slot: Slot<T.Expression>, hint?: string): T.Statement[] {
    const { statements, value } = this.expressions.lift(slot.node, hint);
    slot.set(value);
    this.steps.noteAwaits(value);
    return statements;
  }

  /** For an expression whose value is dropped. */
  private effects(expression: T.Expression): T.Statement[] {
    const node = unwrap(expression);
    if (node.type === "SequenceExpression") {
      return node.expressions.flatMap((part) => this.effects(part));
    }
    const statement = locatedAt(expression, t.expressionStatement(expression));
    const lifted = this.root(slotAt(statement, "expression"));
    return node.type === "YieldExpression" ? lifted : [...lifted, statement];
  }

  /** What replaces the statement. A label belongs on the last part. */
  private parts(statement: T.Statement): T.Statement[] {
    if (statement.type === "ExpressionStatement" && holdsYield(statement)) {
      return this.effects(statement.expression);
    }
    const root = firstEvaluated(statement);
    const before = root ? this.root(root) : [];
    switch (statement.type) {
      case "ReturnStatement":
        return [...before, ...this.steps.finish(statement)];
      case "VariableDeclaration":
        return splitDeclaration(statement, (init, hint) => this.root(init, hint)) ?? [statement];
      case "LabeledStatement": {
        const parts = this.steps.perhaps(() => this.parts(statement.body));
        statement.body = parts.pop() as T.Statement;
        return [...parts, statement];
      }
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
        return this.loop(statement);
      case "ForInStatement":
      case "ForOfStatement":
        before.push(...this.root(slotAt(statement, "right")));
        statement.body = this.round(() => this.branch(statement.body));
        break;
      case "BlockStatement":
        statement.body = this.list(statement.body);
        break;
      case "IfStatement":
        statement.consequent = this.branch(statement.consequent);
        if (statement.alternate) statement.alternate = this.branch(statement.alternate);
        break;
      case "SwitchStatement":
        for (const clause of statement.cases) {
          clause.consequent = this.steps.perhaps(() => this.list(clause.consequent));
        }
        break;
      case "TryStatement":
        for (const block of [statement.block, statement.handler?.body, statement.finalizer]) {
          if (block) this.branch(block);
        }
        break;
    }
    return [...before, statement];
  }

  /** Each round pauses if it did before: `while (!done) yield* poll();` lets other tasks run. */
  private round<Out>(write: () => Out): Out {
    return this.steps.perhaps(() => {
      this.steps.hasPaused = false;
      return write();
    });
  }

  private loop(loop: TestedLoop): T.Statement[] {
    const before = loop.type === "ForStatement" ? this.init(loop) : [];
    const update = loop.type === "ForStatement" ? loop.update : undefined;
    const body = this.round(() => this.branch(loop.body));
    if (!holdsYield(loop.test) && !holdsYield(update)) {
      loop.body = body;
      return [...before, loop];
    }

    // The head moves to the top of the round, where a `continue` still reaches it, and where the
    // update still changes the next round's `let`, not the one that closures have captured.
    const rewritten = locatedAt(loop, t.forStatement(null, null, null, body));
    const head: T.Statement[] = [];
    const afterFirstRound = (statements: T.Statement[]): void => {
      const again = this.steps.context.names.fresh("again");
      before.push(declareLetWith(again, t.booleanLiteral(false)));
      rewritten.update = assign(again, t.booleanLiteral(true));
      head.push(t.ifStatement(t.identifier(again), t.blockStatement(statements)));
    };
    if (loop.type === "ForStatement") {
      rewritten.init = loop.init ?? null;
      if (update && holdsYield(update)) afterFirstRound(this.round(() => this.effects(update)));
      else rewritten.update = update ?? null;
    }
    if (loop.test) {
      const lifted = this.round(() => this.root(slotAt(loop, "test")));
      const leave = t.ifStatement(t.unaryExpression("!", loop.test), t.breakStatement());
      if (loop.type === "DoWhileStatement") afterFirstRound([...lifted, leave]);
      else head.push(...lifted, leave);
    }
    rewritten.body = t.blockStatement([...head, body]);
    return [...before, rewritten];
  }

  /** Moves a first clause that holds a `yield*` out in front of its loop. */
  private init(loop: T.ForStatement): T.Statement[] {
    const { init } = loop;
    if (!init || !holdsYield(init)) return [];
    loop.init = null;
    if (init.type !== "VariableDeclaration") return this.effects(init);
    const statements = this.parts(init);
    if (init.kind !== "let") return statements;

    // Each round has its own copy of a `let`, so the loop declares it again.
    const copies = boundNames(init).map((name) => {
      const first = this.steps.context.names.fresh(name);
      statements.push(declareConst(first, t.identifier(name)));
      return t.variableDeclarator(t.identifier(name), t.identifier(first));
    });
    if (copies.length > 0) loop.init = t.variableDeclaration("let", copies);
    return statements;
  }
}
