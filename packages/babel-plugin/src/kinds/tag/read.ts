// Reads a call of `matchTag`.
import type * as T from "@babel/types";
import type { Literal } from "../../../../syntax/src/pattern/model.js";
import type { Reason } from "../../../../syntax/src/reasons.js";
import {
  armOf,
  functionOf,
  hasArguments,
  type Keys,
  type Property,
  readProperties,
} from "../../analyze/read-arms.js";
import type { Arm } from "../../model/arm.js";
import type { Reading } from "../../model/site.js";
import { valueSlot } from "../../tree/operands.js";
import { type Call, literalText, type Slot, slotAt, t, unwrap } from "../../tree/syntax.js";

export interface Entry {
  /** Absent for a constant, as in `[Role.Admin]`. */
  key: string | undefined;
  /** Its place among the site's arms. Absent for an arm given by name, as in `log: render`. */
  arm: number | undefined;
}

export interface TagPlan {
  /** Absent where the subject is its own tag. */
  field: string | undefined;
  entries: Entry[];
  /** Each key's tags, if the keys spell them all. Otherwise the runtime picks the arm. */
  tags: Literal[][] | undefined;
}

const wordTags = new Map<string, Literal>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
]);

/** The tags whose text is `key`. Nothing for a number that is harder to write than an integer. */
function tagsOf(key: string | undefined): Literal[] | undefined {
  if (key === undefined) return undefined;
  if (wordTags.has(key)) return [wordTags.get(key), key];
  if (/^(0|-?[1-9]\d{0,14})$/.test(key)) return [Number(key), key];
  return /^(-?\d[\d.e+-]*|-?Infinity|NaN)$/.test(key) ? undefined : [key];
}

/** `name`, `this.name` or `a.b.c`. */
function isNamePath(expression: T.Node): boolean {
  const node = unwrap(expression);
  if (node.type !== "MemberExpression") return node.type === "Identifier";
  return !node.computed && (t.isThisExpression(unwrap(node.object)) || isNamePath(node.object));
}

/** A host may have put an enum member's value in its place already. */
function isConstant(expression: T.Node): boolean {
  const node = unwrap(expression);
  const unsigned = t.isUnaryExpression(node, { operator: "-" }) ? node.argument : node;
  const isScalar =
    t.isNumericLiteral(unsigned) || t.isBooleanLiteral(node) || t.isNullLiteral(node);
  return isScalar || literalText(node) !== undefined || isNamePath(node);
}

function readEntry(property: Property, keys: Keys, arms: Arm[]): Entry | Reason {
  const fn = functionOf(property);
  if (!fn && !isNamePath((property as T.ObjectProperty).value)) return "not-a-function";
  const key = property.computed && isConstant(property.key) ? undefined : keys.of(property);
  if (typeof key === "string") return key;
  if (fn) arms.push(armOf(key?.name ?? "", fn, property, "arm"));
  return { key: key?.name, arm: fn && arms.length - 1 };
}

function fieldName(argument: T.Node): string | undefined {
  const node = unwrap(argument);
  const isIndex =
    node.type === "NumericLiteral" && Number.isInteger(node.value) && node.value < 2 ** 31;
  return isIndex ? `${node.value}` : literalText(node);
}

export function read(call: Call): Reading<TagPlan> | Reason {
  if (!hasArguments(call, 2) && !hasArguments(call, 3)) return "argument-count";
  const hasField = call.arguments.length === 3;
  const field = hasField ? fieldName(call.arguments[1] as T.Node) : undefined;
  if (hasField && field === undefined) return "dynamic-field";

  const arms: Arm[] = [];
  const object = call.arguments.at(-1) as T.Node;
  const entries = readProperties(object, (property, keys) => readEntry(property, keys, arms));
  if (typeof entries === "string") return entries;
  const tags = entries.map(({ key }) => tagsOf(key));
  return {
    arms,
    dropped: call.arguments.slice(1),
    chainLength: tags.reduce((sum, some) => sum + (some?.length ?? 1), 0),
    hasNoChoice: entries.every(({ key }) => key === "_") || (entries.length === 1 && !tags[0]),
    detail: { field, entries, tags: tags.every((some) => some !== undefined) ? tags : undefined },
  };
}

export function propertiesOf(call: Call): Property[] {
  return (unwrap(call.arguments.at(-1) as T.Node) as T.ObjectExpression).properties as Property[];
}

/** The subject, and then each constant key and each arm given by name. */
export function operands(call: Call, { entries }: TagPlan): Slot<T.Expression>[] {
  const inArms = propertiesOf(call).flatMap((property, index) => {
    const { key, arm } = entries[index] as Entry;
    return [
      ...(key === undefined ? [slotAt(property, "key")] : []),
      ...(arm === undefined ? [valueSlot(property as T.ObjectProperty)] : []),
    ];
  });
  return [slotAt(call.arguments, 0), ...inArms];
}
