// The expressions that read a subject's positions, and the variables that they need.
// docs/formats.md lists what they may read from the runtime.

import type * as T from "@babel/types";
import type { Literal, Test } from "../../../../syntax/src/pattern/parse.js";
import { accessorCount } from "../../emit/variants.js";
import type { Names } from "../../tree/names.js";
import { assign, locatedAt, member, nothing } from "../../tree/nodes.js";
import { type Call, copy, type Slot, slotAt, t, unwrap } from "../../tree/syntax.js";
import { type Position, partOf, type Switch, subjectPosition } from "./tree.js";

export function literal(key: Literal): T.Expression {
  if (key === undefined) return nothing();
  if (key === null) return t.nullLiteral();
  if (typeof key === "string") return t.stringLiteral(key);
  if (typeof key === "boolean") return t.booleanLiteral(key);
  return key < 0 ? t.unaryExpression("-", t.numericLiteral(-key)) : t.numericLiteral(key);
}

/** The elements of a subject written `[a, b]`, which is then never built. */
export function elementsOf(call: Call): Slot<T.Expression>[] | undefined {
  const array = unwrap(call.arguments[0] as T.Node);
  if (array.type !== "ArrayExpression") return undefined;
  const { elements } = array;
  const isPlain = elements.every((element) => element && element.type !== "SpreadElement");
  return isPlain ? elements.map((_, index) => slotAt(elements, index)) : undefined;
}

export function operandsOf(call: Call): Slot<T.Expression>[] {
  return elementsOf(call) ?? [slotAt(call.arguments, 0)];
}

export class Reader {
  /** Set in this order, before the first test. */
  readonly constants: [name: string, value: T.Expression][] = [];
  /** Set on the way down the tree. */
  readonly variables: string[] = [];
  /** By path: the variables that hold the subject, or its elements. */
  private readonly operands = new Map<string, string>();
  /** By path and test: the variables that hold an opened value or an array. */
  private readonly holders = new Map<string, string>();

  constructor(
    private readonly call: Call,
    private readonly names: Names,
  ) {
    const elements = elementsOf(call);
    for (const [index, { node }] of operandsOf(call).entries()) {
      const { path } = elements ? partOf(subjectPosition, "length", index) : subjectPosition;
      this.operands.set(path, this.constant(names.freshFor(node), node));
    }
  }

  variable(hint: string): string {
    const name = this.names.fresh(hint);
    this.variables.push(name);
    return name;
  }

  /** `matchPattern.name(…)`. */
  runtime(name: string, args: T.Expression[]): T.Expression {
    const callee = member(copy(unwrap(this.call.callee) as T.Expression), name);
    return locatedAt(this.call, t.callExpression(callee, args));
  }

  /** Valid once the switches above this position have run. */
  value({ path, step }: Position): T.Expression {
    const operand = this.operands.get(path);
    if (operand) return t.identifier(operand);
    if (!step)
      return t.arrayExpression([...this.operands.values()].map((one) => t.identifier(one)));
    const { parent, test, index } = step;
    const holder = t.identifier(this.holder(parent, test));
    if (test === "variant" && index < accessorCount) return member(holder, `$${index}`);
    const list = test === "variant" ? member(holder, "$args") : holder;
    return t.memberExpression(list, t.numericLiteral(index), true);
  }

  /** What a switch compares with its keys. The first read also fills the position's variable. */
  discriminant({ position, test }: Switch, isFirst: boolean): T.Expression {
    if (test === "value") return this.value(position);
    const holder = this.holder(position, test);
    const held =
      isFirst && !this.operands.has(position.path)
        ? assign(holder, this.opened(position, test))
        : t.identifier(holder);
    return test === "variant" ? member(held, "_variant") : this.runtime("lengthOf", [held]);
  }

  private constant(name: string, value: T.Expression): string {
    this.constants.push([name, value]);
    return name;
  }

  private opened(position: Position, test: Test): T.Expression {
    const value = this.value(position);
    return test === "variant" ? this.runtime("open", [value]) : value;
  }

  /** An operand is opened once, up front, since many cases may switch on it. */
  private holder(position: Position, test: Test): string {
    const operand = this.operands.get(position.path);
    if (operand && test === "length") return operand;
    const key = `${position.path} ${test}`;
    const name =
      this.holders.get(key) ??
      (operand
        ? this.constant(this.names.fresh("view"), this.opened(position, test))
        : this.variable(test === "variant" ? "view" : "list"));
    this.holders.set(key, name);
    return name;
  }
}
