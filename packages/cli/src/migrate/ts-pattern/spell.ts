// From the model of a pattern to our spelling of it, its bindings and what is left for a guard.
import { typeWords } from "../../../../syntax/src/pattern/model.js";
import { type Context, leave } from "../site.js";
import { freshName, isIdentifierName } from "../source/syntax.js";
import type { Literal } from "../types/type.js";
import { literalText } from "./condition.js";
import {
  allIn,
  type Constant,
  type Field,
  isSpellable,
  type Pattern,
  selecting,
  selectionsIn,
} from "./model.js";
import { isPlainNumber } from "./read-pattern.js";
import { keywords } from "./values.js";

/** The third argument of one `matchPattern`. */
export class Constants {
  /** Each name, and the expression for it. */
  private readonly entries = new Map<string, string>();
  /** Names that a binding must not have, since a pattern would read them as tests. */
  readonly reserved = new Set<string>(keywords);
  /** The bindings of all the arms so far, which a new constant must not be named like. */
  readonly bound = new Set<string>();

  constructor(patterns: Pattern[]) {
    for (const part of patterns.flatMap(allIn)) {
      const root = "constant" in part ? part.constant.names?.[0] : undefined;
      if (root !== undefined) this.reserved.add(root);
    }
  }

  get names(): Set<string> {
    return new Set(this.entries.keys());
  }

  spell({ text, names, alias }: Constant): string {
    if (names) {
      this.entries.set(names[0] as string, names[0] as string);
      return names.join(".");
    }
    for (const [name, value] of this.entries) if (value === text) return name;
    const name = freshName(alias, ...this.reserved, ...typeWords, ...this.bound);
    this.reserved.add(name);
    this.entries.set(name, text);
    return name;
  }

  toString(): string {
    const items = [...this.entries].map(([name, text]) =>
      name === text ? name : `${name}: ${text}`,
    );
    return items.length > 0 ? `{ ${items.join(", ")} }` : "";
  }
}

export interface Binding {
  name: string;
  /** The key of the selection that it holds, if it holds one. */
  key?: string;
}

export interface Spelling {
  text: string;
  bindings: Binding[];
  /** Each tests the binding at its index. */
  tests: { index: number; pattern: Pattern }[];
}

/** A pattern's text. `|` binds loosest, so it needs brackets under `@` and `!`. */
interface Text {
  text: string;
  isChoice?: boolean;
}

const tight = ({ text, isChoice }: Text): string => (isChoice ? `(${text})` : text);

function quotedInPattern(text: string): string | undefined {
  return !text.includes("'") ? `'${text}'` : !text.includes('"') ? `"${text}"` : undefined;
}

/** The names that the arm's parameters have, by the key of their selection. */
export type Hints = Map<string, string>;

class Speller {
  readonly bindings: Binding[] = [];
  readonly tests: Spelling["tests"] = [];

  constructor(
    private readonly context: Context,
    private readonly constants: Constants,
    private readonly hints: Hints,
  ) {}

  private bind(hint: string, key?: string): number {
    const earlier = key === undefined ? -1 : this.bindings.findIndex((each) => each.key === key);
    if (earlier >= 0) return earlier;
    const wanted = (key !== undefined && this.hints.get(key)) || hint;
    const base =
      /^[a-z][\w$]*$|^_[\w$]+$/.test(wanted) && !this.constants.reserved.has(wanted)
        ? wanted
        : "value";
    const name = freshName(
      base,
      ...this.constants.reserved,
      ...this.bindings.map((each) => each.name),
    );
    this.constants.bound.add(name);
    return this.bindings.push({ name, key }) - 1;
  }

  /** One position of the value: its bindings, then one test that can be spelt, then any others. */
  at(pattern: Pattern, hint: string): Text {
    const keys: string[] = [];
    const parts: Pattern[] = [];
    const gather = (part: Pattern): void => {
      if (part.kind === "select") {
        keys.push(part.key);
        gather(part.pattern);
      } else if (part.kind === "and") part.patterns.forEach(gather);
      else if (part.kind !== "any") parts.push(part);
    };
    gather(pattern);
    const shape = parts.find(
      (part) => part.kind === "object" || part.kind === "list" || isSpellable(part),
    );
    const indexes = keys.map((key) => this.bind(hint, key));
    const others = parts.filter((part) => part !== shape);
    if (others.length > 0 && indexes.length === 0) indexes.push(this.bind(hint));
    const test = (part: Pattern) => this.tests.push({ index: indexes[0] as number, pattern: part });
    const earlier = shape ? parts.indexOf(shape) : 0;
    others.slice(0, earlier).forEach(test);
    const spelt = shape && this.shape(shape, hint);
    others.slice(earlier).forEach(test);
    const names = indexes.map((index) => this.bindings[index]?.name);
    if (names.length === 0) return spelt ?? { text: "_" };
    return { text: [...names, ...(spelt ? [tight(spelt)] : [])].join(" @ ") };
  }

  private literal(value: Literal): string {
    const text =
      typeof value === "string"
        ? quotedInPattern(value)
        : typeof value !== "number" || isPlainNumber(value)
          ? String(value)
          : undefined;
    return (
      text ??
      this.constants.spell({
        text: literalText(this.context, value),
        alias: typeof value === "string" ? "text" : "limit",
      })
    );
  }

  private shape(pattern: Pattern, hint: string): Text {
    switch (pattern.kind) {
      case "literal":
        return { text: this.literal(pattern.value) };
      case "constant":
        return { text: this.constants.spell(pattern.constant) };
      case "instance":
        return { text: `is ${this.constants.spell(pattern.constant)}` };
      case "type":
        return { text: `is ${pattern.word}` };
      case "not":
        return { text: `!${tight(this.at(pattern.pattern, hint))}` };
      case "or": {
        const selections = pattern.patterns.map((part) =>
          JSON.stringify(selectionsIn(part).sort()),
        );
        if (new Set(selections).size > 1)
          leave("a selection is missing from some of the alternatives");
        const choices = pattern.patterns.map((part) => this.at(part, hint).text);
        return { text: choices.join(" | "), isChoice: true };
      }
      case "object":
        return {
          text:
            pattern.fields.length === 0
              ? "{}"
              : `{ ${pattern.fields.map((field) => this.field(field)).join(", ")} }`,
        };
      case "list": {
        const item = (part: Pattern) => this.at(part, "item").text;
        const items = [
          ...pattern.before.map(item),
          ...(pattern.rest ? [this.rest(pattern.rest)] : []),
          ...pattern.after.map(item),
        ];
        return { text: `[${items.join(", ")}]` };
      }
      default:
        return { text: (pattern as Pattern & { kind: "check" }).range as string };
    }
  }

  /** `...P.array()` always starts with the test for an array, which `..` stands in for. */
  private rest(pattern: Pattern): string {
    if (selectionsIn(pattern).length > 1) leave("the rest of an array is selected twice");
    return this.at(pattern, "rest").text.replace(/is array$/, "..");
  }

  private field({ key, pattern, needsPresence }: Field): string {
    const name = isIdentifierName(key)
      ? key
      : (quotedInPattern(key) ?? leave("a key holds both kinds of quote"));
    const { text } = this.at(pattern, key);
    const start = needsPresence ? `${name}!` : name;
    return text === key && key !== "_" && this.bindings.some((each) => each.name === key)
      ? start
      : `${start}: ${text}`;
  }
}

/** `{ a: 1 } | { a: 2 }` is `{ a: 1 | 2 }`. */
export function merged(patterns: Pattern[]): Pattern {
  const fields = patterns.map((each) =>
    each.kind === "object" && each.fields.length === 1 ? each.fields[0] : undefined,
  );
  const [first] = fields;
  if (patterns.length === 1) return patterns[0] as Pattern;
  const isAlike = (field?: Field): field is Field =>
    !!field && field.key === first?.key && !field.isOptional;
  if (!first || !fields.every(isAlike)) return { kind: "or", patterns };
  return {
    kind: "object",
    fields: [{ ...first, pattern: merged(fields.map((field) => field.pattern)) }],
  };
}

export function spell(
  context: Context,
  constants: Constants,
  pattern: Pattern,
  hints: Hints,
): Spelling {
  const speller = new Speller(context, constants, hints);
  const { text } = speller.at(selecting(pattern, [...hints.keys()]), "value");
  return { text, bindings: speller.bindings, tests: speller.tests };
}
