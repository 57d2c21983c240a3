import { createRequire } from "node:module";
import { transformSync } from "@babel/core";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { afterEach, describe, expect, test, vi } from "vitest";
import plugin from "../../packages/babel-plugin/src/index.js";

const require = createRequire(import.meta.url);

function compile(code, options = {}, config = {}) {
  return transformSync(code, {
    filename: "/app/input.tsx",
    babelrc: false,
    configFile: false,
    plugins: [[plugin, options]],
    ...config,
  });
}

function runCommonJs(code) {
  const exports = {};
  new Function("require", "exports", code)(require, exports);
  return exports;
}

afterEach(() => vi.restoreAllMocks());

describe("metadata and the report", () => {
  const source = `import { match as m, ifLet } from "rusty-enum";
m(a, { A: () => 1 });
a.match({ ...arms });
  a.match({ A: () => ifLet(b, name, () => 1) });
"text".match(/t/);`;

  test("metadata lists every site in source order", () => {
    expect(compile(source).metadata.rustyEnum.sites).toMatchObject([
      { kind: "match", line: 2, column: 1, compiled: true, guarded: false },
      { kind: "method", line: 3, column: 3, compiled: false, reason: "spread" },
      { kind: "method", line: 4, column: 5, compiled: true, guarded: true },
      { kind: "ifLet", line: 4, column: 22, compiled: false, reason: "dynamic-variant" },
    ]);
  });

  test("only report: true prints", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    compile(source);
    compile(source, { report: "data" });
    expect(warn).not.toHaveBeenCalled();
    compile(source, { report: true });
    expect(warn.mock.calls.flat()).toEqual([
      "rusty-enum: /app/input.tsx:3:3 left to the runtime (spread): the arms contain a spread. To change that, write each arm out.",
      "rusty-enum: /app/input.tsx:4:22 left to the runtime (dynamic-variant): the variant's name is not a string literal. To change that, write it in the call.",
      "rusty-enum: 2 of 4 sites compiled in /app/input.tsx.",
    ]);
  });
});

test("source maps point into the arms, in a switch and in a chain", () => {
  const source = `export const f = (x) => x.match({
  A: (a) => first(a),
  B: () => [x.match({
    C: (c) => second(c),
    D: () => third(),
  })],
});`;
  const { code, map } = compile(source, { methods: "assume" }, { sourceMaps: true });
  const lines = code.split("\n");
  const origin = (text) => {
    const line = lines.findIndex((candidate) => candidate.includes(text));
    const column = lines[line].indexOf(text);
    const found = originalPositionFor(new TraceMap(map), { line: line + 1, column });
    return [found.line, found.column];
  };
  expect(["first(", "second(", "third(", 'case "B"', 'x._variant === "D"'].map(origin)).toEqual([
    [2, 12],
    [4, 14],
    [5, 13],
    [3, 2],
    [5, 4],
  ]);
});

test("the presets that run next see the new scopes", () => {
  const source = `import { Enum, match, type EnumType } from "rusty-enum";
interface Job { Run: number; Span: [number, number] }
const Job = Enum<Job>();
const React = { createElement: (tag, props) => [tag, props] };
const later: (() => unknown)[] = [];
for (const job of [Job.Run(1), Job.Span(2, 3), Job.Run(4)] as EnumType<Job>[]) {
  const pid = "outer";
  match(job, {
    Run(pid: number) { later.push(() => pid); },
    Span: (from: number, to?: number) => void later.push(() => [pid, from, to]),
  });
  later.push(job.match({ Run: (pid) => () => <b id={pid} />, _: () => () => pid }));
}
export const results = later.map((read) => read());`;
  const presets = [
    [require("@babel/preset-env"), { targets: "ie 11", modules: "commonjs" }],
    [require("@babel/preset-react"), { runtime: "classic" }],
    require("@babel/preset-typescript"),
  ];
  const compiled = compile(source, {}, { presets }).code;
  const plain = compile(source, {}, { presets, plugins: [] }).code;
  expect(compiled).toContain("switch (");
  expect(runCommonJs(compiled).results).toEqual(runCommonJs(plain).results);
  expect(runCommonJs(compiled).results).toHaveLength(6);
});

test.each([
  ["inside", "x.match({ A: () => do { 1; } });"],
  ["around", "y = do { x.match({ A: () => 1 }) };"],
])("a proposal %s a site leaves it alone", (_, source) => {
  const { metadata } = compile(source, {}, { parserOpts: { plugins: ["doExpressions"] } });
  expect(metadata.rustyEnum.sites).toMatchObject([{ reason: "unknown-syntax" }]);
});
