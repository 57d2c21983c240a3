// The parser and the analysis, held against what the runtime does.
import fc from "fast-check";
import { matchPattern } from "rusty-enum";
import { describe, expect, test } from "vitest";
import { parseArm } from "../../packages/syntax/src/pattern/parse-arm.js";
import { dataMalformed, dataRows, malformedConstants } from "../runtime/patterns/data-table.js";
import { evaluate } from "../runtime/patterns/evaluate.js";
import { malformed, rows } from "../runtime/patterns/table.js";
import { Job } from "../runtime/support.js";
import { constants, parse, unreachable } from "./arms.js";

const namesIn = (source = "{}") => new Set(Object.keys(evaluate(source)));

describe("the runtime's tables", () => {
  test("each pattern has as many bindings as its arm has arguments", () => {
    for (const { pattern, hits, constants, guard } of [...rows, ...dataRows]) {
      const { bindings, guarded } = parseArm(pattern, namesIn(constants));
      expect(guarded, pattern).toBe(guard !== undefined);
      for (const args of Object.values(hits)) {
        expect(bindings, pattern).toHaveLength(evaluate(args).length);
      }
    }
  });

  test("each malformed pattern is refused at the same position", () => {
    for (const [pattern, position] of [...malformed, ...dataMalformed]) {
      const fault = parseArm(pattern, namesIn(malformedConstants));
      expect(fault, pattern).toEqual({ reason: "malformed-pattern", position });
    }
  });
});

const leaf = fc.constantFrom(
  ...["_", "0", "1", "2", "1.5", "'a'", "'1'", "true", "false", "null", "undefined", "A", "B"],
  ...["..1", "..=1", "1..", "0..2", "1..=2", "limit", "Role.Admin", "Role.Same", "is Error"],
  ...["number", "string", "boolean", "nullish", "object", "array"].map((word) => `is ${word}`),
  ...["{}", "[]", "[..]", "{ a!: _ }"],
);
const oneHole = "!($);A($);A(.., $);[$];[$, ..];[.., $];{ a: $ };{ a!: $ };{ 0: $ };{ length: $ }";
const twoHoles = "$ | $;A($, $);[$, $];[$, .., $];{ a: $, b: $ }";
const forms = fc.constantFrom(...`${oneHole};${twoHoles}`.split(";"));
const around = (inner) =>
  fc.tuple(forms, inner, inner).map(([form, ...parts]) => form.replace(/\$/g, () => parts.shift()));
const shallow = fc.oneof(leaf, around(leaf));
const pattern = fc.oneof(shallow, around(shallow));

test("mutated patterns are refused exactly when the runtime refuses them", () => {
  const tokens = fc.constantFrom(
    ..."x X is if @ ! | , : . .. ..= ... ( ) [ ] { } 0 - ' _".split(" "),
  );
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(tokens, { maxLength: 3 }));
  const counts = { accepted: 0, refused: 0 };
  const samples = fc.sample(fc.tuple(pattern, edit), { seed: 1, numRuns: 8000, unbiased: true });
  for (const [whole, [at, removed, added]] of samples) {
    const parts = whole.split(/\b| /);
    parts.splice(at % (parts.length + 1), removed, ...added);
    const text = parts.join(at % 3 ? "" : " ");
    const parsed = parse(text);
    const arm = parsed.guarded ? [() => true, () => 0] : () => 0;
    let verdict = "accepted";
    try {
      matchPattern(0, { "(_)": () => 0, [text]: arm }, constants);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      verdict = "refused";
    }
    expect("reason" in parsed ? "refused" : "accepted", text).toBe(verdict);
    counts[verdict]++;
  }
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(800);
});

test("an arm that is called unreachable never runs, even with only its hiders before it", () => {
  const atoms = [0, 1, 1.5, 2, -Infinity, NaN, "a", "1", true, false, null, undefined, 1n];
  const simple = [...atoms, {}, [], new Error(), Job.A(), Job.B(), { _variant: "A" }, () => 0];
  const values = simple.flatMap((a) => [
    ...[a, [a], { a }, { 0: a }, { length: a }, Job.A(a), Job.A([a]), [{ a }], { a: [a] }],
    ...[0, 1, null].flatMap((b) => [[a, b], [b, 2, a], { a, b }, Job.A(a, b), Job.A(b, 2, a)]),
  ]);
  const key = fc.tuple(pattern, fc.nat(7)).map(([text, roll]) => `(${text})${roll ? "" : " if"}`);
  const matches = fc.uniqueArray(key, { minLength: 4, maxLength: 9 });
  const counts = { alone: 0, together: 0 };
  for (const keys of fc.sample(matches, { seed: 2, numRuns: 700, unbiased: true })) {
    for (const { arm, hiddenBy } of unreachable(keys)) {
      const hides = (at) => (keys[at].endsWith("if") ? [() => false, () => 0] : () => false);
      const arms = Object.fromEntries(hiddenBy.map((at) => [keys[at], hides(at)]));
      arms[keys[arm].replace(/ if$/, " ")] = () => true;
      arms._ = () => false;
      const reaching = values.filter((value) => matchPattern(value, arms, constants));
      expect(reaching, Object.keys(arms).join(" ; ")).toEqual([]);
      counts[hiddenBy.length > 1 ? "together" : "alone"]++;
    }
  }
  expect(counts.alone).toBeGreaterThan(300);
  expect(counts.together).toBeGreaterThan(10);
});
