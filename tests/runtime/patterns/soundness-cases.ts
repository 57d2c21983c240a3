// Random types over plain data, each with sample values and arms in the whole grammar. Nothing here
// knows which arms are exhaustive: the types say so, and running the samples puts that to the test.
import { type Choose, choices, keyOf, type Pattern, pick, type Value } from "./arbitrary.js";

interface Sampled {
  text: string;
  values: Value[];
}

const maxValues = 24;

const literals = (text, ...values): Sampled => ({
  text,
  values: values.map((literal) => ({ literal })),
});
const leaves = [
  literals("boolean", true, false),
  literals('"A" | ""', "A", ""),
  literals("0 | 1 | null", 0, 1, null),
  literals("number", 0, 1, 7),
  literals("string | undefined", "A", "other", undefined),
];

const union = (...types: Sampled[]): Sampled => ({
  text: types.map(({ text }) => text).join(" | "),
  values: types.flatMap(({ values }) => values),
});
const pairs = (a, b, make) => a.values.flatMap((x) => b.values.map((y) => make(x, y)));
const tagged = (tag, key, { text, values }): Sampled => ({
  text: `{ type: ${JSON.stringify(tag)}; ${key}: ${text} }`,
  values: values.map((value) => ({ object: { type: { literal: tag }, [key]: value } })),
});

function randomType(choose: Choose, depth: number): Sampled {
  if (depth === 0) return pick(choose, leaves);
  const [a, b] = [randomType(choose, depth - 1), randomType(choose, 0)];
  const singly = (make) => a.values.map(make);
  const twos = (first) => pairs(first, b, (x, y) => ({ array: [x, y] }));
  const { text, values } = pick(choose, [
    () => union(tagged("A", "a", a), tagged("", "b", b)),
    () => union(tagged(0, "a", a), tagged(1, "a", b), literals("null", null)),
    () => ({
      text: `{ a: ${a.text}; b?: ${b.text} }`,
      values: [
        ...pairs(a, b, (a, b) => ({ object: { a, b } })),
        ...singly((a) => ({ object: { a } })),
      ],
    }),
    () => ({
      text: `[${a.text}, (${b.text})?]`,
      values: [...twos(a), ...singly((x) => ({ array: [x] }))],
    }),
    () => ({
      text: `(${b.text})[]`,
      values: [
        { array: [] },
        ...b.values.map((x) => ({ array: [x] })),
        ...twos(b),
        ...pairs(b, b, (x, y) => ({ array: [x, b.values[0], y, x] })),
      ],
    }),
    () => ({
      text: `[${a.text}, ...(${b.text})[]]`,
      values: [
        ...singly((x) => ({ array: [x] })),
        ...twos(a),
        ...pairs(a, b, (x, y) => ({ array: [x, y, y] })),
      ],
    }),
    () => ({
      text: `Plain<EnumType<{ A: null; B: [${a.text}, ${b.text}] }>>`,
      values: [
        { variant: "A", parts: [] },
        ...pairs(a, b, (x, y) => ({ variant: "B", parts: [x, y] })),
      ],
    }),
    () => union(a, b),
  ])();
  return { text, values: values.filter(() => choose(values.length) < maxValues) };
}

function typeWordFor(value) {
  if (value.array) return "array";
  if (!("literal" in value)) return "object";
  return value.literal == null ? "nullish" : typeof value.literal;
}

const constants = new Map<unknown, string>([
  [1, "one"],
  ["A", "Names.A"],
]);

/** A pattern that matches `value`. `name` gives a fresh name, where the pattern may bind. */
function covering(choose: Choose, value, name?: () => string, isTop = false): Pattern {
  const inner = (part) => covering(choose, part, name);
  const roll = isTop ? 3 + choose(9) : choose(12);
  if (roll < 3) return name && roll ? { name: name() } : { any: true };
  if (roll === 3 && name) return { name: name(), of: covering(choose, value, name, true) };
  if (roll === 4) return { is: typeWordFor(value) };
  if ("literal" in value) {
    if (roll === 5 && typeof value.literal === "number") return { range: [0, undefined, false] };
    return { ...value, constant: roll === 6 ? constants.get(value.literal) : undefined };
  }
  if (value.object) {
    const keys = Object.keys(value.object).filter(() => choose(4));
    return {
      fields: keys.map((key) => ({
        key,
        mustExist: !choose(4),
        pattern: inner(value.object[key]),
      })),
    };
  }
  const parts = value.array ?? value.parts;
  const start = choose(2) ? choose(parts.length + 1) : undefined;
  const before = parts.slice(0, start).map(inner);
  if (start !== undefined) {
    const rest = value.array && name && choose(2) ? { rest: true, name: name() } : { rest: true };
    before.push(rest, ...parts.slice(start + choose(parts.length + 1)).map(inner));
  }
  return value.array
    ? { array: before, isSquare: true }
    : { variant: value.variant, parts: before };
}

/** Arms are added until they cover the samples, and then one is often taken out or guarded. */
export function soundnessCase(seed: number, covers) {
  const choose = choices(seed);
  const { text, values } = randomType(choose, 1 + choose(2));
  const patterns: Pattern[] = [];
  for (const value of values) {
    if (covers(patterns, value)) continue;
    let count = 0;
    const name = () => `x${count++}`;
    const other = covering(choose, pick(choose, values), undefined, true);
    const isNegated = choose(4) === 0 && !covers([other], value);
    patterns.push(
      isNegated ? { name: name(), of: { not: other } } : covering(choose, value, name, true),
    );
  }
  const at = choose(patterns.length);
  const roll = choose(6);
  if (roll === 0) patterns.splice(at, 1);
  if (roll === 1) patterns[at] = { guarded: patterns[at], guard: "never" };
  if (roll === 2) patterns.splice(at, patterns.length, { name: "x0" });
  return {
    type: text,
    values,
    patterns: [...new Map(patterns.map((one) => [keyOf(one), one])).values()],
  };
}
