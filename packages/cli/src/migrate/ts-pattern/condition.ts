// A pattern as a boolean expression, for what only a guard can say and for `isMatching`.
import type { NodePath } from "@babel/traverse";
import { type Context, leave, operandText } from "../site.js";
import { edit } from "../source/editor.js";
import { child, children, freshName, isIdentifierName, withoutTypes } from "../source/syntax.js";
import type { Literal } from "../types/type.js";
import { allIn, type Field, type Pattern, partsOf } from "./model.js";
import { knownOf } from "./values.js";

/** An expression, and the loosest operator at its top. */
export interface Condition {
  text: string;
  top: "||" | "&&" | "comparison" | "none";
}

const always: Condition = { text: "true", top: "none" };
const comparison = (text: string): Condition => ({ text, top: "comparison" });
export const grouped = ({ text, top }: Condition): string => (top === "none" ? text : `(${text})`);

export function allOf(conditions: Condition[]): Condition {
  const needed = conditions.filter((each) => each !== always);
  if (needed.length <= 1) return needed[0] ?? always;
  return {
    text: needed.map((each) => (each.top === "||" ? grouped(each) : each.text)).join(" && "),
    top: "&&",
  };
}

function anyOf(conditions: Condition[]): Condition {
  if (conditions.length === 1) return conditions[0] as Condition;
  return {
    text: conditions.map((each) => (each.top === "&&" ? grouped(each) : each.text)).join(" || "),
    top: "||",
  };
}

export const literalText = ({ style }: Context, value: Literal): string =>
  typeof value === "string" ? style.string(value) : String(value);

/** All the user's code in a pattern. A new name must not hide a name in it. */
export const codeIn = (context: Context, pattern: Pattern): string[] =>
  allIn(pattern).flatMap((part) => {
    if (part.kind === "when") return codeAround(context, part.fn);
    return part.kind === "check" ? part.test("") : "constant" in part ? part.constant.text : [];
  });

/** The body and the uses of the parameter, if a predicate is as simple as `(n) => n > 1`. */
function inlinable(fn: NodePath): { body: NodePath; uses: NodePath[] } | undefined {
  const { node } = fn;
  if (node.type !== "ArrowFunctionExpression" || node.async || node.body.type === "BlockStatement")
    return undefined;
  const [param, ...others] = children(fn, "params");
  const body = child(fn, "body");
  if (!param) return { body, uses: [] };
  const binding =
    param.node.type === "Identifier" ? fn.scope.getBinding(param.node.name) : undefined;
  const isShorthand = ({ parent }: NodePath) =>
    parent.type === "ObjectProperty" && parent.shorthand;
  if (others.length > 0 || !binding?.constant || binding.referencePaths.some(isShorthand))
    return undefined;
  return { body, uses: binding.referencePaths };
}

function codeAround(context: Context, fn: NodePath): string {
  const inline = inlinable(fn);
  return inline
    ? context.text(inline.body, ...inline.uses.map((use) => edit(use, "0")))
    : context.text(fn);
}

function predicateCall(context: Context, fn: NodePath, value: string): Condition {
  const inline = isIdentifierName(value) && inlinable(fn);
  if (!inline) {
    if (withoutTypes(fn).node.type === "MemberExpression")
      leave("a guard is a method, which a call would give a `this`");
    const known = context.source.isTypeScript ? knownOf(context, fn) : undefined;
    const takesNone = known?.kind === "function" && known.arity === 0;
    return { text: `${operandText(context, fn)}(${takesNone ? "" : value})`, top: "none" };
  }
  const text = context.text(inline.body, ...inline.uses.map((use) => edit(use, value)));
  const { node } = inline.body;
  if (/^(Call|Member|Unary)Expression$|^Identifier$/.test(node.type)) return { text, top: "none" };
  if (node.type === "BinaryExpression") return comparison(text);
  if (node.type === "LogicalExpression" && node.operator !== "??")
    return { text, top: node.operator };
  return { text: `(${text})`, top: "none" };
}

function fieldCondition(
  context: Context,
  { key, pattern, isOptional }: Field,
  value: string,
  isSure?: boolean,
): Condition {
  const name = context.style.string(key);
  const test = conditionOf(
    context,
    pattern,
    isIdentifierName(key) ? `${value}.${key}` : `${value}[${name}]`,
  );
  if (isSure || (isOptional && test === always)) return test;
  const present = comparison(`${name} in ${value}`);
  return isOptional
    ? anyOf([{ text: `!${grouped(present)}`, top: "none" }, test])
    : allOf([present, test]);
}

function everyText(
  context: Context,
  { of, pattern }: Pattern & { kind: "every" },
  value: string,
): string {
  const [key, item] = ["key", "item"].map((name) =>
    freshName(name, value, ...codeIn(context, pattern)),
  ) as [string, string];
  if (of === "array" || of === "set") {
    const items = of === "set" ? `Array.from(${value})` : value;
    return `${items}.every((${item}) => ${conditionOf(context, pattern, item).text})`;
  }
  const names = [key, of === "map" ? item : `Reflect.get(${value}, ${key})`];
  const { text } = allOf(
    partsOf(pattern).map((part, index) => conditionOf(context, part, names[index] as string)),
  );
  return of === "map"
    ? `Array.from(${value}).every(([${key}, ${item}]) => ${text})`
    : `Reflect.ownKeys(${value}).every((${key}) => ${text})`;
}

/** `value` is an expression that can be read many times. */
export function conditionOf(context: Context, pattern: Pattern, value: string): Condition {
  const of = (part: Pattern, text = value) => conditionOf(context, part, text);
  const typeIs = (word: string) => comparison(`typeof ${value} === ${context.style.string(word)}`);
  const isArray: Condition = { text: `Array.isArray(${value})`, top: "none" };
  switch (pattern.kind) {
    case "any":
      return always;
    case "literal":
      return comparison(`${value} === ${literalText(context, pattern.value)}`);
    case "constant":
      return comparison(`${value} === ${pattern.constant.text}`);
    case "instance":
      return comparison(`${value} instanceof ${pattern.constant.text}`);
    case "type":
      if (pattern.word === "nullish")
        return anyOf([comparison(`${value} === null`), comparison(`${value} === undefined`)]);
      return pattern.word === "array" ? isArray : typeIs(pattern.word);
    case "object":
      return allOf([
        ...(pattern.isSure ? [] : [typeIs("object"), comparison(`${value} !== null`)]),
        ...pattern.fields.map((field) => fieldCondition(context, field, value, pattern.isSure)),
      ]);
    case "list": {
      const { before, rest, after } = pattern;
      const middle = `${value}.slice(${before.length}${after.length > 0 ? `, -${after.length}` : ""})`;
      return allOf([
        isArray,
        comparison(`${value}.length ${rest ? ">=" : "==="} ${before.length + after.length}`),
        ...before.map((part, index) => of(part, `${value}[${index}]`)),
        ...after.map((part, index) =>
          of(part, `${value}[${value}.length - ${after.length - index}]`),
        ),
        rest && rest.kind !== "type" ? of(rest, middle) : always,
      ]);
    }
    case "not":
      if (pattern.pattern.kind === "literal")
        return comparison(`${value} !== ${literalText(context, pattern.pattern.value)}`);
      return { text: `!${grouped(of(pattern.pattern))}`, top: "none" };
    case "or":
      return anyOf(pattern.patterns.map((part) => of(part)));
    case "and":
      return allOf(pattern.patterns.map((part) => of(part)));
    case "select":
      return leave("a selection stands inside a test that needs a guard, such as P.array(…)");
    case "check": {
      const text = pattern.test(value);
      return { text, top: text.includes("&&") ? "&&" : "comparison" };
    }
    case "every":
      return { text: everyText(context, pattern, value), top: "none" };
    case "when":
      return predicateCall(context, pattern.fn, value);
  }
}
