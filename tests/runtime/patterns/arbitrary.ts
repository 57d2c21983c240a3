// Random patterns as trees, their text, and a matcher too plain to be wrong.
import fc from "fast-check";

export type Pattern =
  | { any: true }
  | { name: string }
  | { literal: unknown }
  | { variant: string; parts?: Pattern[] }
  | { array: Pattern[] }
  | { either: Pattern[] };

/** A value as data. The tests build live values, plain forms and source text from it. */
export type Value = { literal: unknown } | { variant: string; parts: Value[] } | { array: Value[] };

export function text(pattern): string {
  const list = (parts) => parts.map(text).join(", ");
  if ("any" in pattern) return "_";
  if ("name" in pattern) return pattern.name;
  if ("either" in pattern) return pattern.either.map(text).join(" | ");
  if ("array" in pattern) return `(${list(pattern.array)}${pattern.array.length === 1 ? "," : ""})`;
  if ("variant" in pattern) {
    return pattern.parts ? `${pattern.variant}(${list(pattern.parts)})` : pattern.variant;
  }
  return typeof pattern.literal === "string" ? `'${pattern.literal}'` : `${pattern.literal}`;
}

export const keyOf = (pattern) => text(pattern).replace(/^\d+$/, "($&)");

/** The bindings by name, or `undefined` if the pattern does not match. */
export function naiveMatch(pattern, value): Record<string, Value> | undefined {
  const all = (patterns, values) => {
    const found = patterns.map((part, i) => naiveMatch(part, values[i] ?? { literal: undefined }));
    return found.includes(undefined) ? undefined : Object.assign({}, ...found);
  };
  if ("any" in pattern) return {};
  if ("name" in pattern) return { [pattern.name]: value };
  if ("either" in pattern) return pattern.either.map((one) => naiveMatch(one, value)).find(Boolean);
  if ("array" in pattern) {
    return value.array?.length === pattern.array.length
      ? all(pattern.array, value.array)
      : undefined;
  }
  if ("variant" in pattern) {
    return value.variant === pattern.variant ? all(pattern.parts ?? [], value.parts) : undefined;
  }
  return "literal" in value && value.literal === pattern.literal ? {} : undefined;
}

/** The index of the first arm that matches with its arguments, or `undefined`. */
export function naiveWinner(patterns, value): [number, Value[]] | undefined {
  const index = patterns.findIndex((pattern) => naiveMatch(pattern, value));
  if (index < 0) return undefined;
  const found = naiveMatch(patterns[index], value);
  return [index, [...new Set(text(patterns[index]).match(/x\d+/g))].map((name) => found[name])];
}

/** A source of whole numbers below a limit, from a seed. */
export type Choose = (limit: number) => number;
export const choices = (seed: number): Choose => {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 997 });
  let taken = 0;
  return (limit) => (numbers[taken % 997] + Math.floor(taken++ / 997)) % limit;
};
export const pick = (choose, items) => items[choose(items.length)];

const literals = [0, 1, -2.5, "", "A", true, null, undefined];

export function randomValue(choose: Choose, depth: number): Value {
  const parts = (count) => Array.from({ length: count }, () => randomValue(choose, depth - 1));
  const kind = depth === 0 ? 0 : choose(5);
  if (kind === 0) return { literal: pick(choose, literals) };
  if (kind === 1) return { array: parts(choose(4)) };
  return { variant: pick(choose, ["A", "B", "C"]), parts: parts(pick(choose, [0, 1, 1, 2, 5])) };
}

/** A pattern shaped like `value` that binds exactly `names`. `other` supplies its alternatives. */
function patternLike(choose, value, names, other): Pattern {
  const parts = value.parts ?? value.array;
  const roll = choose(10);
  if (roll === 0) {
    const either = [value, other()].map((like) => patternLike(choose, like, names, other));
    return { either: choose(2) ? either : either.reverse() };
  }
  if (!parts?.length || roll === 1) {
    if (names.length > 1) return { array: names.map((name) => ({ name })) };
    if (names.length === 1) return { name: names[0] };
    if (roll < 4) return { any: true };
    return "variant" in value ? { variant: value.variant } : value;
  }
  const owners = names.map(() => choose(parts.length));
  const patterns = parts.map((part, index) => {
    const own = names.filter((_, at) => owners[at] === index);
    return patternLike(choose, part, own, other);
  });
  return value.array ? { array: patterns } : { variant: value.variant, parts: patterns };
}

/** `value` with a few of its parts replaced, so that patterns overlap and nearly match. */
function mutated(choose, value): Value {
  if (choose(6) === 0) return randomValue(choose, 1);
  if ("literal" in value) return value;
  const key = value.array ? "array" : "parts";
  return { ...value, [key]: value[key].map((part) => mutated(choose, part)) };
}

/** A few arms with distinct keys, and values to try on them. */
export function randomMatch(seed: number): { patterns: Pattern[]; values: Value[] } {
  const choose = choices(seed);
  const base = choose(2)
    ? randomValue(choose, 3)
    : { array: [randomValue(choose, 2), randomValue(choose, 2)] };
  const values = Array.from({ length: 10 }, () => mutated(choose, base));
  const patterns = values.slice(0, 1 + choose(6)).map((value) => {
    const names = ["x0", "x1", "x2"].slice(0, pick(choose, [0, 0, 1, 1, 2, 3]));
    return patternLike(choose, value, names, () => randomValue(choose, 1));
  });
  return { patterns: [...new Map(patterns.map((one) => [keyOf(one), one])).values()], values };
}

/** Source text that builds the value, with `Job` for the factory. */
export function sourceOf(value, isPlain = false): string {
  const sources = (value.array ?? value.parts ?? []).map((part) => sourceOf(part, isPlain));
  if ("literal" in value) return `${JSON.stringify(value.literal)}`;
  if ("array" in value) return `[${sources}]`;
  if (!isPlain) return `Job.${value.variant}(${sources})`;
  const data = sources.length > 1 ? `[${sources}], _arity: ${sources.length}` : sources[0];
  return `{ _variant: "${value.variant}"${data ? `, _data: ${data}` : ""} }`;
}
