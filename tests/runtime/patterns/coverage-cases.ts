// Random finite types, each with all its values and a few arms, for judging exhaustiveness by
// brute force.
import { type Choose, choices, keyOf, type Pattern, pick, type Value } from "./arbitrary.js";

interface Finite {
  text: string;
  values: Value[];
}

const product = (types: Finite[]): Value[][] =>
  types.reduce((rows, { values }) => rows.flatMap((row) => values.map((v) => [...row, v])), [[]]);
const texts = (types: Finite[]) => types.map((type) => type.text);

const union = (...types: Finite[]): Finite => ({
  text: texts(types).join(" | "),
  values: types.flatMap((type) => type.values),
});
const literals = (...values) =>
  union(
    ...values.map((literal) => ({ text: `${JSON.stringify(literal)}`, values: [{ literal }] })),
  );
const tuple = (types: Finite[]): Finite => ({
  text: `[${texts(types)}]`,
  values: product(types).map((array) => ({ array })),
});
const enumOf = (variants: Record<string, Finite[]>, text?: string): Finite => {
  const entries = Object.entries(variants);
  const schema = entries.map(
    ([name, args]) => `${name}: ${args.length ? `[${texts(args)}]` : null}`,
  );
  return {
    text: text ?? `EnumType<{ ${schema} }>`,
    values: entries.flatMap(([variant, args]) =>
      product(args).map((parts) => ({ variant, parts })),
    ),
  };
};

/** No pattern is made from this value, which stands for all the numbers that none names. */
const otherNumber = 99;
const leaves = [
  { ...literals(true, false), text: "boolean" },
  literals("a", "b"),
  literals(0, 1, null),
  { ...literals(0, otherNumber), text: "number" },
  enumOf({ A: [], B: [] }),
];

function randomType(choose: Choose, depth: number): Finite {
  if (depth === 0) return pick(choose, leaves);
  const inner = () => randomType(choose, choose(depth));
  const [a, b] = [randomType(choose, depth - 1), inner()];
  return pick(choose, [
    () => enumOf({ Some: [a], None: [] }, `OptionValue<${a.text}>`),
    () => enumOf({ Ok: [a], Err: [b] }, `ResultValue<${a.text}, ${b.text}>`),
    () => enumOf({ A: [], C: [a, b], D: [inner()] }),
    () => union(enumOf({ D: [a], E: [] }), enumOf({ D: [b], F: [] })),
    () => tuple([a, b]),
    () => union(tuple([a]), tuple([b, inner()]), literals(undefined)),
    () => union(tuple([literals("a"), a]), tuple([literals("b"), b])),
  ])();
}

/** A pattern that covers `value`, and by chance some of its neighbours. */
function covering(choose: Choose, value, isTop = false): Pattern {
  if (value.literal === otherNumber || (!isTop && choose(3) === 0)) return { any: true };
  if ("literal" in value) return value;
  const parts = (value.array ?? value.parts).map((part) => covering(choose, part));
  if (value.array) return { array: parts };
  return parts.length === 0 || choose(6) === 0
    ? { variant: value.variant }
    : { variant: value.variant, parts };
}

/** Both patterns as one, with the `|` as deep as it can go. */
function merged(a, b): Pattern {
  const key = a.array ? "array" : "parts";
  if (a[key] && a.variant === b.variant && a[key].length === b[key]?.length) {
    const differing = a[key].flatMap((part, i) => (keyOf(part) === keyOf(b[key][i]) ? [] : i));
    if (differing.length === 1) {
      const [at] = differing;
      return { ...a, [key]: a[key].with(at, merged(a[key][at], b[key][at])) };
    }
  }
  return { either: [a, b] };
}

/** Arms are added until they cover the type, and half the time one is then taken out. */
export function coverageCase(seed: number, covers) {
  const choose = choices(seed);
  const type = randomType(choose, 1 + choose(3));
  const patterns: Pattern[] = [];
  for (const value of type.values) {
    if (covers(patterns, value)) continue;
    const pattern = covering(choose, value, true);
    const joins = patterns.length > 0 && choose(3) === 0;
    patterns.push(joins ? merged(patterns.pop(), pattern) : pattern);
  }
  if (choose(2)) patterns.splice(choose(patterns.length), 1);
  const text = choose(4) === 0 ? `Plain<${type.text}>` : type.text;
  return { type: text, values: type.values, patterns };
}
