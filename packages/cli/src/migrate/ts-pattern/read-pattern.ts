// From the syntax of a pattern to its model.
import type { NodePath } from "@babel/traverse";
import { literalOf } from "../declarations.js";
import { type Context, leave, operandText } from "../site.js";
import {
  argumentsOf,
  child,
  children,
  isFunctionLiteral,
  keyOf,
  namesOf,
  typeArgumentsOf,
  withoutTypes,
} from "../source/syntax.js";
import {
  allIn,
  anonymous,
  anything,
  type Field,
  type Pattern,
  selecting,
  selectionsIn,
  type TypeWord,
} from "./model.js";
import { constantOf, knownOf, namedPattern, sameAs, stableNames } from "./values.js";

/** The export of ts-pattern that a node stands for. */
export type Exports = (path: NodePath) => string | undefined;

/** A pattern, with what ts-pattern keeps only on the outermost call that made it. */
interface Read {
  pattern: Pattern;
  isOptional?: boolean;
  /** The type whose methods, such as `startsWith`, can follow. */
  word?: string;
}

const isType = (word: TypeWord): Pattern => ({ kind: "type", word });
const not = (pattern: Pattern): Pattern => ({ kind: "not", pattern });
const and = (...patterns: Pattern[]): Pattern => ({
  kind: "and",
  patterns: patterns.flatMap((each) => (each.kind === "and" ? each.patterns : [each])),
});
const or = (...patterns: Pattern[]): Pattern => ({ kind: "or", patterns });
const isGlobal = (name: string): Pattern => ({
  kind: "instance",
  constant: { text: name, names: [name], alias: name },
});

const wildcards = new Map<string, Pattern>([
  ...["_", "any", "unknown"].map((name) => [name, anything] as const),
  ...(["string", "number", "boolean", "bigint", "symbol", "nullish"] as const).map(
    (word) => [word, isType(word)] as const,
  ),
  ["nonNullable", not(isType("nullish"))],
]);

type Test = (value: string, a: string, b: string) => string;

/** The methods of `P.string`, `P.number` and `P.bigint`. */
const tests = new Map<string, Test>([
  ["startsWith", (value, a) => `${value}.startsWith(${a})`],
  ["endsWith", (value, a) => `${value}.endsWith(${a})`],
  ["includes", (value, a) => `${value}.includes(${a})`],
  [
    "regex",
    (value, a) => (a.startsWith("/") ? `${a}.test(${value})` : `${value}.match(${a}) !== null`),
  ],
  ["minLength", (value, a) => `${value}.length >= ${a}`],
  ["maxLength", (value, a) => `${value}.length <= ${a}`],
  ["length", (value, a) => `${value}.length === ${a}`],
  ["between", (value, a, b) => `${value} >= ${a} && ${value} <= ${b}`],
  ["lt", (value, a) => `${value} < ${a}`],
  ["gt", (value, a) => `${value} > ${a}`],
  ["lte", (value, a) => `${value} <= ${a}`],
  ["gte", (value, a) => `${value} >= ${a}`],
  ["int", (value) => `Number.isInteger(${value})`],
  ["finite", (value) => `Number.isFinite(${value})`],
  ["positive", (value) => `${value} > 0`],
  ["negative", (value) => `${value} < 0`],
]);

export const isPlainNumber = (value: unknown): value is number =>
  typeof value === "number" && /^-?\d+(\.\d+)?$/.test(String(value));

function rangeFor(method: string, limits: unknown[]): string | undefined {
  if (!limits.every(isPlainNumber)) return undefined;
  const [a = 0, b = 0] = limits;
  if (method === "between") return a <= b ? `${a}..=${b}` : undefined;
  return { lt: `..${a}`, negative: "..0", lte: `..=${a}`, gte: `${a}..` }[method];
}

function optional(pattern: Pattern): Pattern {
  if (pattern.kind === "select") return { ...pattern, pattern: optional(pattern.pattern) };
  return pattern.kind === "any" ? pattern : or({ kind: "literal", value: undefined }, pattern);
}

export class PatternReader {
  /** Whether some pattern depends on a value that could change. */
  readsVariables = false;

  constructor(
    private readonly context: Context,
    private readonly exportAt: Exports,
  ) {}

  pattern(path: NodePath): Pattern {
    return this.read(path).pattern;
  }

  predicate(fn: NodePath): Pattern {
    const inner = withoutTypes(fn);
    if (!isFunctionLiteral(inner)) {
      if (!namesOf(fn)) leave("a guard is computed in place: give it a name");
      stableNames(fn);
    }
    const known = this.context.source.isTypeScript ? knownOf(this.context, fn) : undefined;
    return {
      kind: "when",
      fn,
      mayNarrow: known?.kind === "function" ? known.isPredicate : !!known,
    };
  }

  private read(expression: NodePath): Read {
    const path = withoutTypes(expression);
    const literal = literalOf(path);
    if (literal) {
      const [value] = literal;
      const isOdd = Number.isNaN(value) || Object.is(value, -0);
      return { pattern: isOdd ? sameAs(this.context.text(path)) : { kind: "literal", value } };
    }
    if (this.isBigInt(path)) {
      const constant = { text: this.context.text(path), alias: "big" };
      return { pattern: { kind: "constant", constant, mayBeUndefined: false } };
    }
    if (path.node.type === "ObjectExpression") {
      return { pattern: { kind: "object", fields: this.fields(path) } };
    }
    if (path.node.type === "ArrayExpression") return { pattern: this.list(path) };
    const made = this.madeWithP(path);
    if (made) return made;
    const pattern = namedPattern(this.context, expression);
    this.readsVariables ||= !(pattern.kind === "constant" && pattern.value);
    return { pattern };
  }

  private isBigInt({ node }: NodePath): boolean {
    return (
      (node.type === "UnaryExpression" && node.operator === "-" ? node.argument : node).type ===
      "BigIntLiteral"
    );
  }

  private fields(object: NodePath): Field[] {
    const fields = children(object, "properties").map((property) => {
      const key = property.node.type === "ObjectProperty" ? keyOf(property) : undefined;
      if (key === undefined || key === "__proto__")
        leave("a pattern has a spread, a method or a computed key");
      const { pattern, isOptional = false } = this.read(child(property, "value"));
      return { key, pattern, isOptional };
    });
    // An object keeps the last of two equal keys, and lists integer keys first.
    const byKey = Object.fromEntries(fields.map((field) => [field.key, field]));
    return Object.values(byKey);
  }

  private list(array: NodePath): Pattern {
    const list: Pattern = { kind: "list", before: [], after: [] };
    for (const element of children(array, "elements")) {
      if (!element.node) leave("an array pattern has a hole");
      if (element.node.type !== "SpreadElement") {
        (list.rest ? list.after : list.before).push(this.pattern(element));
        continue;
      }
      const rest = this.madeWithP(child(element, "argument"));
      if (list.rest || rest?.word !== "array" || rest.isOptional)
        leave("an array pattern spreads something other than one P.array()");
      list.rest = rest.pattern;
    }
    return list;
  }

  /** `P.string`, `P.union(…)`, `P.string.select()` and so on. */
  private madeWithP(path: NodePath): Read | undefined {
    const isCall = path.node.type === "CallExpression";
    const member = isCall ? child(path, "callee") : path;
    const name = member.node.type === "MemberExpression" ? keyOf(member) : undefined;
    if (name === undefined) return undefined;
    const object = child(member, "object");
    const args = isCall ? argumentsOf(path) : [];
    const exported = this.exportAt(object);
    const isP = exported === "P" || exported === "Pattern";
    const receiver = isP ? undefined : this.madeWithP(object);
    if (!isP && !receiver) return undefined;
    if (args.some((each) => each.isSpreadElement())) leave(`the arguments of ${name} are spread`);
    if (isCall && typeArgumentsOf(path).length > 0) leave(`${name} has type arguments`);
    if (isP) this.context.drop(object);
    const wildcard = isP && !isCall ? wildcards.get(name) : undefined;
    if (wildcard) return { pattern: wildcard, word: name };
    const read = !isCall
      ? undefined
      : receiver
        ? this.method(receiver, name, args)
        : this.call(name, args);
    return (
      read ??
      leave(`${isP ? "P" : ""}.${name}${isCall ? "(…)" : ""} has no counterpart in this form`)
    );
  }

  private call(name: string, args: NodePath[]): Read | undefined {
    const all = () => args.map((each) => this.pattern(each));
    const [first] = args;
    if (name === "select") return { pattern: this.select(args) };
    if (name === "array" || name === "set") {
      const holder = name === "set" ? isGlobal("Set") : isType("array");
      const [item = anything] = all();
      const every: Pattern = { kind: "every", of: name, pattern: item };
      return { pattern: item.kind === "any" ? holder : and(holder, every), word: name };
    }
    if (!first) return name === "map" ? { pattern: isGlobal("Map") } : undefined;
    switch (name) {
      case "union":
        return { pattern: or(...all()) };
      case "intersection":
        return { pattern: and(...all()) };
      case "optional":
        return { pattern: optional(this.pattern(first)), isOptional: true };
      case "not":
        return { pattern: not(selecting(this.pattern(first), [])) };
      case "shape":
        return { pattern: selecting(this.pattern(first), []) };
      case "map":
      case "record":
        return this.entries(name, all());
      case "when":
        return { pattern: this.predicate(first) };
      case "instanceOf":
        return { pattern: { kind: "instance", constant: constantOf(this.context, first) } };
      default:
        return undefined;
    }
  }

  private entries(of: "map" | "record", given: Pattern[]): Read | undefined {
    const pair = of === "record" && given.length === 1 ? [isType("string"), ...given] : given;
    const [key] = pair;
    // ts-pattern also tries a record's key as a number, and tests a value whose key has failed.
    const isPlainKey = of === "map" || (key?.kind === "type" && key.word === "string");
    if (pair.length !== 2 || !isPlainKey || pair.flatMap(allIn).some(({ kind }) => kind === "when"))
      return undefined;
    const holder =
      of === "map" ? isGlobal("Map") : and({ kind: "object", fields: [] }, not(isType("array")));
    return {
      pattern: and(holder, {
        kind: "every",
        of,
        pattern: { kind: "list", before: pair, after: [] },
      }),
    };
  }

  private selectionKey(path: NodePath): string {
    const [key] = literalOf(path) ?? [];
    return typeof key === "string" && key !== anonymous
      ? key
      : leave("a selection's name is not written in place");
  }

  private select([first, second]: NodePath[]): Pattern {
    const isNamed = first && (second || typeof literalOf(first)?.[0] === "string");
    const key = isNamed ? this.selectionKey(first) : anonymous;
    const inner = isNamed ? second : first;
    // `undefined` counts as no pattern here, and a lone string as the name.
    const pattern = inner ? this.pattern(inner) : anything;
    const isValue =
      inner && namesOf(inner) && (pattern.kind === "constant" || pattern.kind === "check");
    if (isValue) leave("P.select is given a constant, which could be a name or a pattern");
    return this.selected(
      key,
      pattern.kind === "literal" && pattern.value === undefined ? anything : pattern,
    );
  }

  private selected(key: string, pattern: Pattern): Pattern {
    if (selectionsIn(pattern).includes(key)) leave("two selections have the same name");
    return { kind: "select", key, pattern };
  }

  private method({ pattern, word }: Read, name: string, args: NodePath[]): Read | undefined {
    const [first] = args;
    const staysArray = word === "array" ? word : undefined;
    if (name === "optional")
      return { pattern: optional(pattern), isOptional: true, word: staysArray };
    if (name === "select")
      return {
        pattern: this.selected(first ? this.selectionKey(first) : anonymous, pattern),
        word: staysArray,
      };
    if (name === "or" && first) return { pattern: or(pattern, this.pattern(first)) };
    if (name === "and" && first) return { pattern: and(pattern, this.pattern(first)) };
    const test = tests.get(name);
    if (!test || word === undefined) return undefined;
    const [a = "", b = ""] = args.map((each) => this.limit(each));
    const range =
      word === "number"
        ? rangeFor(
            name,
            args.map((each) => literalOf(each)?.[0]),
          )
        : undefined;
    const check: Pattern = {
      kind: "check",
      test: (value) => test(value, a, b),
      range,
      covers: name.endsWith("sWith"),
    };
    // A range tests the type as well.
    if (range && pattern.kind === "type") {
      return {
        pattern: {
          ...check,
          test: (value) =>
            `typeof ${value} === ${this.context.style.string("number")} && ${test(value, a, b)}`,
        },
        word,
      };
    }
    return { pattern: and(pattern, check), word };
  }

  private limit(path: NodePath): string {
    if (
      withoutTypes(path) === path &&
      (literalOf(path) || this.isBigInt(path) || path.node.type === "RegExpLiteral")
    ) {
      return this.context.text(path);
    }
    stableNames(path);
    this.readsVariables = true;
    return operandText(this.context, path);
  }
}
