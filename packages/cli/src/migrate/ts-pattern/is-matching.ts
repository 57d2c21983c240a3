// `isMatching` becomes a plain condition, which narrows as it did.
import { type Context, leave, operandText } from "../site.js";
import { type Edit, edit } from "../source/editor.js";
import {
  annotationOf,
  argumentsOf,
  type Call,
  freshName,
  namesOf,
  typeArgumentsOf,
} from "../source/syntax.js";
import type { Type } from "../types/type.js";
import { type Condition, codeIn, conditionOf, literalText } from "./condition.js";
import { allIn, type Pattern, selecting } from "./model.js";
import type { PatternReader } from "./read-pattern.js";
import { refine } from "./refine.js";

/** The type of the values that match, as ts-pattern infers it. */
function typeText(context: Context, pattern: Pattern): string {
  const of = (part: Pattern) => typeText(context, part);
  switch (pattern.kind) {
    case "any":
      return "unknown";
    case "literal":
      return literalText(context, pattern.value);
    case "type":
      return (
        { nullish: "null | undefined", array: "unknown[]" }[pattern.word as string] ?? pattern.word
      );
    case "or":
      return pattern.patterns.map(of).join(" | ");
    case "object": {
      const fields = pattern.fields.map(
        (field) =>
          `${context.style.key(field.key)}${field.isOptional ? "?" : ""}: ${of(field.pattern)}`,
      );
      return fields.length > 0 ? `{ ${fields.join("; ")} }` : "object";
    }
    case "list":
      return `[${[...pattern.before.map(of), ...(pattern.rest ? [`...${of(pattern.rest)}`] : []), ...pattern.after.map(of)].join(", ")}]`;
    case "check":
      if (pattern.range) return "number";
      break;
    case "and": {
      const [first, ...others] = pattern.patterns;
      const [second] = others;
      if (second?.kind === "every" && second.of !== "map" && others.length === 1)
        return `${second.of === "set" ? "Set" : "Array"}<${of(second.pattern)}>`;
      if (
        first &&
        others.every((part) => part.kind === "check" && (!part.covers || first.kind === "literal"))
      )
        return of(first);
    }
  }
  return leave("the type that this isMatching() proves cannot be written out");
}

/** Marks the objects whose type already says what the pattern would test first. */
function withSureObjects(pattern: Pattern, type: Type | undefined): Pattern {
  if (pattern.kind !== "object" || !type) return pattern;
  const isSure =
    !type.isOpen &&
    type.kinds.every((kind) => kind === "object") &&
    pattern.fields.every(({ key }) => type.requires(key));
  if (!isSure) return pattern;
  const fields = pattern.fields.map((field) => ({
    ...field,
    pattern: withSureObjects(field.pattern, type.field(field.key)),
  }));
  return { kind: "object", fields, isSure };
}

const takesAnyExpression =
  /^(If|While|DoWhile|Return|Expression)Statement$|^(VariableDeclarator|JSXExpressionContainer|ObjectProperty|ArrayExpression|ArrowFunctionExpression|TemplateLiteral)$/;

/** Puts an expression in the place of the call, in brackets if what is around binds tighter. */
function inPlace(call: Call, text: string, top: Condition["top"] | "=>"): Edit[] {
  const { parent, node, listKey } = call;
  const operator = parent.type === "LogicalExpression" ? parent.operator : undefined;
  const isFree =
    top === "none" ||
    listKey === "arguments" ||
    !!node.extra?.parenthesized ||
    takesAnyExpression.test(parent.type) ||
    (top !== "=>" && parent.type === "ConditionalExpression") ||
    (operator !== undefined && (top === "comparison" || top === operator));
  return [edit(call, isFree ? text : `(${text})`)];
}

export function convertIsMatching(context: Context, reader: PatternReader, call: Call): Edit[] {
  const [written, value, ...extra] = argumentsOf(call);
  if (
    !written ||
    extra.length > 0 ||
    typeArgumentsOf(call).length > 0 ||
    value?.isSpreadElement()
  ) {
    return leave("the arguments of isMatching() are spread, or are not the usual ones");
  }
  const type = () => value && context.typeOf(value);
  const pattern = refine(context, selecting(reader.pattern(written), []), type, false);
  const { isTypeScript } = context.source;
  const hasPredicate = allIn(pattern).some(({ kind }) => kind === "when");
  const asBoolean = (text: string) => (hasPredicate ? `Boolean(${text})` : text);
  const name = freshName("value", ...codeIn(context, pattern));
  context.accept("getters");
  if (!value) {
    if (reader.readsVariables)
      leave("the pattern holds a variable, which would be read at each call");
    const head = isTypeScript
      ? `(${name}: unknown): ${name} is ${typeText(context, pattern)}`
      : `(${name})`;
    return inPlace(call, `${head} => ${asBoolean(conditionOf(context, pattern, name).text)}`, "=>");
  }
  if (!namesOf(value)) return leave("isMatching() is given a computed value: give it a name");
  const isUnknown = annotationOf(value)?.type === "TSUnknownKeyword" || type()?.isUnknown;
  if (
    isTypeScript &&
    isUnknown &&
    allIn(pattern).some(({ kind }) => /^(object|list|every)$/.test(kind))
  ) {
    leave(
      "a condition would not give an unknown value this type: describe it for rusty-enum/schema",
    );
  }
  const condition = conditionOf(
    context,
    withSureObjects(pattern, type()),
    operandText(context, value),
  );
  return inPlace(call, asBoolean(condition.text), hasPredicate ? "none" : condition.top);
}
