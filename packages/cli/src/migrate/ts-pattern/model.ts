// A ts-pattern pattern, as data.
import type { NodePath } from "@babel/traverse";
import type { Literal } from "../types/type.js";

export type TypeWord = "string" | "number" | "boolean" | "bigint" | "symbol" | "nullish" | "array";

/** A value or a class that is given by an expression. */
export interface Constant {
  text: string;
  /** The names of `a.b.c`, if a pattern can spell it and `a` exists at run time. */
  names?: string[];
  /** What to call it otherwise. */
  alias: string;
}

export interface Field {
  key: string;
  pattern: Pattern;
  /** The key may be absent. */
  isOptional: boolean;
  /** Absence must be ruled out, since `pattern` would take it for `undefined`. */
  needsPresence?: boolean;
}

export type Pattern =
  | { kind: "any" }
  | { kind: "literal"; value: Literal }
  | { kind: "constant"; constant: Constant; value?: [Literal]; mayBeUndefined: boolean }
  | { kind: "type"; word: TypeWord }
  | { kind: "instance"; constant: Constant }
  /** `isSure`: the types say that the value is an object with all these fields. */
  | { kind: "object"; fields: Field[]; isSure?: boolean }
  | { kind: "list"; before: Pattern[]; rest?: Pattern; after: Pattern[] }
  | { kind: "not"; pattern: Pattern }
  | { kind: "or"; patterns: Pattern[] }
  | { kind: "and"; patterns: Pattern[] }
  | { kind: "select"; key: string; pattern: Pattern }
  /** A test that needs a guard, unless it has a `range`. `covers`: ts-pattern's types count it. */
  | { kind: "check"; test(value: string): string; range?: string; covers?: boolean }
  /** For a map or a record, `pattern` is the list of a key and a value. */
  | { kind: "every"; of: "array" | "set" | "map" | "record"; pattern: Pattern }
  | { kind: "when"; fn: NodePath; mayNarrow: boolean };

/** The key of `P.select()`. No name can be it, since the reader refuses an empty one. */
export const anonymous = "";

export const anything: Pattern = { kind: "any" };

/** In the order in which ts-pattern tries them. */
export function partsOf(pattern: Pattern): Pattern[] {
  if (pattern.kind === "object") return pattern.fields.map((field) => field.pattern);
  if (pattern.kind === "list")
    return [...pattern.before, ...pattern.after, ...(pattern.rest ? [pattern.rest] : [])];
  return "patterns" in pattern ? pattern.patterns : "pattern" in pattern ? [pattern.pattern] : [];
}

/** The pattern and all inside it, in the order in which ts-pattern tries them. */
export const allIn = (pattern: Pattern): Pattern[] => [pattern, ...partsOf(pattern).flatMap(allIn)];

export function mapParts(pattern: Pattern, change: (part: Pattern) => Pattern): Pattern {
  if (pattern.kind === "object") {
    return {
      ...pattern,
      fields: pattern.fields.map((field) => ({ ...field, pattern: change(field.pattern) })),
    };
  }
  if (pattern.kind === "list") {
    const { before, rest, after } = pattern;
    return {
      kind: "list",
      before: before.map(change),
      rest: rest && change(rest),
      after: after.map(change),
    };
  }
  if ("patterns" in pattern) return { ...pattern, patterns: pattern.patterns.map(change) };
  return "pattern" in pattern ? { ...pattern, pattern: change(pattern.pattern) } : pattern;
}

export const selectionsIn = (pattern: Pattern): string[] => [
  ...new Set(allIn(pattern).flatMap((part) => (part.kind === "select" ? [part.key] : []))),
];

/** The pattern with no selections but those of `kept`. */
export function selecting(pattern: Pattern, kept: string[]): Pattern {
  if (pattern.kind === "select" && !kept.includes(pattern.key))
    return selecting(pattern.pattern, kept);
  return mapParts(pattern, (part) => selecting(part, kept));
}

/** Whether our patterns can say this without a guard. */
export function isSpellable(pattern: Pattern): boolean {
  if (pattern.kind === "check") return pattern.range !== undefined;
  if (pattern.kind === "every" || pattern.kind === "when") return false;
  if (pattern.kind === "and") {
    const tests = pattern.patterns.filter((part) => selecting(part, []).kind !== "any");
    if (tests.length > 1) return false;
  }
  return partsOf(pattern).every(isSpellable);
}
