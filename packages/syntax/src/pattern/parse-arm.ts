// Reads an arm's key by the grammar in docs/patterns.md. It refuses what the runtime refuses.
import {
  type ArmPattern,
  type Binding,
  type Field,
  type Items,
  type Literal,
  type Pattern,
  type PatternFault,
  typeWords,
} from "./model.js";

/** For patterns inside one another: brackets, `!` and `@`. */
export const maxDepth = 32;

interface Token {
  kind: "number" | "string" | "name" | "mark" | "end";
  text: string;
  position: number;
}

const tokenForms =
  /(-?(?:0|[1-9]\d*)(?:\.\d+)?)|('[^']*'|"[^"]*")|([\w$\xc0-\uffff]+)|\.\.[.=]?|[^ \t\r\n]/g;

function tokenize(text: string): Token[] {
  return [...text.matchAll(tokenForms)].map((found) => ({
    kind: found[1] ? "number" : found[2] ? "string" : found[3] ? "name" : "mark",
    text: found[0],
    position: found.index,
  }));
}

const keywords = new Map<string, Literal>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
]);

const isReserved = (name: string): boolean => name === "_" || keywords.has(name);

const isInteger = (text: string): boolean => /^\d+$/.test(text);

class Fault implements PatternFault {
  constructor(
    readonly position: number,
    readonly reason: PatternFault["reason"] = "malformed-pattern",
  ) {}
}

function expect(holds: boolean, at: Token, reason?: PatternFault["reason"]): void {
  if (!holds) throw new Fault(at.position, reason);
}

class Parser {
  private readonly tokens: Token[];
  private readonly end: Token;
  private next = 0;
  /** Every name, in the order of the arm's arguments. */
  private readonly slots: string[] = [];
  /** The names bound so far, leaving out the alternatives that have been passed. */
  private readonly names: string[] = [];
  /** How many `!` stand around the pattern being read. */
  private negations = 0;

  constructor(
    text: string,
    private readonly constants: ReadonlySet<string>,
  ) {
    this.tokens = tokenize(text);
    this.end = { kind: "end", text: "", position: text.length };
  }

  arm(): ArmPattern {
    const pattern = this.either(0);
    const guarded = this.take("if");
    if (guarded && this.peek().kind === "name") this.next++;
    this.require("");
    return { pattern, bindings: this.slots, guarded };
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.next + ahead] ?? this.end;
  }

  private take(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.next++;
    return found;
  }

  private require(text: string): void {
    expect(this.take(text), this.peek());
  }

  private token(kind: Token["kind"]): Token {
    const token = this.peek();
    expect(token.kind === kind, token);
    this.next++;
    return token;
  }

  private either(depth: number): Pattern {
    const outerNames = this.names.length;
    const first = this.single(depth);
    const alternatives = [first];
    for (let bar = this.peek(); this.take("|"); bar = this.peek()) {
      const earlier = this.names.splice(outerNames).sort();
      alternatives.push(this.single(depth));
      expect(earlier.join() === this.names.slice(outerNames).sort().join(), bar);
    }
    return alternatives.length === 1 ? first : { type: "either", alternatives };
  }

  private single(depth: number): Pattern {
    const { kind, text } = this.peek();
    expect(depth <= maxDepth, this.peek(), "pattern-size");
    if (kind === "number" || text === ".." || text === "..=") return this.numeric();
    if (kind === "string") return { type: "literal", value: this.token(kind).text.slice(1, -1) };
    if (this.take("!")) {
      this.negations++;
      const pattern = this.single(depth + 1);
      this.negations--;
      return { type: "not", pattern };
    }
    if (this.take("{")) return this.object(depth);
    if (this.take("[")) return { type: "array", items: this.items("]", depth) };
    if (this.take("(")) {
      const items = this.items(")", depth);
      // A comma after the only item tells an array from a group.
      const isGroup = items.before.length === 1 && !items.rest && this.peek(-2).text !== ",";
      return isGroup ? (items.before[0] as Pattern) : { type: "array", items };
    }
    return this.named(this.token("name"), depth);
  }

  private named(token: Token, depth: number): Pattern {
    const name = token.text;
    if (name === "_") return { type: "wildcard" };
    if (keywords.has(name)) return { type: "literal", value: keywords.get(name) };
    if (name === "is" && this.peek().kind === "name" && this.peek().text !== "if") {
      const first = this.token("name");
      const word = typeWords.find((one) => one === first.text);
      if (word && this.peek().text !== ".") return { type: "is", word };
      return { type: "instance", path: this.path(first) };
    }
    if (this.take("(")) {
      const items = this.items(")", depth);
      if (items.after.length === 0) delete items.rest;
      return { type: "variant", name, items };
    }
    if (this.take("{")) {
      return { type: "variant", name, items: { before: [this.object(depth)], after: [] } };
    }
    if (this.peek().text === "." || this.constants.has(name)) {
      return { type: "constant", path: this.path(token) };
    }
    if (!this.isBinding(token)) return { type: "variant", name, items: { before: [], after: [] } };
    const binding = this.bind(token);
    if (!this.take("@")) return { type: "binding", ...binding };
    return { type: "binding", ...binding, pattern: this.single(depth + 1) };
  }

  private isBinding({ kind, text }: Token): boolean {
    if (kind !== "name" || isReserved(text) || this.constants.has(text)) return false;
    const initial = text.charAt(0);
    return initial === "_" || initial !== initial.toUpperCase();
  }

  private bind(token: Token): Binding {
    const name = token.text;
    expect(this.negations === 0 && !this.names.includes(name), token);
    this.names.push(name);
    if (!this.slots.includes(name)) this.slots.push(name);
    return { name, slot: this.slots.indexOf(name) };
  }

  private path(first: Token): string[] {
    const path = [first.text];
    while (this.take(".")) path.push(this.token("name").text);
    expect(this.constants.has(first.text) && !isReserved(first.text), first);
    return path;
  }

  private number(): number {
    const token = this.token("number");
    // `Infinity` has no literal. Adding 0 turns -0 into 0.
    expect(Number.isFinite(+token.text), token, "pattern-size");
    return +token.text + 0;
  }

  /** A number or a range. */
  private numeric(): Pattern {
    const start = this.peek();
    const from = start.kind === "number" ? this.number() : undefined;
    const inclusive = this.take("..=");
    if (!inclusive && !this.take("..")) return { type: "literal", value: from };
    const hasEnd = inclusive || from === undefined || this.peek().kind === "number";
    const to = hasEnd ? this.number() : undefined;
    if (from !== undefined && to !== undefined) expect(inclusive ? from <= to : from < to, start);
    return { type: "range", from, to, inclusive };
  }

  private atRest(ahead: number): boolean {
    return this.peek(ahead).text === ".." && this.peek(ahead + 1).kind !== "number";
  }

  /** What follows an opening bracket, up to and with `close`. */
  private items(close: string, depth: number): Items {
    const items: Items = { before: [], after: [] };
    while (this.peek().text !== close) {
      const start = this.peek();
      const isNamedRest =
        close === "]" && this.isBinding(start) && this.peek(1).text === "@" && this.atRest(2);
      if (isNamedRest || this.atRest(0)) {
        expect(!items.rest, start);
        items.rest = isNamedRest ? { binding: this.bind(start) } : {};
        this.next += isNamedRest ? 3 : 1;
      } else {
        (items.rest ? items.after : items.before).push(this.either(depth + 1));
      }
      if (!this.take(",")) break;
    }
    this.require(close);
    return items;
  }

  /** What follows "{". */
  private object(depth: number): Pattern {
    const fields: Field[] = [];
    while (this.peek().text !== "}") {
      if (this.take("..")) {
        if (this.peek(1).text === "}") this.take(",");
        break;
      }
      fields.push(this.field(fields, depth));
      if (!this.take(",")) break;
    }
    this.require("}");
    return { type: "object", fields };
  }

  private field(earlier: Field[], depth: number): Field {
    const token = this.peek();
    expect(token.kind === "name" || token.kind === "string" || isInteger(token.text), token);
    this.next++;
    const key = token.kind === "string" ? token.text.slice(1, -1) : token.text;
    expect(!earlier.some((field) => field.key === key), token);
    const required = this.take("!");
    if (this.take(":")) return { key, required, pattern: this.either(depth + 1) };
    expect(token.kind === "name", this.peek());
    return { key, required, pattern: { type: "binding", ...this.bind(token) } };
  }
}

/** `constants` holds the keys of `matchPattern`'s third argument. */
export function parseArm(text: string, constants: ReadonlySet<string>): ArmPattern | PatternFault {
  // An object moves integer keys to the front, so the runtime refuses them.
  if (isInteger(text)) return { reason: "malformed-pattern", position: 0 };
  try {
    return new Parser(text, constants).arm();
  } catch (thrown) {
    if (thrown instanceof Fault) return { reason: thrown.reason, position: thrown.position };
    throw thrown;
  }
}
