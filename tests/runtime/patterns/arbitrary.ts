// Random patterns as trees, their text, and a matcher too plain to be wrong.
import fc from "fast-check";

export type Pattern =
  | { any: true }
  | { name: string; of?: Pattern }
  | { literal: unknown; constant?: string }
  | { variant: string; parts?: Pattern[] }
  | { array: Pattern[]; isSquare?: boolean }
  | { rest: true; name?: string }
  | { fields: { key: string; mustExist: boolean; pattern: Pattern }[] }
  | { range: [from: number | undefined, to: number | undefined, includesEnd: boolean] }
  | { is: keyof typeof typeTests }
  | { not: Pattern }
  | { either: Pattern[] }
  | { guarded: Pattern; guard: keyof typeof guards };

/** A value as data. The tests build live values, plain forms and source text from it. */
export type Value =
  | { literal: unknown }
  | { variant: string; parts: Value[] }
  | { array: Value[] }
  | { object: Record<string, Value> };

/** Source text of the third argument, for patterns with data forms. */
export const constantsSource = '{ one: 1, Names: { A: "A", empty: "" }, List: Array }';
const constantFor = new Map<unknown, string>([
  [1, "one"],
  ["A", "Names.A"],
  ["", "Names.empty"],
]);

const typeTests = {
  string: ({ literal }) => typeof literal === "string",
  number: ({ literal }) => typeof literal === "number",
  boolean: ({ literal }) => typeof literal === "boolean",
  nullish: (value) => "literal" in value && value.literal == null,
  object: (value) => !("literal" in value),
  array: (value) => "array" in value,
  List: (value) => "array" in value,
};

/** Each guard's source text, and what it makes of the first binding. */
const guards = {
  always: { source: "() => 1", passes: () => true },
  never: { source: "() => 0", passes: () => false },
  numeric: {
    source: '(first) => typeof first === "number"',
    passes: (first) => typeof first?.literal === "number",
  },
};

/** Source text of the pattern's guard, if it has one. */
export const guardSourceOf = (pattern): string | undefined => guards[pattern.guard]?.source;

function fieldText({ key, mustExist, pattern }) {
  const start = `${key.includes(" ") ? `'${key}'` : key}${mustExist ? "!" : ""}`;
  return text(pattern) === key ? start : `${start}: ${text(pattern)}`;
}

export function text(pattern): string {
  const list = (parts) => parts.map(text).join(", ");
  const single = (one) => (one.either ? `(${text(one)})` : text(one));
  if ("any" in pattern) return "_";
  if ("rest" in pattern) return pattern.name ? `${pattern.name} @ ..` : "..";
  if ("of" in pattern) return `${pattern.name} @ ${single(pattern.of)}`;
  if ("name" in pattern) return pattern.name;
  if ("either" in pattern) return pattern.either.map(text).join(" | ");
  if ("guarded" in pattern) return `${text(pattern.guarded)} if ${pattern.guard}`;
  if ("not" in pattern) return `!${single(pattern.not)}`;
  if ("is" in pattern) return `is ${pattern.is}`;
  if ("fields" in pattern) return `{ ${pattern.fields.map(fieldText).join(", ")} }`;
  if ("range" in pattern) {
    const [from = "", to = "", includesEnd] = pattern.range;
    return `${from}..${includesEnd ? "=" : ""}${to}`;
  }
  if (pattern.isSquare) return `[${list(pattern.array)}]`;
  if ("array" in pattern) return `(${list(pattern.array)}${pattern.array.length === 1 ? "," : ""})`;
  if ("variant" in pattern) {
    const { variant, parts } = pattern;
    if (parts?.length === 1 && parts[0].fields) return `${variant} ${text(parts[0])}`;
    return parts ? `${variant}(${list(parts)})` : variant;
  }
  if (pattern.constant) return pattern.constant;
  return typeof pattern.literal === "string" ? `'${pattern.literal}'` : `${pattern.literal}`;
}

export const keyOf = (pattern) => text(pattern).replace(/^\d+$/, "($&)");

type Bindings = Record<string, Value> | undefined;

function matchEach(patterns, values): Bindings {
  const found = patterns.map((part, i) => naiveMatch(part, values[i] ?? { literal: undefined }));
  return found.includes(undefined) ? undefined : Object.assign({}, ...found);
}

function matchList(patterns, values): Bindings {
  const at = patterns.findIndex(({ rest }) => rest);
  if (at < 0) return values.length === patterns.length ? matchEach(patterns, values) : undefined;
  const count = values.length - patterns.length + 1;
  if (count < 0) return undefined;
  return matchEach(patterns, values.toSpliced(at, count, { array: values.slice(at, at + count) }));
}

/** The bindings by name, or `undefined` if the pattern does not match. */
export function naiveMatch(pattern, value): Bindings {
  const when = (holds) => (holds ? {} : undefined);
  if ("of" in pattern) return matchEach([{ name: pattern.name }, pattern.of], [value, value]);
  if ("name" in pattern) return { [pattern.name]: value };
  if ("any" in pattern || "rest" in pattern) return {};
  if ("either" in pattern) return pattern.either.map((one) => naiveMatch(one, value)).find(Boolean);
  if ("not" in pattern) return when(!naiveMatch(pattern.not, value));
  if ("is" in pattern) return when(typeTests[pattern.is](value));
  if ("array" in pattern) return value.array && matchList(pattern.array, value.array);
  if ("range" in pattern) {
    const [from = -Infinity, to = Infinity, includesEnd] = pattern.range;
    const n = typeof value.literal === "number" ? value.literal : Number.NaN;
    return when(n >= from && (n < to || (includesEnd && n === to)));
  }
  if ("fields" in pattern) {
    const { fields } = pattern;
    const present = value.object ?? {};
    if ("literal" in value || fields.some((one) => one.mustExist && !present[one.key])) return;
    return matchEach(
      fields.map((one) => one.pattern),
      fields.map((one) => present[one.key]),
    );
  }
  if ("variant" in pattern) {
    const { variant, parts = [] } = pattern;
    if (value.variant !== variant) return undefined;
    return (parts.slice(0, -1).some(({ rest }) => rest) ? matchList : matchEach)(
      parts,
      value.parts,
    );
  }
  return when("literal" in value && value.literal === pattern.literal);
}

/** The index of the first arm that matches with its arguments, or `undefined`. */
export function naiveWinner(patterns, value): [number, Value[]] | undefined {
  for (const [index, pattern] of patterns.entries()) {
    const found = naiveMatch(pattern.guarded ?? pattern, value);
    if (!found) continue;
    // A name before a colon is a field's key.
    const names = new Set(text(pattern).match(/x\d+(?!!?:)/g));
    const args = [...names].map((name) => found[name]);
    if (!pattern.guard || guards[pattern.guard].passes(args[0])) return [index, args];
  }
  return undefined;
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

const fieldKeys = ["type", "x0", "two words"];

export function randomValue(choose: Choose, depth: number, dataForms = false): Value {
  const part = () => randomValue(choose, depth - 1, dataForms);
  const parts = (count) => Array.from({ length: count }, part);
  const kind = depth === 0 ? 0 : choose(dataForms ? 8 : 5);
  if (kind > 4) {
    const keys = fieldKeys.filter(() => choose(4));
    return { object: Object.fromEntries(keys.map((key) => [key, part()])) };
  }
  if (kind === 0) return { literal: pick(choose, literals) };
  if (kind === 1) return { array: parts(choose(4)) };
  return { variant: pick(choose, ["A", "B", "C"]), parts: parts(pick(choose, [0, 1, 1, 2, 5])) };
}

/** A pattern shaped like `value` that binds exactly `names`. `other` supplies its alternatives. */
function patternLike(choose, value, names, other): Pattern {
  const parts = value.parts ?? value.array ?? (value.object && Object.values(value.object));
  const roll = choose(10);
  if (roll === 0) {
    const either = [value, other()].map((like) => patternLike(choose, like, names, other));
    return { either: choose(2) ? either : either.reverse() };
  }
  if (!parts?.length || roll === 1) {
    if (names.length > 1) return { array: names.map((name) => ({ name })) };
    if (names.length === 1) return { name: names[0] };
    if (roll < 4) return { any: true };
    if (value.object) return { fields: [] };
    return "variant" in value ? { variant: value.variant } : value;
  }
  const owners = names.map(() => choose(parts.length));
  const patterns = parts.map((part, index) => {
    const own = names.filter((_, at) => owners[at] === index);
    return patternLike(choose, part, own, other);
  });
  if (value.object) {
    const field = (key, at) => ({ key, mustExist: choose(4) === 0, pattern: patterns[at] });
    return { fields: Object.keys(value.object).map(field) };
  }
  return value.array ? { array: patterns } : { variant: value.variant, parts: patterns };
}

const bindsNothing = (pattern) => !/"name"/.test(JSON.stringify(pattern));

/** A pattern that binds nothing, and may or may not match what `pattern` does. */
function testLike(choose, pattern): Pattern {
  const roll = choose(4);
  if (roll === 0) return { not: pattern };
  if (roll === 1) return { is: pick(choose, Object.keys(typeTests)) };
  if (typeof pattern.literal === "number" && roll === 2) {
    const ranges = [
      [0, 1, false],
      [0, 1, true],
      [1, undefined, false],
      [undefined, 0, false],
    ];
    return { range: pick(choose, ranges) };
  }
  const constant = constantFor.get(pattern.literal);
  return constant ? { ...pattern, constant } : pattern;
}

/** `pattern` with some of its parts respelt in the data forms. It binds the same names. */
function withDataForms(choose, pattern): Pattern {
  const inner = (part) => withDataForms(choose, part);
  const withRest = (parts, mayBind) => {
    const at = choose(parts.length * 2 + 1);
    const part = parts[at];
    const list = parts.map(inner);
    if (mayBind && part?.name) return list.with(at, { rest: true, name: part.name });
    return part ? list.toSpliced(at, bindsNothing(part) ? 1 : 0, { rest: true }) : list;
  };
  if (bindsNothing(pattern) && choose(3) === 0) return testLike(choose, pattern);
  if (pattern.name && choose(4) === 0) return { ...pattern, of: testLike(choose, { literal: 1 }) };
  if (pattern.either) return { either: pattern.either.map(inner) };
  if (pattern.parts) return { ...pattern, parts: withRest(pattern.parts, false) };
  if (pattern.array) {
    const isSquare = choose(3) > 0;
    return { array: withRest(pattern.array, isSquare), isSquare };
  }
  if (pattern.fields) {
    return { fields: pattern.fields.map((one) => ({ ...one, pattern: inner(one.pattern) })) };
  }
  return pattern;
}

function armWithDataForms(choose, plain): Pattern {
  const respelt = withDataForms(choose, plain);
  const pattern = choose(6) ? respelt : { name: "x9", of: respelt };
  return choose(4) ? pattern : { guarded: pattern, guard: pick(choose, Object.keys(guards)) };
}

/** `value` with a few of its parts replaced, so that patterns overlap and nearly match. */
function mutated(choose, value): Value {
  if (choose(6) === 0) return randomValue(choose, 1);
  if ("literal" in value) return value;
  if (value.object) {
    const kept = Object.entries(value.object).filter(() => choose(8));
    return { object: Object.fromEntries(kept.map(([key, part]) => [key, mutated(choose, part)])) };
  }
  const key = value.array ? "array" : "parts";
  return { ...value, [key]: value[key].map((part) => mutated(choose, part)) };
}

/**
 * A few arms with distinct keys, and values to try on them. With `dataForms` they use the whole
 * grammar, and need `constantsSource` and `guardSourceOf`.
 */
export function randomMatch(
  seed: number,
  { dataForms = false } = {},
): { patterns: Pattern[]; values: Value[] } {
  const choose = choices(seed);
  const base = choose(2)
    ? randomValue(choose, 3, dataForms)
    : { array: [randomValue(choose, 2, dataForms), randomValue(choose, 2, dataForms)] };
  const values = Array.from({ length: 10 }, () => mutated(choose, base));
  const patterns = values.slice(0, 1 + choose(6)).map((value) => {
    const names = ["x0", "x1", "x2"].slice(0, pick(choose, [0, 0, 1, 1, 2, 3]));
    const pattern = patternLike(choose, value, names, () => randomValue(choose, 1, dataForms));
    return dataForms ? armWithDataForms(choose, pattern) : pattern;
  });
  return { patterns: [...new Map(patterns.map((one) => [keyOf(one), one])).values()], values };
}

/** Source text that builds the value, with `Job` for the factory. */
export function sourceOf(value, isPlain = false): string {
  const sources = (value.array ?? value.parts ?? []).map((part) => sourceOf(part, isPlain));
  if ("literal" in value) return `${JSON.stringify(value.literal)}`;
  if ("array" in value) return `[${sources}]`;
  if ("object" in value) {
    const field = ([key, part]) => `"${key}": ${sourceOf(part, isPlain)}`;
    return `({ ${Object.entries(value.object).map(field)} })`;
  }
  if (!isPlain) return `Job.${value.variant}(${sources})`;
  const data = sources.length > 1 ? `[${sources}], _arity: ${sources.length}` : sources[0];
  return `{ _variant: "${value.variant}"${data ? `, _data: ${data}` : ""} }`;
}
