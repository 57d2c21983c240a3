// Reads a call's arms, or says why they are not fixed keys with function values.
import type * as T from "@babel/types";
import type { Reason } from "../../../syntax/src/reasons.js";
import type { Arm } from "../model/arm.js";
import type { Reading } from "../model/site.js";
import { asFunction, type WrittenFunction } from "../tree/functions.js";
import { type Call, unwrap } from "../tree/syntax.js";
import { armFacts } from "./arm-facts.js";

export type Property = T.ObjectProperty | T.ObjectMethod;

const largestNumericKey = 2 ** 31 - 1;

export function armOf(key: string, fn: WrittenFunction, source: T.Node, role: Arm["role"]): Arm {
  return { key, role, fn, source, facts: armFacts(fn) };
}

export function hasArguments({ arguments: args }: Call, count: number): boolean {
  return args.length === count && args.every(({ type }) => type !== "SpreadElement");
}

function keyName(key: T.Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  if (key.type === "StringLiteral") return key.value;
  if (key.type !== "NumericLiteral") return undefined;
  return Number.isInteger(key.value) && key.value <= largestNumericKey ? `${key.value}` : undefined;
}

/** Reads the keys of one object literal, in order. */
export class Keys {
  private readonly seen = new Set<string>();

  of({ computed, key }: Property): { name: string } | Reason {
    if (computed) return "computed-key";
    const name = keyName(key);
    if (name === undefined || name === "__proto__") return "unusual-key";
    if (this.seen.has(name)) return "duplicate-key";
    this.seen.add(name);
    return { name };
  }
}

/** Reads each property of an object literal of arms, and stops at the first reason. */
export function readProperties<Entry extends object>(
  argument: T.Node,
  read: (property: Property, keys: Keys) => Entry | Reason,
): Entry[] | Reason {
  const object = unwrap(argument);
  if (object.type !== "ObjectExpression") return "arms-not-literal";
  const keys = new Keys();
  const entries: Entry[] = [];
  for (const property of object.properties) {
    if (property.type === "SpreadElement") return "spread";
    if (property.type === "ObjectMethod" && property.kind !== "method") return "accessor";
    const entry = read(property, keys);
    if (typeof entry === "string") return entry;
    entries.push(entry);
  }
  return entries;
}

/** The properties of an object literal that has only fixed keys and plain values. */
export function readRecord(
  node: T.Node,
): { key: string; property: T.ObjectProperty }[] | undefined {
  const fields = readProperties(node, (property, keys) => {
    const key = keys.of(property);
    if (typeof key === "string") return key;
    return property.type === "ObjectProperty" ? { key: key.name, property } : "accessor";
  });
  return typeof fields === "string" ? undefined : fields;
}

export function functionOf(property: Property): WrittenFunction | undefined {
  return property.type === "ObjectMethod" ? property : asFunction(property.value);
}

/** `Run: (job) => …` or `_() {…}`. */
function readArm(property: Property, keys: Keys): Arm | Reason {
  const fn = functionOf(property);
  if (!fn) return "not-a-function";
  const key = keys.of(property);
  return typeof key === "string"
    ? key
    : armOf(key.name, fn, property, key.name === "_" ? "wildcard" : "arm");
}

/** For a call with `count` arguments, of which the last has an arm for each variant. */
export function readVariantArms(call: Call, count: number): Reading<undefined> | Reason {
  if (!hasArguments(call, count)) return "argument-count";
  const object = call.arguments.at(-1) as T.Node;
  const arms = readProperties(object, readArm);
  if (typeof arms === "string") return arms;
  const hasNoChoice = arms.every((arm) => arm.role === "wildcard");
  return { arms, dropped: [object], chainLength: arms.length, hasNoChoice, detail: undefined };
}
