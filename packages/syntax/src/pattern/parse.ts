// Reads a pattern by the grammar in docs/patterns.md. It must refuse whatever the runtime refuses.
import type { Reason } from "../reasons.js";

export type Literal = string | number | boolean | null | undefined;

/** What is compared: a value's `_variant`, an array's length, or the value itself. */
export type Test = "variant" | "length" | "value";

type Shape =
  | { type: "anything"; slot?: number }
  | { type: "either"; alternatives: Pattern[] }
  | { type: "test"; test: Test; key: Literal; parts: Pattern[] };

/** `id` tells apart the nodes of one pattern. `slot` is the argument that a name becomes. */
export type Pattern = Shape & { id: number };

export interface Parsed {
  root: Pattern;
  nodeCount: number;
}

/** Thrown to leave the site to the runtime. */
export class Refusal {
  constructor(readonly reason: Reason) {}
}

/** For brackets in a pattern, and for switches inside one another. */
export const maxDepth = 32;

/** A number, a string, a name, any other character, or the end. */
const token = /(-?(?:0|[1-9]\d*)(?:\.\d+)?)|('[^']*'|"[^"]*")|([\w$\xc0-\uffff]+)|[^ \t\r\n]|$/g;

const keywords = new Map<string, Literal>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
]);

function expect(holds: boolean, otherwise: Reason = "malformed-pattern"): void {
  if (!holds) throw new Refusal(otherwise);
}

function isBinding(name: string): boolean {
  const initial = name.charAt(0);
  return initial === "_" || initial !== initial.toUpperCase();
}

class Parser {
  nodeCount = 0;
  private readonly tokens: RegExpMatchArray[];
  private next = 0;
  /** Every name, in the order of the arm's arguments. */
  private readonly slots: string[] = [];
  /** The names bound so far, leaving out the alternatives that have been passed. */
  private readonly names: string[] = [];

  constructor(text: string) {
    this.tokens = [...text.matchAll(token)];
  }

  take(text: string): boolean {
    const found = this.tokens[this.next]?.[0] === text;
    if (found) this.next++;
    return found;
  }

  either(depth: number): Pattern {
    expect(depth <= maxDepth, "pattern-size");
    const outerNames = this.names.length;
    const alternatives = [this.single(depth)];
    while (this.take("|")) {
      const earlier = this.names.splice(outerNames).sort();
      alternatives.push(this.single(depth));
      expect(earlier.join() === this.names.slice(outerNames).sort().join());
    }
    if (alternatives.length === 1) return alternatives[0] as Pattern;
    return this.node({ type: "either", alternatives });
  }

  private node(shape: Shape): Pattern {
    return { ...shape, id: this.nodeCount++ };
  }

  private test(test: Test, key: Literal, parts: Pattern[] = []): Pattern {
    return this.node({ type: "test", test, key, parts });
  }

  /** What follows "(". A comma after the only item tells an array from a group. */
  private list(depth: number): { parts: Pattern[]; isGroup: boolean } {
    const parts: Pattern[] = [];
    while (!this.take(")")) {
      parts.push(this.either(depth + 1));
      if (this.take(",")) continue;
      expect(this.take(")"));
      return { parts, isGroup: parts.length === 1 };
    }
    return { parts, isGroup: false };
  }

  private single(depth: number): Pattern {
    if (this.take("(")) {
      const { parts, isGroup } = this.list(depth);
      return isGroup ? (parts[0] as Pattern) : this.test("length", parts.length, parts);
    }
    const [, number, string, name] = this.tokens[this.next++] ?? [];
    if (number) {
      // `Infinity` has no literal. Adding 0 turns -0 into 0.
      expect(Number.isFinite(+number), "pattern-size");
      return this.test("value", +number + 0);
    }
    if (string) return this.test("value", string.slice(1, -1));
    if (!name) throw new Refusal("malformed-pattern");
    if (name === "_") return this.node({ type: "anything" });
    if (keywords.has(name)) return this.test("value", keywords.get(name));
    if (this.take("(")) return this.test("variant", name, this.list(depth).parts);
    if (!isBinding(name)) return this.test("variant", name);

    expect(!this.names.includes(name));
    this.names.push(name);
    if (!this.slots.includes(name)) this.slots.push(name);
    return this.node({ type: "anything", slot: this.slots.indexOf(name) });
  }
}

export function parse(text: string): Parsed {
  // An object moves integer keys to the front, so the runtime refuses them.
  expect(!/^\d+$/.test(text));
  const parser = new Parser(text);
  const root = parser.either(0);
  expect(parser.take(""));
  return { root, nodeCount: parser.nodeCount };
}
