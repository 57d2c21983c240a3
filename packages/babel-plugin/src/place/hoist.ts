// Lifts a site out of an expression, so that it can become a `switch`. Whatever ran before the
// site is saved in a constant first, so the order of evaluation stays.
//
//   show(title(), match(…));   →   const _show = show; const _value = title();
//                                  let _result; _result = match(…);
//                                  _show(_value, _result);
import type * as T from "@babel/types";
import type { Site } from "../sites/site.js";
import type { Names } from "../tree/names.js";
import { assign, declareConst, declareLet, locatedAt } from "../tree/nodes.js";
import { isWrapper, type Slot, slotAt, t, unwrap } from "../tree/syntax.js";
import { wantsStatement } from "./plan.js";

type Operand = Slot<T.Expression>;

function leading(list: (T.Node | null)[]): Operand[] {
  const spread = list.findIndex((item) => item?.type === "SpreadElement");
  return list
    .slice(0, spread < 0 ? undefined : spread)
    .flatMap((item, index) => (item ? slotAt(list, index) : []));
}

function propertyValues({ properties }: T.ObjectExpression): Operand[] {
  const values: Operand[] = [];
  for (const property of properties) {
    if (property.type === "SpreadElement" || property.computed) break;
    if (property.type === "ObjectMethod") continue;
    // `{ __proto__ }` is data, but `{ __proto__: _saved }` sets the prototype. And in
    // `{ Row: class {} }` the class takes its name from the key.
    if (t.isIdentifier(property.key, { name: "__proto__" })) break;
    if (unwrap(property.value).type === "ClassExpression") break;
    values.push({
      node: property.value as T.Expression,
      set: (value) => Object.assign(property, { value, shorthand: false }),
    });
  }
  return values;
}

/** Whether evaluating it later changes nothing. */
function isInert(expression: T.Expression): boolean {
  const node = unwrap(expression);
  return t.isFunction(node) || (t.isLiteral(node) && node.type !== "TemplateLiteral");
}

export class Hoister {
  /** Variables made here. No arm can see them, so arms may always assign to them. */
  readonly results = new Set<string>();

  constructor(
    private readonly sites: Map<T.Node, Site>,
    private readonly names: Names,
  ) {}

  /** The statements that must run first, or nothing if `root` holds no site worth lifting. */
  hoist(root: Operand, hint = "result"): T.Statement[] | undefined {
    const node = unwrap(root.node);
    const isAssignment = node.type === "AssignmentExpression" && node.operator === "=";
    return this.lift(root, isAssignment ? unwrap(node.right) : node, hint);
  }

  /** `whole` is the statement's whole value, which is worth a `switch` whatever its arms. */
  private lift(slot: Operand, whole: T.Node, hint: string): T.Statement[] | undefined {
    const { node } = slot;
    const site = this.sites.get(node);
    if (site?.standsApart) return undefined;
    if (site && (node === whole || wantsStatement(site))) {
      const result = this.names.fresh(hint);
      this.results.add(result);
      slot.set(locatedAt(node, t.identifier(result)));
      return [declareLet([result]), t.expressionStatement(assign(result, node))];
    }
    if (node.type === "AssignmentExpression" && node.operator !== "=") {
      return this.liftFromCompound(node, whole);
    }

    const operands = site ? [site.module.subject(site.call)] : this.operandsOf(node);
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
    if (node.left.type !== "Identifier" || ["&&", "||", "??"].includes(operator)) return undefined;
    const lifted = this.lift(slotAt(node, "right"), whole, "result");
    if (!lifted) return undefined;
    node.right = t.binaryExpression(operator as "+", { ...node.left }, node.right);
    node.operator = "=";
    return [...this.save(slotAt(node.right, "left")), ...lifted];
  }

  private save(operand: Operand): T.Statement[] {
    if (isInert(operand.node)) return [];
    const name = this.names.freshFor(operand.node);
    operand.set(locatedAt(operand.node, t.identifier(name)));
    return [declareConst(name, operand.node)];
  }

  /** Tools recognise `eval(…)`, `require(…)`, `exports.x = …` and macros by their spelling. */
  private startsAtGlobal(expression: T.Node): boolean {
    const node = unwrap(expression);
    if (node.type === "MemberExpression") return this.startsAtGlobal(node.object);
    return node.type === "Identifier" && this.names.isGlobal(node.name);
  }

  /** The operands that always run, in order, for as long as saving them keeps their meaning. */
  private operandsOf(node: T.Node): Operand[] {
    if (isWrapper(node)) return [slotAt(node, "expression")];
    switch (node.type) {
      case "CallExpression":
      case "NewExpression": {
        const callee = unwrap(node.callee);
        // A saved method would lose its `this`.
        const canSave =
          callee.type === "CallExpression" ||
          (callee.type === "Identifier" && !this.startsAtGlobal(callee));
        return [slotAt(node, "callee"), ...(canSave ? leading(node.arguments) : [])];
      }
      case "MemberExpression":
        if (node.object.type === "Super") return [];
        return [slotAt(node, "object"), ...(node.computed ? [slotAt(node, "property")] : [])];
      case "AssignmentExpression": {
        const target = unwrap(node.left);
        if (target.type !== "MemberExpression") return [slotAt(node, "right")];
        if (target.object.type === "Super" || this.startsAtGlobal(target)) return [];
        return [...this.operandsOf(target), slotAt(node, "right")];
      }
      case "BinaryExpression":
        return node.left.type === "PrivateName"
          ? []
          : [slotAt(node, "left"), slotAt(node, "right")];
      case "LogicalExpression":
        return [slotAt(node, "left")];
      case "ConditionalExpression":
        return [slotAt(node, "test")];
      case "UnaryExpression":
        return node.operator === "delete" ? [] : [slotAt(node, "argument")];
      case "AwaitExpression":
      case "YieldExpression":
        return node.argument ? [slotAt(node, "argument")] : [];
      // A template turns each value into a string before it evaluates the next.
      case "TemplateLiteral":
        return leading(node.expressions).slice(0, 1);
      case "ArrayExpression":
        return leading(node.elements);
      case "ObjectExpression":
        return propertyValues(node);
      default:
        return [];
    }
  }
}
