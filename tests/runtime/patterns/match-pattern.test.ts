import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { Err, MatchError, matchPattern, None, Ok, Some, toPlain } from "rusty-enum";
import { describe, expect, test } from "vitest";
import { Job, require, thrownBy } from "../support.js";
import {
  constantsSource,
  guardSourceOf,
  keyOf,
  naiveWinner,
  randomMatch,
  sourceOf,
} from "./arbitrary.js";
import { dataMalformed, dataRows, malformedConstants } from "./data-table.js";
import { evaluate } from "./evaluate.js";
import { malformed, rows } from "./table.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const all = (...args) => args;

describe("the table", () => {
  test.each([...rows, ...dataRows])("$pattern", ({ pattern, hits, misses, constants, guard }) => {
    const arms = { [pattern]: guard ? [evaluate(guard), all] : all, "(_)": () => "missed" };
    const run = (value) => matchPattern(evaluate(value), arms, evaluate(constants));
    for (const [value, args] of Object.entries(hits)) {
      expect(run(value), value).toStrictEqual(evaluate(args));
    }
    for (const value of misses) expect(run(value), value).toBe("missed");
  });

  test.each([...malformed, ...dataMalformed])("%j is malformed, whatever the value", (...row) => {
    const [pattern, position, expected, advice] = row;
    const message = `Expected ${expected} at position ${position} of "${pattern}"`;
    const arms = { "_ if": [expect.unreachable, all], _: expect.unreachable, [pattern]: all };
    for (const attempt of ["first", "again"]) {
      const error = thrownBy(() => matchPattern(1, arms, evaluate(malformedConstants)));
      expect(error, attempt).toBeInstanceOf(SyntaxError);
      expect(error.message).toBe(advice ? `${message}. ${advice}` : message);
    }
  });
});

test.each([false, true])("agrees with a naive matcher, with data forms: %s", (dataForms) => {
  const constants = dataForms ? evaluate(constantsSource) : undefined;
  const winners = new Set();
  for (let seed = 0; seed < 200; seed++) {
    const { patterns, values } = randomMatch(seed, { dataForms });
    const arms = {};
    for (const [index, pattern] of patterns.entries()) {
      const arm = (...args) => [index, args];
      arms[keyOf(pattern)] = pattern.guard ? [evaluate(guardSourceOf(pattern)), arm] : arm;
    }
    for (const [index, value] of values.entries()) {
      const build = (one) => evaluate(sourceOf(one, index % 2 === 1));
      const run = () => matchPattern(build(value), arms, constants);
      const winner = naiveWinner(patterns, value);
      const label = `${sourceOf(value)} against ${Object.keys(arms).join("; ")}`;
      if (winner) expect(run(), label).toStrictEqual([winner[0], winner[1].map(build)]);
      else expect(thrownBy(run), label).toBeInstanceOf(MatchError);
      winners.add(winner?.[0]);
    }
  }
  expect([...winners].sort()).toEqual([0, 1, 2, 3, 4, 5, undefined]);
});

describe("guards", () => {
  test("run in order, once each, with the arm's own bindings and no `this`", () => {
    const calls = [];
    const logging = (name, result) =>
      function (...args) {
        calls.push([name, this, ...args]);
        return result;
      };
    matchPattern([1, 2], {
      "[0, _] if": [logging("unmatched", true), all],
      "[a, _] if": [logging("first", 0), all],
      "[_, rest @ ..] if": [logging("second", "yes"), logging("arm")],
      "_ if": [logging("late", true), all],
    });
    expect(calls).toEqual([
      ["first", undefined, 1],
      ["second", undefined, [2]],
      ["arm", undefined, [2]],
    ]);
    expect(calls[1][2]).toBe(calls[2][2]);
  });

  test("a later arm sees what a failed guard changed", () => {
    const change = (box) => !++box.n;
    expect(matchPattern({ n: 1 }, { "box if": [change, all], "{ n }": all })).toEqual([2]);
  });

  test.each([[all], [[all]], [[all, 1]], [[true, all]], [[all, all, all]], [undefined]])(
    "an arm that is no pair fails whatever the value: case %#",
    (arm) => {
      const error = thrownBy(() => matchPattern(1, { _: all, "Ok(n) if n": arm }));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/^Expected a pair of functions for "Ok\(n\) if n". A guard is/);
    },
  );

  test("a pair with no `if` fails when it is picked", () => {
    const arms = { "(1)": all, n: [all, all] };
    expect(matchPattern(1, arms)).toEqual([]);
    expect(() => matchPattern(2, arms)).toThrow(/^Expected a function for "n". A guard is written/);
  });
});

describe("constants", () => {
  test("the same arms read anew with each third argument", () => {
    const run = (constants) => matchPattern(1, { limit: all, _: () => "other" }, constants);
    const hidden = Object.defineProperty({}, "limit", { value: 2 });
    const given = [
      undefined,
      { limit: 1 },
      { limit: 2 },
      null,
      Object.create({ limit: 2 }),
      hidden,
    ];
    for (const _ of ["first", "again"]) {
      expect(given.map(run)).toEqual([[1], [], "other", [1], [1], [1]]);
    }
    const admin = (constants) => matchPattern(1, { "Role.Admin": all }, constants);
    expect(admin({ Role: { Admin: 1 } })).toEqual([]);
    expect(admin).toThrow(SyntaxError);
  });

  test("a path is read only when its test runs", () => {
    const arms = { "(1)": all, "Role.Admin": all };
    expect(matchPattern(1, arms, { Role: undefined })).toEqual([]);
    expect(() => matchPattern(2, arms, { Role: undefined })).toThrow(TypeError);
  });
});

test("the first arm wins, even if it is `_`", () => {
  expect(matchPattern(Ok(1), { _: () => "any", "Ok(1)": () => "one" })).toBe("any");
  expect(matchPattern(1, { "2 | 1": () => "either", "(1)": () => "one" })).toBe("either");
});

test("an arm gets nothing from an earlier arm that failed halfway", () => {
  expect(matchPattern([1, 2, 3], { "(a, b, 0)": all, "(_, _, c)": all })).toEqual([3]);
});

test("an arm gets the very objects that it binds, and the arms as `this`", () => {
  const inner = toPlain(Some({}));
  const arms = {
    "Ok(option)"(option) {
      return [this, option];
    },
  };
  const [self, option] = matchPattern(Ok(inner), arms);
  expect(self).toBe(arms);
  expect(option).toBe(inner);
});

test("a getter may match the same pattern meanwhile", () => {
  const pair = (value) => matchPattern(value, { "(a, b)": all });
  expect(pair(Object.defineProperty([1, 0], 1, { get: () => pair([2, 3]) }))).toEqual([1, [2, 3]]);
});

test("takes values from another copy of the package", () => {
  const other = require("rusty-enum");
  expect(other.Ok).not.toBe(Ok);
  expect(matchPattern(other.Ok(other.Some(1)), { "Ok(Some(n))": all })).toEqual([1]);
});

describe("no arm", () => {
  test.each([
    [Ok(None()), "Ok(None)"],
    [Err(Job.Http(404, "gone")), 'Err(Http(404, "gone"))'],
    [[Job.Idle(), null], "[Idle, null]"],
    [undefined, "undefined"],
    [toPlain(None()), '{ _variant: "None" }'],
  ])("is a MatchError that spells the value: case %#", (value, spelt) => {
    const error = thrownBy(() => matchPattern(value, { "Some(x)": all, "1 | 2": all }));
    expect(error).toBeInstanceOf(MatchError);
    expect(error.message).toBe(`No arm for ${spelt} in { Some(x), 1 | 2 }`);
    expect(error.value).toBe(value);
  });
});

test("calls no toString, not even for the error", () => {
  let calls = 0;
  class Secret {
    id = 1;
    toString = () => `${calls++}`;
  }
  const arms = { "'text' | 1..5 | [_] | Ok | { id: '1' | 2.. }": all };
  expect(() => matchPattern(new Secret(), arms)).toThrow("No arm for Secret { id: 1");
  expect(calls).toBe(0);
});

test("needs no eval, and patterns made from data do not fill the memory", () => {
  // Kept for ever, these patterns would take 80 MB.
  const program = `import { matchPattern } from "rusty-enum";
    let hits = 0;
    for (let n = 0; n < 40_000; n++) {
      const text = String(n).padEnd(2000, "x");
      hits += matchPattern(text, { ["'" + text + "'"]: () => 1 });
    }
    console.log(hits);`;
  const flags = ["--max-old-space-size=48", "--disallow-code-generation-from-strings"];
  const args = [...flags, "--input-type=module", "-e", program];
  expect(execFileSync(process.execPath, args, { cwd: here, encoding: "utf8" })).toBe("40000\n");
});

test("costs nothing until it is imported", () => {
  const bundle = (names) =>
    buildSync({
      stdin: { contents: `export { ${names} } from "rusty-enum"`, resolveDir: here },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  const [without, including] = ["Enum, match", "Enum, match, matchPattern"].map(bundle);
  for (const trace of ["SyntaxError", "new Map", "lengthOf", "false:"]) {
    expect([without.includes(trace), including.includes(trace)], trace).toEqual([false, true]);
  }
  expect(bundle("matchTag")).not.toContain("SyntaxError");
  const size = (code) => gzipSync(code, { level: 9 }).length;
  expect(size(including) - size(without)).toBeLessThanOrEqual(2800);
});
