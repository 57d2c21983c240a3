// Lifts each `yield*` out of an expression. What ran before it is saved, and a branch becomes an `if`.
//
//   a() + (ok && (yield* b))   →   const _value = a();
//                                  let _result = ok;
//                                  if (_result) { <step>; _result = _b._data; }
//                                  and then `_value + _result`
import type * as T from "@babel/types";
import { commentsOn, putCommentsBefore } from "../../emit/comments.js";
import { save } from "../../emit/lift.js";
import type { Names } from "../../tree/names.js";
import {
  assign,
  declareLet,
  declareLetWith,
  locatedAt,
  member,
  nothing,
} from "../../tree/nodes.js";
import {
  dependsOnKey,
  isInert,
  type Operand,
  operandsOf,
  shortCircuits,
} from "../../tree/operands.js";
import { copy, type Slot, slotAt, t, unwrap } from "../../tree/syntax.js";
import { splitChain } from "./chains.js";
import { holdsYield, isChainLink } from "./read-body.js";
import type { Steps } from "./steps.js";

/** Not `== null`, which `document.all` passes. */
function isNullish(name: string): T.Expression {
  const equals = (value: T.Expression) => t.binaryExpression("===", t.identifier(name), value);
  return t.logicalExpression("||", equals(t.nullLiteral()), equals(nothing()));
}

/** The test under which `name && …`, `name || …` or `name ?? …` goes on to its right side. */
function goesOn(operator: string, name: string): T.Expression {
  if (operator === "??") return isNullish(name);
  return operator === "&&" ? t.identifier(name) : t.unaryExpression("!", t.identifier(name));
}

function textOf(value: T.Expression): T.Expression {
  const empty = (isTail: boolean) => t.templateElement({ raw: "", cooked: "" }, isTail);
  return t.templateLiteral([empty(false), empty(true)], [value]);
}

/** Writes `{ __proto__ }` as `{ ["__proto__"]: __proto__ }`, and `{ Row: class {} }` as a spread. */
function savable<Property extends T.Node>(property: Property): Property | T.SpreadElement {
  if (!t.isObjectProperty(property) || !dependsOnKey(property)) return property;
  if (!property.shorthand) return t.spreadElement(t.objectExpression([property]));
  return { ...property, key: t.stringLiteral("__proto__"), computed: true, shorthand: false };
}

/** `` ((...args) => args)`…` ``: what a tag would be given. */
function tagArguments(node: T.TaggedTemplateExpression, name: string): T.Expression {
  const collect = t.arrowFunctionExpression(
    [t.restElement(t.identifier(name))],
    t.identifier(name),
  );
  return t.taggedTemplateExpression(collect, node.quasi);
}

export class ExpressionLifter {
  private readonly names: Names;
  /** Temporaries made here, which keep their value once they are used. */
  private readonly settled: Set<string>;
  private statements: T.Statement[] = [];

  constructor(private readonly steps: Steps) {
    this.names = steps.context.names;
    this.settled = new Set([steps.gen]);
  }

  /** The statements that must run first, and what is left of the expression after them. */
  lift(node: T.Expression, hint?: string): { statements: T.Statement[]; value: T.Expression } {
    const outer = this.statements;
    const statements: T.Statement[] = [];
    this.statements = statements;
    const value = this.rest(node, hint);
    this.statements = outer;
    return { statements, value };
  }

  private rest(node: T.Expression, hint?: string): T.Expression {
    if (!holdsYield(node)) return node;
    const site = this.steps.context.siteAt(node);
    if (site) {
      this.liftOperands(site.operands.map((operand) => ({ ...operand, use: "value" })));
      return node;
    }
    switch (node.type) {
      case "YieldExpression":
        return this.fromYield(node, hint);
      case "LogicalExpression":
        if (!holdsYield(node.right)) break;
        return this.shortCircuit(node.operator, this.rest(node.left), node.right);
      case "ConditionalExpression":
        if (!holdsYield(node.consequent) && !holdsYield(node.alternate)) break;
        return this.choice(node);
      case "AssignmentExpression":
        if (node.operator === "=" || !holdsYield(node.right)) break;
        return this.compound(node);
      case "CallExpression":
        if (!node.arguments.some(holdsYield) || !this.losesReceiver(node.callee, node)) break;
        return this.rest(this.detached(node));
      case "TaggedTemplateExpression":
        if (!holdsYield(node.quasi) || !this.losesReceiver(node.tag, node)) break;
        return this.rest(this.detached(node));
      case "ObjectExpression":
        if (node.properties.length > 1) node.properties = node.properties.map(savable);
        break;
      default:
        if (isChainLink(node)) return this.chain(node);
    }
    this.liftOperands(operandsOf(node), node);
    return node;
  }

  private fromYield(node: T.YieldExpression, hint: string | undefined): T.Expression {
    const written = unwrap(node.argument as T.Expression);
    const awaited = written.type === "AwaitExpression" ? unwrap(written.argument) : written;
    const namesake = awaited.type === "CallExpression" ? awaited.callee : awaited;
    const name = hint ? this.names.fresh(hint) : this.names.freshFor(namesake);
    const operand = this.rest(node.argument as T.Expression);
    const statements = this.steps.step(name, operand);
    putCommentsBefore(statements[0] as T.Statement, commentsOn(node));
    this.statements.push(...statements);
    return locatedAt(node, member(t.identifier(name), "_data"));
  }

  private liftOperands(operands: Operand[], parent?: T.Node): void {
    const last = operands.map(({ node }) => holdsYield(node)).lastIndexOf(true);
    operands.slice(0, last + 1).forEach((operand, index) => {
      const { node, use } = operand;
      const was = unwrap(node);
      const value = this.rest(node);
      // `(yield* f)()` must not call `_f._data` as a method, nor `delete` take it for a property.
      const is = unwrap(value);
      const becameReference = is !== was && (t.isMemberExpression(is) || t.isIdentifier(is));
      const needsWrap = use === "reference" && becameReference;
      operand.node = needsWrap ? t.sequenceExpression([t.numericLiteral(0), value]) : value;
      operand.set(operand.node);
      if (index < last && !(use === "reference" && this.staysCallee(value, parent))) {
        this.keep(operand);
      }
    });
  }

  /** Does now what the operand's place would do with it. */
  private keep(operand: Operand): void {
    const { node, use } = operand;
    if (use === "items") this.saveAs(operand, t.arrayExpression([t.spreadElement(node)]));
    else if (use === "entries") this.saveAs(operand, t.objectExpression([t.spreadElement(node)]));
    else if (isInert(node) || (node.type === "ThisExpression" && use === "value")) return;
    else if (use === "text") this.saveAs(operand, textOf(node));
    else if (use === "key") this.saveAs(operand, this.steps.callGen("key", node));
    else if (!this.isSettled(node)) this.saveAs(operand, node);
  }

  private saveAs(slot: Slot<T.Expression>, value: T.Expression): string {
    const { name, declaration } = save(slot, this.names, value);
    this.settled.add(name);
    this.statements.push(declaration);
    return name;
  }

  private isSettled(node: T.Node): boolean {
    return node.type === "Identifier" && this.settled.has(node.name);
  }

  /** Our own functions never change, and bundlers find `require(…)` by its spelling. */
  private staysCallee(callee: T.Node, call: T.Node | undefined): boolean {
    const node = unwrap(callee);
    if (t.isMemberExpression(node) && t.isIdentifier(node.object, { name: this.steps.gen })) {
      return true;
    }
    if (t.isIdentifier(node, { name: "require" })) return this.names.isGlobal("require");
    return !!call && this.steps.context.outcomeMadeBy(call) !== undefined;
  }

  private losesReceiver(callee: T.Node, call: T.Node): boolean {
    return unwrap(callee).type === "MemberExpression" && !this.staysCallee(callee, call);
  }

  /** Evaluates the object and the key of `a[b]`, so that it can be written more than once. */
  private pin(target: T.MemberExpression): void {
    for (const operand of operandsOf(target)) {
      operand.node = this.rest(operand.node);
      operand.set(operand.node);
      const node = unwrap(operand.node);
      const isFixed =
        t.isThisExpression(node) || t.isStringLiteral(node) || t.isNumericLiteral(node);
      if (!isFixed && !this.isSettled(node)) this.saveAs(operand, operand.node);
    }
  }

  /** Reads the method of `a.b(…)` now, and gives `_gen.apply(_b, _a, […])`. */
  private detached(node: T.CallExpression | T.TaggedTemplateExpression): T.CallExpression {
    const isCall = node.type === "CallExpression";
    const callee = unwrap(isCall ? node.callee : node.tag) as T.MemberExpression;
    this.pin(callee);
    const args = isCall
      ? t.arrayExpression(node.arguments as T.Expression[])
      : tagArguments(node, this.names.fresh("args"));
    const applied = this.steps.callGen("apply", callee, copy(callee.object), args);
    this.saveAs(slotAt(applied.arguments, 0), callee);
    return locatedAt(node, applied);
  }

  /** Declares a variable that the branches after it assign. */
  private result(first?: T.Expression): string {
    const name = this.names.fresh("result");
    const declaration = first ? declareLetWith(name, first) : declareLet([name]);
    this.settled.add(name);
    this.statements.push(declaration);
    return name;
  }

  private branch(result: string, node: T.Expression): T.Statement {
    const { statements, value } = this.steps.perhaps(() => this.lift(node));
    return t.blockStatement([...statements, t.expressionStatement(assign(result, value))]);
  }

  private shortCircuit(operator: string, left: T.Expression, right: T.Expression): T.Expression {
    const result = this.result(left);
    this.statements.push(t.ifStatement(goesOn(operator, result), this.branch(result, right)));
    return t.identifier(result);
  }

  private choice({ test, consequent, alternate }: T.ConditionalExpression): T.Expression {
    const condition = this.rest(test);
    const result = this.result();
    const branches = [this.branch(result, consequent), this.branch(result, alternate)] as const;
    this.statements.push(t.ifStatement(condition, ...branches));
    return t.identifier(result);
  }

  /** `a += b` is `a = a + b`, and `a ||= b` is `a || (a = b)`, once `a` can be written twice. */
  private compound(node: T.AssignmentExpression): T.Expression {
    const target = unwrap(node.left) as T.Identifier | T.MemberExpression;
    if (target.type === "MemberExpression") this.pin(target);
    const operator = node.operator.slice(0, -1);
    const assigned = (value: T.Expression) =>
      locatedAt(node, t.assignmentExpression("=", target, value));
    if (shortCircuits(node)) return this.shortCircuit(operator, copy(target), assigned(node.right));
    return this.rest(assigned(t.binaryExpression(operator as "+", copy(target), node.right)));
  }

  /** `a?.b(yield* c)` runs the rest of the chain in an `if`. */
  private chain(node: T.Expression): T.Expression {
    const split = splitChain(node);
    if (!split) {
      this.liftOperands(operandsOf(node));
      return node;
    }
    const { whole, link } = split;
    let tested: string;
    if (link.node.type === "CallExpression" && t.isMemberExpression(unwrap(link.node.callee))) {
      const applied = this.detached(link.node);
      link.set(applied);
      tested = (applied.arguments[0] as T.Identifier).name;
    } else {
      const head = operandsOf(link.node)[0] as Operand;
      tested = this.saveAs(head, this.rest(head.node));
    }
    const result = this.result();
    const isPresent = t.unaryExpression("!", isNullish(tested));
    this.statements.push(t.ifStatement(isPresent, this.branch(result, whole.node)));
    return t.identifier(result);
  }
}
