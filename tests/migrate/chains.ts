// Writes ts-pattern chains at random, from a seed. Handlers give what they got, and predicates log.
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export const preamble = `import { isMatching, match, P } from "ts-pattern";
export const log = [];
const Role = Object.freeze({ Admin: "admin", One: 1 });
const a = "a";
const seen = (value) => log.push(value) % 2 === 1;
const named = (value) => ["named", value];
`;

const leaves = [
  ...[
    '"a"',
    '"b"',
    '"1"',
    '"_"',
    '"it\'s"',
    "1",
    "2",
    "0",
    "-0",
    "404",
    "-1",
    "NaN",
    "1n",
    "true",
    "null",
    "undefined",
  ],
  ...[
    "Role.Admin",
    "Role.One",
    "a",
    "P._",
    "P.any",
    "P.string",
    "P.number",
    "P.boolean",
    "P.bigint",
  ],
  ...["P.nullish", "P.nonNullable", "P.array()", "P.instanceOf(Error)", "P.set()", "P.map()"],
  ...[
    "P.number.gte(1)",
    "P.number.gt(1)",
    "P.number.between(0, 2)",
    "P.number.lt(2).int()",
    "P.number.negative()",
  ],
  ...[
    'P.string.startsWith("a")',
    "P.string.minLength(2)",
    "P.string.regex(/b$/)",
    "P.string.optional()",
  ],
  ...[
    "P.when(seen)",
    "P.when((a) => a !== 1)",
    "P.when((x) => x === a)",
    "P.when((x) => { return !x; })",
  ],
];

class Writer {
  private readonly random;
  /** The selections of the pattern being written. "" is the one with no name. */
  private selections: string[] = [];

  constructor(seed: number) {
    this.random = xoroshiro128plus(seed);
    // Near seeds start alike.
    this.random.jump();
  }

  private below = (count: number): number => uniformInt(this.random, 0, count - 1);
  private pick = <T>(items: T[]): T => items[this.below(items.length)] as T;
  private some = (most: number, write: () => string): string[] =>
    Array.from({ length: 1 + this.below(most) }, write);

  private selection(inner?: string): string {
    const key = this.pick(["", "", "a", "x", "y", "class"]);
    this.selections.push(key);
    return `P.select(${[key && `"${key}"`, inner].filter(Boolean).join(", ")})`;
  }

  private pattern(depth: number): string {
    const inner = () => this.pattern(depth + 1);
    if (depth > 2 || this.below(10) < 2 + depth * 3)
      return this.below(6) === 0 ? this.selection() : this.pick(leaves);
    return this.pick([
      () => `{ a: ${inner()} }`,
      () => `{ a: ${inner()} }`,
      () => `{ a: ${inner()}, b: ${inner()} }`,
      () => `{ b: ${inner()}, a: P.optional(${inner()}) }`,
      () => `{ type: ${this.pick(['"a"', '"b"'])} }`,
      () => `[${this.some(2, inner).join(", ")}]`,
      () => `[${inner()}, ...P.array(${this.pick(["", "", "P.number"])})]`,
      () =>
        `[...P.array().select("${this.selections[this.selections.push("rest") - 1]}"), ${inner()}]`,
      () => `P.not(${inner()})`,
      () => `P.union(${inner()}, ${inner()})`,
      () => `P.intersection(${inner()}, ${inner()})`,
      () =>
        `P.shape(${inner()}).${this.pick(["optional()", `or(${this.pick(leaves)})`, `and(${this.pick(leaves)})`])}`,
      () => `P.${this.pick(["array", "set", "record"])}(${inner()})`,
      () => `P.map(${inner()}, ${inner()})`,
      () => this.selection(`{ a: ${inner()} }`),
    ])();
  }

  private handler(index: number): string {
    const names = [...new Set(this.selections)];
    const isNamed = names.length > 0 && !names.includes("");
    const first = isNamed
      ? `{ ${names
          .reverse()
          .map((name) => `${name}: $${name}`)
          .join(", ")} }`
      : "got";
    const got = isNamed ? names.map((name) => `$${name}`).join(", ") : "got";
    return this.pick([
      `() => ${index}`,
      `(${first}) => [${index}, ${got}]`,
      `(${first}) => [${index}, ${got}]`,
      `(${first}, whole) => [${index}, ${got}, whole]`,
      isNamed ? `function () { return ${index}; }` : "named",
    ]);
  }

  private clause(index: number): string {
    this.selections = [];
    const guard = () => this.pick(["seen", "(value) => value !== null", "() => seen(0)"]);
    const start = this.pick([
      ...Array.from({ length: 6 }, () => () => `.with(${this.pattern(0)}`),
      () => `.with(${this.pattern(0)}, ${guard()}`,
      () => `.with(${this.pattern(1)}, ${this.pattern(1)}`,
      () => `.when(${guard()}`,
    ])();
    return `${start}, ${this.handler(index)})`;
  }

  expression(): string {
    if (this.below(8) === 0)
      return this.pick([
        `isMatching(${this.pattern(0)}, input)`,
        `!isMatching(${this.pattern(0)})(input)`,
      ]);
    let index = 0;
    const ending = this.pick([
      ".exhaustive()",
      ".run()",
      '.otherwise(() => "other")',
      ".otherwise((other) => [other])",
    ]);
    return ["match(input)", ...this.some(3, () => this.clause(index++)), ending].join(
      this.pick(["", "\n  "]),
    );
  }
}

/** An expression over `input`, which needs the preamble. */
export const randomChain = (seed: number): string => new Writer(seed).expression();
