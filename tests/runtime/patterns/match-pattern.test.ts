import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { Err, MatchError, matchPattern, None, Ok, Some, toPlain } from "rusty-enum";
import { describe, expect, test } from "vitest";
import { Job, require, thrownBy } from "../support.js";
import { keyOf, naiveWinner, randomMatch, sourceOf } from "./arbitrary.js";
import { malformed, rows } from "./table.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const scope = { Job, Ok, Err, Some, None };
const evaluate = (source) =>
  new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
const all = (...args) => args;

describe("the table", () => {
  test.each(rows)("$pattern", ({ pattern, hits, misses }) => {
    const run = (value) => matchPattern(evaluate(value), { [pattern]: all, "(_)": () => "missed" });
    for (const [value, args] of Object.entries(hits)) {
      expect(run(value), value).toStrictEqual(evaluate(args));
    }
    for (const value of misses) expect(run(value), value).toBe("missed");
  });

  test.each(malformed)("%j is malformed, whatever the value", (pattern, position, expected) => {
    for (const attempt of ["first", "again"]) {
      const error = thrownBy(() => matchPattern(1, { _: expect.unreachable, [pattern]: all }));
      expect(error, attempt).toBeInstanceOf(SyntaxError);
      expect(error.message).toBe(`Expected ${expected} at position ${position} of "${pattern}"`);
    }
  });
});

test("agrees with a naive matcher, on values and on plain forms", () => {
  const winners = new Set();
  for (let seed = 0; seed < 300; seed++) {
    const { patterns, values } = randomMatch(seed);
    const keys = patterns.map(keyOf);
    const arms = Object.fromEntries(keys.map((key, i) => [key, (...args) => [i, args]]));
    for (const [index, value] of values.entries()) {
      const build = (one) => evaluate(sourceOf(one, index % 2 === 1));
      const run = () => matchPattern(build(value), arms);
      const winner = naiveWinner(patterns, value);
      const label = `${sourceOf(value)} against ${keys.join("; ")}`;
      if (winner) expect(run(), label).toStrictEqual([winner[0], winner[1].map(build)]);
      else expect(thrownBy(run), label).toBeInstanceOf(MatchError);
      winners.add(winner?.[0]);
    }
  }
  expect([...winners].sort()).toEqual([0, 1, 2, 3, 4, 5, undefined]);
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
  const size = (code) => gzipSync(code, { level: 9 }).length;
  expect(size(including) - size(without)).toBeLessThanOrEqual(1100);
});
