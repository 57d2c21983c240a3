// The expressions that read a subject's positions and ask about them, and the variables that they
// need. docs/formats.md lists what they may read from the runtime.
import type * as T from "@babel/types";
import type { Literal } from "../../../../syntax/src/pattern/model.js";
import { callRuntime } from "../../emit/runtime.js";
import { accessorCount } from "../../emit/variants.js";
import type { Layout } from "../../model/plan.js";
import type { Names } from "../../tree/names.js";
import { allOf, anyOf, assign, field, hasType, isSame, literal, member } from "../../tree/nodes.js";
import { t } from "../../tree/syntax.js";
import {
  type Check,
  isCheck,
  type Measure,
  type Position,
  type Primitive,
  partOf,
  type Question,
  subjectPosition,
} from "./primitives.js";
import { operands, type PatternPlan } from "./read.js";
import { stepsInto } from "./subject.js";
import { branchesOf, type Fork, reads } from "./tree.js";

/** A variable holds a value opened as an enum, or the value itself. */
type Holding = "view" | "value";

export class Reader {
  /** Set in this order, before the first test. */
  readonly constants: [name: string, value: T.Expression][] = [];
  /** Set on the way down the tree. */
  readonly variables: string[] = [];
  /** By path: the variables that hold the subject, or its parts. */
  private readonly operands = new Map<string, string>();
  /** By key: the variables that hold the third argument's values. */
  private readonly given = new Map<string, string>();
  private readonly holders = new Map<string, string>();
  /** The paths of the fields that their variables hold already, where code is now being written. */
  private readonly filled = new Set<string>();

  constructor(
    private readonly layout: Layout<PatternPlan>,
    private readonly names: Names,
  ) {
    const { subject, constants } = layout.detail;
    const positions =
      subject.is === "built"
        ? [subjectPosition]
        : stepsInto(subject).map((step) => partOf(subjectPosition, step));
    for (const [index, { node }] of operands(layout.call, layout.detail).entries()) {
      const name = this.constant(names.freshFor(node), node);
      const position = positions[index];
      if (position) this.operands.set(position.path, name);
      else this.given.set(constants[index - positions.length] as string, name);
    }
  }

  variable(name: string): string {
    this.variables.push(name);
    return name;
  }

  /** Valid once the forks above this position have run. */
  value(position: Position): T.Expression {
    const { path, from } = position;
    const operand = this.filled.has(path)
      ? this.holder(position, "value", "")
      : this.operands.get(path);
    if (operand) return t.identifier(operand);
    if (!from) return this.wholeSubject();
    const { parent, step } = from;
    const holding = step.to === "argument" || step.to === "arguments" ? "view" : "value";
    const holder = (): T.Expression => t.identifier(this.holder(parent, holding, "list"));
    const at = (list: T.Expression, index: T.Expression) => t.memberExpression(list, index, true);
    switch (step.to) {
      case "argument":
        if (step.index < accessorCount) return member(holder(), `$${step.index}`);
        return at(member(holder(), "$args"), literal(step.index));
      case "arguments":
        return member(holder(), "$args");
      case "element":
        return at(holder(), literal(step.index));
      case "element-from-end":
        return at(
          holder(),
          t.binaryExpression("-", member(holder(), "length"), literal(step.count)),
        );
      case "slice": {
        const bounds = step.after > 0 ? [step.before, -step.after] : [step.before];
        return t.callExpression(member(holder(), "slice"), bounds.map(literal));
      }
      case "field":
        return field(holder(), step.key);
    }
  }

  /**
   * Writes a fork: its question, and then with `write` all that is below it. A field is read once on
   * the way down, since reading one from objects of many shapes is slow.
   */
  at<Out>(fork: Fork, write: (asked: T.Expression) => Out): Out {
    const { position, question } = fork;
    const isNewField = position.from?.step.to === "field" && !this.filled.has(position.path);
    const isReadAgain =
      isNewField &&
      question.ask === "value" &&
      branchesOf(fork).some((one) => reads(one, position));
    let asked: T.Expression;
    if (isCheck(question)) asked = this.check(position, question);
    else if (isReadAgain) asked = this.held(position, "value", hintFor(position), true);
    else asked = this.measure(position, question, true);

    const fills = isReadAgain || (isNewField && holdsItsValue(question));
    if (fills) this.filled.add(position.path);
    const written = write(asked);
    if (fills) this.filled.delete(position.path);
    return written;
  }

  /** The test for one case of a fork. Only the fork's first test evaluates `asked`. */
  takes(
    { position, question }: Fork,
    keys: Literal[],
    asked: T.Expression | undefined,
  ): T.Expression {
    if (isCheck(question)) return asked as T.Expression;
    return anyOf(
      keys.map((key, at) =>
        isSame((at === 0 && asked) || this.measure(position, question, false), literal(key)),
      ),
    );
  }

  /** What a `switch` compares with its keys. The first read also fills the position's variable. */
  private measure(position: Position, { ask }: Measure, isFirst: boolean): T.Expression {
    if (ask === "value") return this.value(position);
    if (ask === "variant") return member(this.held(position, "view", "view", isFirst), "_variant");
    return callRuntime(this.layout, this.names, "lengthOf", [
      this.held(position, "value", "list", isFirst),
    ]);
  }

  /** The test of an `if`. It fills the position's variable if its parts may be read next. */
  private check(position: Position, check: Check): T.Expression {
    const held = (isFirst: boolean) => this.held(position, "value", hintFor(position), isFirst);
    switch (check.ask) {
      case "type":
        if (check.name !== "object") return hasType(this.value(position), check.name);
        return allOf([
          hasType(held(true), "object"),
          t.binaryExpression("!==", held(false), t.nullLiteral()),
        ]);
      case "min-length":
        return t.binaryExpression(
          ">=",
          this.measure(position, { ask: "length" }, true),
          literal(check.count),
        );
      case "range": {
        const tests = [hasType(held(true), "number")];
        const { from, to, inclusive } = check;
        if (from !== undefined) tests.push(t.binaryExpression(">=", held(false), literal(from)));
        if (to !== undefined)
          tests.push(t.binaryExpression(inclusive ? "<=" : "<", held(false), literal(to)));
        return allOf(tests);
      }
      case "has":
        return t.binaryExpression("in", literal(check.key), held(false));
      case "constant":
        return isSame(this.value(position), this.constantAt(check.path));
      case "instance":
        return t.binaryExpression("instanceof", this.value(position), this.constantAt(check.path));
      case "all":
        return this.formula(check.parts);
      case "not":
        return t.unaryExpression("!", this.formula(check.parts));
    }
  }

  /** Whether all the primitives hold, as one expression. */
  private formula(primitives: Primitive[]): T.Expression {
    const tests = primitives.flatMap((one) => {
      if (one.type === "bind") return [];
      if (one.type === "either") return anyOf(one.alternatives.map((parts) => this.formula(parts)));
      const { position, question, key } = one;
      if (isCheck(question)) return this.check(position, question);
      return isSame(this.measure(position, question, true), literal(key));
    });
    return tests.length > 0 ? allOf(tests) : literal(true);
  }

  private constantAt([first, ...rest]: string[]): T.Expression {
    return rest.reduce<T.Expression>(
      (owner, key) => field(owner, key),
      t.identifier(this.given.get(first as string) as string),
    );
  }

  private wholeSubject(): T.Expression {
    const { subject } = this.layout.detail;
    const parts = [...this.operands.values()].map((name) => t.identifier(name));
    if (subject.is !== "fields") return t.arrayExpression(parts);
    return t.objectExpression(
      parts.map((part, index) => t.objectProperty(literal(subject.keys[index]), part)),
    );
  }

  private constant(name: string, value: T.Expression): string {
    this.constants.push([name, value]);
    return name;
  }

  private content(position: Position, holding: Holding): T.Expression {
    const value = this.value(position);
    return holding === "view" ? callRuntime(this.layout, this.names, "open", [value]) : value;
  }

  /** An operand is opened once, up front, unless a guard could change what the view has copied. */
  private isFilledUpFront({ path }: Position, holding: Holding): boolean {
    return this.operands.has(path) && (holding === "value" || !this.layout.detail.hasGuards);
  }

  private held(position: Position, holding: Holding, hint: string, isFirst: boolean): T.Expression {
    const holder = this.holder(position, holding, hint);
    const isFilled =
      this.isFilledUpFront(position, holding) ||
      (holding === "value" && this.filled.has(position.path));
    return isFirst && !isFilled
      ? assign(holder, this.content(position, holding))
      : t.identifier(holder);
  }

  private holder(position: Position, holding: Holding, hint: string): string {
    const key = `${holding} ${position.path}`;
    const known =
      (holding === "value" && this.operands.get(position.path)) || this.holders.get(key);
    if (known) return known;
    const name = this.names.fresh(holding === "view" ? "view" : hint);
    this.holders.set(key, name);
    return this.isFilledUpFront(position, holding)
      ? this.constant(name, this.content(position, holding))
      : this.variable(name);
  }
}

function holdsItsValue(question: Question): boolean {
  if (question.ask === "type") return question.name === "object";
  return question.ask === "range" || question.ask === "length" || question.ask === "min-length";
}

/** `_user` for the field `user`. */
function hintFor({ from }: Position): string {
  return from?.step.to === "field" && /^[a-z]\w*$/i.test(from.step.key) ? from.step.key : "part";
}
