// What an expression evaluates first, and in which order. To lift one operand out into statements,
// those before it must be saved.
import type * as T from "@babel/types";
import { isWrapper, type Slot, slotAt, t, unwrap } from "./syntax.js";

/** What is done with an operand before the next one is evaluated. Only a "value" just waits. */
export type Use =
  | "value"
  /** A callee, a tag, or what `delete` is given: `a.b` there is more than its value. */
  | "reference"
  /** Spread into a list. */
  | "items"
  /** Spread into an object. */
  | "entries"
  /** Turned into a string by a template. */
  | "text"
  /** Turned into a property key. */
  | "key"
  /** A value that depends on its key: see `dependsOnKey`. */
  | "keyed";

export interface Operand extends Slot<T.Expression> {
  use: Use;
}

function operand(holder: object, key: string | number, use: Use = "value"): Operand {
  return { ...slotAt(holder, key), use };
}

function listed(list: (T.Node | null)[], use?: Use): Operand[] {
  return list.flatMap((item, index) => {
    if (!item) return [];
    return item.type === "SpreadElement"
      ? operand(item, "argument", "items")
      : operand(list, index, use);
  });
}

/**
 * `{ __proto__ }` is data, but `{ __proto__: _saved }` sets the prototype. And in
 * `{ Row: class {} }` the class takes its name from the key.
 */
export function dependsOnKey({ key, value, shorthand, computed }: T.ObjectProperty): boolean {
  const name = key.type === "Identifier" ? key.name : key.type === "StringLiteral" && key.value;
  return name === "__proto__" && !computed ? shorthand : unwrap(value).type === "ClassExpression";
}

export function valueSlot(property: T.ObjectProperty): Slot<T.Expression> {
  return {
    node: property.value as T.Expression,
    set: (value) => Object.assign(property, { value, shorthand: false }),
  };
}

function propertyOperands(property: T.ObjectExpression["properties"][number]): Operand[] {
  if (property.type === "SpreadElement") return [operand(property, "argument", "entries")];
  const key = property.computed ? [operand(property, "key", "key")] : [];
  if (property.type === "ObjectMethod") return key;
  const value: Operand = {
    ...valueSlot(property),
    use: dependsOnKey(property) ? "keyed" : "value",
  };
  return [...key, value];
}

/** The operands that always run. What `a += b` reads between its two sides is not among them. */
export function operandsOf(node: T.Node): Operand[] {
  if (isWrapper(node)) return [operand(node, "expression")];
  switch (node.type) {
    case "CallExpression":
      return [operand(node, "callee", "reference"), ...listed(node.arguments)];
    case "NewExpression":
      return [operand(node, "callee"), ...listed(node.arguments)];
    case "ImportExpression":
      return [operand(node, "source"), ...(node.options ? [operand(node, "options")] : [])];
    case "TaggedTemplateExpression":
      return [operand(node, "tag", "reference"), ...listed(node.quasi.expressions)];
    case "MemberExpression":
      return [operand(node, "object"), ...(node.computed ? [operand(node, "property")] : [])];
    case "OptionalCallExpression":
      return [operand(node, "callee", "reference")];
    case "OptionalMemberExpression":
      return [operand(node, "object")];
    case "AssignmentExpression": {
      const target = unwrap(node.left);
      const parts = target.type === "MemberExpression" ? operandsOf(target) : [];
      return shortCircuits(node) ? parts : [...parts, operand(node, "right")];
    }
    case "BinaryExpression":
      return [operand(node, "left"), operand(node, "right")];
    case "LogicalExpression":
      return [operand(node, "left")];
    case "ConditionalExpression":
      return [operand(node, "test")];
    case "UnaryExpression":
      return [operand(node, "argument", node.operator === "delete" ? "reference" : "value")];
    case "UpdateExpression":
    case "AwaitExpression":
    case "YieldExpression":
      return node.argument ? [operand(node, "argument")] : [];
    case "SequenceExpression":
      return listed(node.expressions);
    case "TemplateLiteral":
      return listed(node.expressions, "text");
    case "ArrayExpression":
      return listed(node.elements);
    case "ObjectExpression":
      return node.properties.flatMap(propertyOperands);
    default:
      return [];
  }
}

export function shortCircuits({ operator }: T.AssignmentExpression): boolean {
  return ["&&=", "||=", "??="].includes(operator);
}

/** Whether evaluating it later changes nothing. */
export function isInert(expression: T.Node): boolean {
  const node = unwrap(expression);
  if (node.type === "Import" || node.type === "PrivateName") return true;
  return t.isFunction(node) || (t.isLiteral(node) && node.type !== "TemplateLiteral");
}

const firstKeys: Partial<Record<T.Node["type"], string>> = {
  ExpressionStatement: "expression",
  ReturnStatement: "argument",
  ThrowStatement: "argument",
  IfStatement: "test",
  SwitchStatement: "discriminant",
  ExportDefaultDeclaration: "declaration",
};

/** The expression that a statement evaluates first, and once. */
export function firstEvaluated(statement: T.Statement): Slot<T.Expression> | undefined {
  const key = firstKeys[statement.type];
  const root = key === undefined ? undefined : slotAt(statement, key);
  return root?.node && root;
}
