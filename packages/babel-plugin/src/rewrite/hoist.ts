// Lifts a site out of an expression, so that it can become a `switch`. Whatever ran before the
// site is saved in a constant first, so the order of evaluation stays.
//
//   show(title(), match(…));   →   const _show = show; const _value = title();
//                                  let _result; _result = match(…);
//                                  _show(_value, _result);
import type * as T from "@babel/types";
import { save } from "../emit/lift.js";
import type { Names } from "../tree/names.js";
import { assign, declareLet, locatedAt } from "../tree/nodes.js";
import { isInert, operandsOf, shortCircuits } from "../tree/operands.js";
import { isWrapper, type Slot, slotAt, t, unwrap } from "../tree/syntax.js";
import { operandsOfSite, type Worklist } from "./worklist.js";

type Operand = Slot<T.Expression>;

export class Hoister {
  /** Variables made here. No arm can see them, so arms may always assign to them. */
  readonly results = new Set<string>();
  private readonly names: Names;

  constructor(private readonly worklist: Worklist) {
    this.names = worklist.names;
  }

  /** The statements that must run first, or nothing if `root` holds no site worth lifting. */
  hoist(root: Operand, hint = "result"): T.Statement[] | undefined {
    const node = unwrap(root.node);
    const isAssignment = node.type === "AssignmentExpression" && node.operator === "=";
    return this.lift(root, isAssignment ? unwrap(node.right) : node, hint);
  }

  /** `whole` is the statement's whole value, which is worth a `switch` whatever its arms. */
  private lift(slot: Operand, whole: T.Node, hint: string): T.Statement[] | undefined {
    const { node } = slot;
    const plan = this.worklist.planAt(node);
    if (plan && (plan.isBody || this.worklist.lacksOwnFunction(plan))) return undefined;
    if (plan && (node === whole ? plan.liftsAsWhole : plan.liftsAsPart)) {
      const result = this.names.fresh(hint);
      this.results.add(result);
      slot.set(locatedAt(node, t.identifier(result)));
      return [declareLet([result]), t.expressionStatement(assign(result, node))];
    }
    if (node.type === "AssignmentExpression" && node.operator !== "=") {
      return this.liftFromCompound(node, whole);
    }

    const operands = plan ? operandsOfSite(plan) : this.liftableOperands(node);
    for (let index = operands.length - 1; index >= 0; index--) {
      const lifted = this.lift(
        operands[index] as Operand,
        whole,
        isWrapper(node) ? hint : "result",
      );
      if (lifted) return [...operands.slice(0, index).flatMap((one) => this.save(one)), ...lifted];
    }
    return undefined;
  }

  /** `sum += site` reads `sum` first, so it becomes `sum = _sum + _result`. */
  private liftFromCompound(node: T.AssignmentExpression, whole: T.Node): T.Statement[] | undefined {
    const operator = node.operator.slice(0, -1);
    if (node.left.type !== "Identifier" || shortCircuits(node)) return undefined;
    const lifted = this.lift(slotAt(node, "right"), whole, "result");
    if (!lifted) return undefined;
    node.right = t.binaryExpression(operator as "+", { ...node.left }, node.right);
    node.operator = "=";
    return [...this.save(slotAt(node.right, "left")), ...lifted];
  }

  private save(operand: Operand): T.Statement[] {
    return isInert(operand.node) ? [] : [save(operand, this.names).declaration];
  }

  /** Tools recognise `eval(…)`, `require(…)`, `exports.x = …` and macros by their spelling. */
  private startsAtGlobal(expression: T.Node): boolean {
    const node = unwrap(expression);
    if (node.type === "MemberExpression") return this.startsAtGlobal(node.object);
    return node.type === "Identifier" && this.names.isGlobal(node.name);
  }

  /** The operands that always run, for as long as a plain constant keeps their meaning. */
  private liftableOperands(node: T.Node): Operand[] {
    const operands = operandsOf(node);
    switch (node.type) {
      case "CallExpression":
      case "NewExpression": {
        const callee = unwrap(node.callee);
        // A saved method would lose its `this`.
        const canSave =
          callee.type === "CallExpression" ||
          (callee.type === "Identifier" && !this.startsAtGlobal(callee));
        if (!canSave) return operands.slice(0, 1);
        break;
      }
      case "AssignmentExpression":
      case "MemberExpression": {
        const target = unwrap(node.type === "MemberExpression" ? node : node.left);
        if (target.type !== "MemberExpression") break;
        if (t.isSuper(target.object) || (target !== node && this.startsAtGlobal(target))) return [];
        break;
      }
      case "TemplateLiteral":
        return operands.slice(0, 1);
      case "UnaryExpression":
        return node.operator === "delete" ? [] : operands;
      // Tools know tags and `import()` by their spelling. The others can do without a `switch`.
      case "TaggedTemplateExpression":
      case "ImportExpression":
      case "OptionalCallExpression":
      case "OptionalMemberExpression":
      case "SequenceExpression":
      case "UpdateExpression":
        return [];
    }
    const end = operands.findIndex(({ use }) => use !== "value" && use !== "reference");
    return end < 0 ? operands : operands.slice(0, end);
  }
}
