// Walks the program and replaces each site, outermost first: an inlined arm's own sites are then
// met in their new place. It walks plain nodes, because requeueing Babel paths is far slower.
import type * as T from "@babel/types";
import { compat } from "../compat/table.js";
import { moveComments, putCommentsBefore } from "../emit/comments.js";
import type { Plan } from "../model/plan.js";
import { declareLet, indirectCall, locatedAt, oneStatement } from "../tree/nodes.js";
import {
  boundNames,
  forEachChild,
  isAnnotation,
  runsApart,
  slotAt,
  t,
  unwrap,
} from "../tree/syntax.js";
import { asExpression } from "./layout.js";
import { type Host, Lowerer } from "./lower.js";
import { operandsOfSite, type Worklist } from "./worklist.js";

interface Place {
  host: Host;
  /**
   * Declared just before the enclosing statement, so each run of it has its own. Absent where
   * there is no such statement: parameter defaults and class fields.
   */
  temporaries: string[] | undefined;
  /** In a loop's head, which runs many times for one run of its statement. */
  repeats: boolean;
}

const plainHost: Host = { isAsyncGenerator: false, isInLoop: false, labels: [] };

export class Rewriter {
  private readonly lowerer: Lowerer;

  constructor(private readonly worklist: Worklist) {
    this.lowerer = new Lowerer(worklist);
  }

  /** Returns the top-level statements that changed. */
  rewriteProgram(program: T.Program): Set<T.Statement> {
    const changed = new Set<T.Statement>();
    program.body = program.body.flatMap((statement) => {
      const pending = this.worklist.size;
      if (pending === 0) return statement;
      const rewritten = this.statement(statement, plainHost);
      if (this.worklist.size < pending) for (const part of rewritten) changed.add(part);
      return rewritten;
    });
    return changed;
  }

  private statements(list: T.Statement[], host: Host): T.Statement[] {
    return list.flatMap((statement) => this.statement(statement, host));
  }

  private statement(statement: T.Statement, host: Host): T.Statement[] {
    const lowered = this.lowerer.lower(statement, host);
    if (lowered) {
      moveComments(statement, lowered);
      return this.statements(lowered, host);
    }
    const temporaries: string[] = [];
    this.children(statement, { host, temporaries, repeats: false });
    return temporaries.length > 0 ? [declareLet(temporaries), statement] : [statement];
  }

  private children(node: T.Node, place: Place): void {
    switch (node.type) {
      case "BlockStatement":
      case "TSModuleBlock":
        node.body = this.statements(node.body, place.host);
        return;
      case "StaticBlock":
        node.body = this.statements(node.body, plainHost);
        return;
      case "SwitchCase":
        node.test &&= this.expression(node.test, place) as T.Expression;
        node.consequent = this.statements(node.consequent, place.host);
        return;
      case "LabeledStatement": {
        // Nothing may come between a label and its loop, or split Svelte's `$: x = …`.
        const labels = [...place.host.labels, node.label.name];
        this.children(node.body, { ...place, host: { ...place.host, labels } });
        return;
      }
    }

    const here = this.placeInside(node, place);
    forEachChild(node, (child, key, holder, index) => {
      const slot = slotAt<T.Node>(holder, index);
      if (runsApart(node, key)) slot.set(this.functionPart(node, child, key));
      else if (isSubstatement(child, key)) slot.set(oneStatement(this.statement(child, here.host)));
      else slot.set(this.expression(child, here));
    });
  }

  private placeInside(node: T.Node, place: Place): Place {
    if (t.isLoop(node)) return { ...place, host: { ...place.host, isInLoop: true }, repeats: true };
    return this.refusesTemporaries(node, place.host) ? { ...place, temporaries: undefined } : place;
  }

  private refusesTemporaries(node: T.Node, { isInLoop }: Host): boolean {
    if (compat.deletesVariable.appliesTo(node))
      return !!this.worklist.planAt(unwrap(node.argument));
    return isInLoop && compat.makesClosure.appliesTo(node);
  }

  private functionPart(fn: T.Node, part: T.Node, key: string): T.Node {
    const host = {
      ...plainHost,
      isAsyncGenerator: t.isFunction(fn) && !!fn.async && !!fn.generator,
    };
    if (key !== "body" || part.type === "BlockStatement") {
      return this.expression(part, { host, temporaries: undefined, repeats: false });
    }
    const returned = locatedAt(part, t.returnStatement(part as T.Expression));
    const body = this.statement(returned, host);
    if (body.length === 1 && body[0] === returned) return returned.argument as T.Expression;
    const arrow = fn as T.ArrowFunctionExpression;
    arrow.expression = false;
    const [only] = body;
    return body.length === 1 && t.isBlockStatement(only) && !redeclares(only, arrow.params)
      ? only
      : t.blockStatement(body);
  }

  private expression(node: T.Node, place: Place): T.Node {
    const plan = this.worklist.planAt(node);
    if (!plan) {
      this.children(node, place);
      return node;
    }
    const fitsHere =
      place.temporaries && plan.fitsExpression && !this.worklist.lacksOwnFunction(plan);
    const compiled = plan.isBody || fitsHere ? this.inPlace(plan, place) : this.inOwnFunction(plan);
    this.children(compiled, place);
    return compiled;
  }

  private inPlace(plan: Plan, { repeats, temporaries = [] }: Place): T.Expression {
    const layout = asExpression(plan, this.worklist.names, repeats);
    const compiled = this.worklist.writeExpression(layout, temporaries);
    const comments = plan.isPure ? (plan.call.leadingComments ?? []) : [];
    return putCommentsBefore(compiled, comments.filter(isAnnotation));
  }

  /** `((_x) => match(_x, …)).call(void 0, x)`. The operands stay outside, as they may `await`. */
  private inOwnFunction(plan: Plan): T.Expression {
    this.worklist.noteOwnFunction(plan);
    const operands = operandsOfSite(plan);
    const parameters = operands.map((operand) => {
      const name = this.worklist.names.freshFor(operand.node);
      operand.set(t.identifier(name));
      return t.identifier(name);
    });
    const call = indirectCall(
      t.arrowFunctionExpression(parameters, plan.call),
      operands.map(({ node }) => node),
    );
    // Solid's `@once` and a bundler's `#__PURE__` speak of the whole expression.
    const comments = plan.call.leadingComments ?? [];
    plan.call.leadingComments = null;
    return putCommentsBefore(locatedAt(plan.call, call), comments);
  }
}

/** Whether the block declares a parameter's name, and so cannot be that function's body. */
function redeclares(block: T.BlockStatement, parameters: T.Node[]): boolean {
  const names = parameters.flatMap(boundNames);
  const declarations = block.body.filter((statement) => t.isDeclaration(statement));
  return declarations.flatMap(boundNames).some((name) => names.includes(name));
}

/** Declarations in a `for` head or after `export` are parts of their statement, not statements. */
function isSubstatement(node: T.Node, key: string): node is T.Statement {
  return (key === "body" || key === "consequent" || key === "alternate") && t.isStatement(node);
}
