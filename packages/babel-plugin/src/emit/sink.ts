// Hands a site's value to where it is wanted, from inside a `switch`. An arm's early `return` becomes
//
//   return v;   →   return v;   or   v; break;   or   x = v; break;
import type * as T from "@babel/types";
import { compat } from "../compat/table.js";
import type { Sink } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import { assign, declareConst, locatedAt, nothing, oneStatement } from "../tree/nodes.js";
import { forEachChild, slotAt, t } from "../tree/syntax.js";
import { moveComments } from "./comments.js";

export function canFallThrough(statement: T.Statement | null | undefined): boolean {
  switch (statement?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return false;
    case "BlockStatement":
      return canFallThrough(statement.body.at(-1));
    case "IfStatement":
      return canFallThrough(statement.consequent) || canFallThrough(statement.alternate);
    default:
      return true;
  }
}

function mayCallOffReturn(node: T.Node): boolean {
  let found = node.type === "TryStatement";
  forEachChild(node, (child) => {
    found ||= !t.isExpression(child) && mayCallOffReturn(child);
  });
  return found;
}

/** For code that has nothing after it to fall into. */
export function withoutBreak(statements: T.Statement[]): T.Statement[] {
  return statements.at(-1)?.type === "BreakStatement" ? statements.slice(0, -1) : statements;
}

export class SinkWriter {
  /** Set once an arm has to leave from inside a loop or a `switch` of its own. */
  private label: string | undefined;
  private replacedReturns = 0;

  constructor(
    readonly sink: Sink,
    readonly names: Names,
    private readonly labelHint = "match",
  ) {}

  /** Hands `value` to the sink and leaves: the nearest `switch`, or if `isNested` the whole site. */
  finish(value: T.Expression | null | undefined, isNested = false): T.Statement[] {
    const at = (node: T.Statement): T.Statement => (value ? locatedAt(value, node) : node);
    if (this.sink === "return") return [at(t.returnStatement(value))];
    if (isNested) this.label ??= this.names.fresh(this.labelHint);
    const leave = t.breakStatement(isNested ? t.identifier(this.label as string) : null);
    if (this.sink !== "discard") {
      return [at(t.expressionStatement(assign(this.sink.variable, value ?? nothing()))), leave];
    }
    return value && value.type !== "NullLiteral"
      ? [at(t.expressionStatement(value)), leave]
      : [leave];
  }

  /** For a call that always throws. */
  fail(failure: T.Expression): T.Statement {
    return this.sink === "return" ? t.returnStatement(failure) : t.expressionStatement(failure);
  }

  /** Makes a function's body hand over what it would have returned. */
  finishBody(body: T.BlockStatement, isNested = false): void {
    const end = canFallThrough(body) ? this.finish(null, isNested) : [];
    if (this.sink !== "return") this.replaceReturns(body, isNested);
    body.body = [...body.body, ...end];
  }

  /** Call this last, on all that was written. */
  labelled(statements: T.Statement[]): T.Statement[] {
    if (!this.label) return statements;
    const body = oneStatement(statements);
    const labelled = compat.dropsLabel.appliesTo(body) ? t.blockStatement([body]) : body;
    return [t.labeledStatement(t.identifier(this.label), labelled)];
  }

  /**
   * A `return` in a `finally` can itself be called off, by a `throw` that is caught there. The block
   * then runs to its end, and the earlier `return` stands, so its value is put back.
   */
  private replaceInFinally(block: T.BlockStatement, isNested: boolean): void {
    const before = this.replacedReturns;
    this.replaceReturns(block, isNested);
    if (this.replacedReturns === before || typeof this.sink !== "object") return;
    if (!block.body.some(mayCallOffReturn)) return;
    const { variable } = this.sink;
    const pending = this.names.fresh("pending");
    block.body.unshift(declareConst(pending, t.identifier(variable)));
    block.body.push(t.expressionStatement(assign(variable, t.identifier(pending))));
  }

  private replaceReturns(node: T.Node, isNested: boolean): void {
    if (node.type === "FunctionDeclaration") return;
    const nested =
      isNested ||
      t.isLoop(node) ||
      t.isSwitchStatement(node) ||
      compat.strandsBreak.appliesTo(node);
    const replace = (statement: T.Statement): T.Statement[] => {
      if (statement.type !== "ReturnStatement") {
        this.replaceReturns(statement, nested);
        return [statement];
      }
      this.replacedReturns++;
      const replacement = this.finish(statement.argument, nested);
      moveComments(statement, replacement);
      return replacement;
    };
    if (node.type === "BlockStatement") node.body = node.body.flatMap(replace);
    else if (node.type === "SwitchCase") node.consequent = node.consequent.flatMap(replace);
    else {
      forEachChild(node, (child, key, holder, index) => {
        if (key === "finalizer") this.replaceInFinally(child as T.BlockStatement, nested);
        else if (t.isStatement(child))
          slotAt<T.Statement>(holder, index).set(oneStatement(replace(child)));
        else if (t.isSwitchCase(child) || t.isCatchClause(child))
          this.replaceReturns(child, nested);
      });
    }
  }
}
