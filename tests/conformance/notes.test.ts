// What the engines say beside their output: warnings, arms that stay functions, and breakpoints.
import { readFileSync } from "node:fs";
import { allGeneratedPositionsFor, LEAST_UPPER_BOUND, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { keptReasons } from "../../packages/syntax/src/reasons.js";
import { withBabel, withStandalone, withSwc } from "./harness/compilers.js";
import { fixtures } from "./harness/fixtures.js";
import { compileAloud } from "./harness/printed.js";
import { sourceFile } from "./harness/program.js";

const file = (code) =>
  sourceFile(
    "/app/main.js",
    `import { match, matchPattern, Ok, Result } from "rusty-enum";\n${code}`,
  );

describe.each(["withBabel", "withSwc"])("%s prints", (name) => {
  test("a warning for an arm that is never reached, unasked, whether or not its site compiles", () => {
    const source = file(`matchPattern(a, { "{ n: 0..5 }": () => 1, "{ n: 5..9 }": () => 2,
  "{ n: 3..7 }": () => 3 });
matchPattern(a, { _: first, "A\\n| B": second });`);
    expect(compileAloud(name, source, { report: false }).printed).toEqual([
      'rusty-enum: /app/main.js:3:3 the arm "{ n: 3..7 }" can never be reached: it is hidden by "{ n: 0..5 }", "{ n: 5..9 }".',
      'rusty-enum: /app/main.js:4:29 the arm "A\\n| B" can never be reached: it is hidden by "_".',
    ]);
  });

  test("an arm that stays a function, and the count, when asked", () => {
    const source = file("match(a, { A: () => 1, B: async () => 2 });");
    expect(compileAloud(name, source, { report: false }).printed).toEqual([]);
    expect(compileAloud(name, source, { report: true }).printed).toEqual([
      "rusty-enum: /app/main.js:2:24 this arm stays a function (async): it is async or a generator. To change that, await in the function around the match instead.",
      "rusty-enum: 1 of 1 site compiled in /app/main.js.",
    ]);
  });
});

test("every reason for an arm to stay a function has a fixture", () => {
  const pages = fixtures.map(({ snapshot }) => readFileSync(snapshot, "utf8")).join("");
  const shown = pages.match(/(?<=stays a function \()[\w-]+/g);
  expect([...new Set(shown)].sort()).toEqual(Object.keys(keptReasons).sort());
});

describe.each([
  ["Babel", withBabel],
  ["SWC", withSwc],
  ["Standalone", withStandalone],
])("%s: a breakpoint on a line stops before its call", (_, compile) => {
  test.each([
    ["const a = yield* load();", "Result.gen(function* () {"],
    ["return Ok(yield* load());", "Result.gen(function* () {"],
    ["const a = yield* load();", "Result.gen(async function* () {"],
    ["const a = match(load(), { A: () => 1, B: () => 2 });", "run(function () {"],
  ])("%s in %s", (line, opening) => {
    const { code, map } = compile(file(`${opening}\n  ${line}\n});`), {
      plugin: {},
      sourceMap: true,
    });
    const trace = new TraceMap(map);
    // A debugger takes the line's leftmost mapping, and the first place that this has in the output.
    const place = { source: trace.sources[0], line: 3, column: 0, bias: LEAST_UPPER_BOUND };
    const stops = allGeneratedPositionsFor(trace, place).map((stop) => stop.line);
    const call = code.split("\n").findIndex((text) => text.includes("load()")) + 1;
    expect(stops).not.toEqual([]);
    expect(Math.min(...stops), code).toBeLessThanOrEqual(call);
  });
});
