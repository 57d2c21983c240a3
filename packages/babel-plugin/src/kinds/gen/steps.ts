// Writes what stands for one `yield*`, and for one `return`. docs/formats.md lists the members of
// `gen` that they may call.
//
//   yield* x   →   const _x = _gen.step(x);
//                  if (_x._variant !== "Ok") return _gen.fail(_x);      and then `_x._data`
//
// An async body has `let _x = x; while (!_gen.ready(_x)) _x = await _gen.wait(_x);` for the first line.
import type * as T from "@babel/types";
import { assign, declareConst, declareLetWith, locatedAt, member } from "../../tree/nodes.js";
import { operandsOf } from "../../tree/operands.js";
import { t, unwrap } from "../../tree/syntax.js";
import type { Context } from "../kind.js";

export type Variants = readonly [success: string, failure: string];

function alwaysAwaits(node: T.Node): boolean {
  return node.type === "AwaitExpression" || operandsOf(node).some(({ node }) => alwaysAwaits(node));
}

export class Steps {
  /** The parameter that holds `Result.gen` or `Option.gen`. */
  readonly gen: string;
  /**
   * An async body has certainly paused by now, in this round of any loop. Until then a `yield*` has
   * to pause even for a plain `Ok`, or what follows would overtake the site's caller.
   */
  hasPaused = false;

  constructor(
    readonly context: Context,
    private readonly variants: Variants,
    readonly isAsync: boolean,
    /** Code can run after a `return`, so the returned value is checked later, outside that code. */
    private readonly checksLater: boolean,
  ) {
    this.gen = context.names.fresh("gen");
  }

  callGen(name: string, ...args: T.Expression[]): T.CallExpression {
    return t.callExpression(member(t.identifier(this.gen), name), args);
  }

  /** Call this for each expression that is evaluated from here on. */
  noteAwaits(expression: T.Node): void {
    this.hasPaused ||= this.isAsync && alwaysAwaits(expression);
  }

  /** For code that may not run. */
  perhaps<Out>(write: () => Out): Out {
    const { hasPaused } = this;
    const written = write();
    this.hasPaused = hasPaused;
    return written;
  }

  /** Leaves the step for `yield* operand` in the variable `name`, or ends the body. */
  step(name: string, operand: T.Expression): T.Statement[] {
    const step = (): T.Identifier => t.identifier(name);
    const statements: T.Statement[] = [];
    const value = this.apartIfSite(operand, statements);
    if (this.isAsync) {
      const wait = (awaited: T.Expression) => t.awaitExpression(this.callGen("wait", awaited));
      this.noteAwaits(operand);
      const first = this.hasPaused ? value : wait(value);
      this.hasPaused = true;
      statements.push(
        declareLetWith(name, first),
        t.whileStatement(
          t.unaryExpression("!", this.callGen("ready", step())),
          t.expressionStatement(assign(name, wait(step()))),
        ),
      );
    } else statements.push(declareConst(name, this.callGen("step", value)));

    const success = t.stringLiteral(this.variants[0]);
    const fails = t.binaryExpression("!==", member(step(), "_variant"), success);
    const result = this.checksLater ? step() : this.callGen("fail", step());
    statements.push(t.ifStatement(fails, locatedAt(operand, t.returnStatement(result))));
    return statements.map((statement) => locatedAt(operand, statement));
  }

  /** Makes a `return` await and check its value as the generator and `gen` would have. */
  finish(statement: T.ReturnStatement): T.Statement[] {
    const statements: T.Statement[] = [];
    let value = statement.argument;
    const isProven = !!value && this.isOfKind(value);
    // Only clean-up could tell that a known value was not awaited.
    const mustAwait = this.isAsync && (!isProven || (this.checksLater && !this.hasPaused));
    const mustCheck = !isProven && !this.checksLater;
    if (value && (mustAwait || mustCheck)) value = this.apartIfSite(value, statements);
    if (value && mustAwait) value = t.awaitExpression(value);
    statement.argument = mustCheck
      ? this.callGen("end", ...(value ? [value] : []))
      : (value ?? null);
    return [...statements, statement];
  }

  /** `Ok(…)`, or a choice between such calls. */
  private isOfKind(expression: T.Node): boolean {
    const node = unwrap(expression);
    if (node.type === "ConditionalExpression") {
      return this.isOfKind(node.consequent) && this.isOfKind(node.alternate);
    }
    return this.variants.includes(this.context.outcomeMadeBy(node) ?? "");
  }

  /** As an argument of `_gen.step(…)`, a match could not become a `switch`. */
  private apartIfSite(value: T.Expression, statements: T.Statement[]): T.Expression {
    const site = this.context.siteAt(unwrap(value));
    if (!site || site.isBody) return value;
    const name = this.context.names.fresh("value");
    statements.push(declareConst(name, value));
    return t.identifier(name);
  }
}
