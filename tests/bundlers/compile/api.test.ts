import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { transformSync } from "@babel/core";
import rustyEnum from "rusty-enum/babel";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createCompiler } from "../../../packages/bundlers/src/compiler.js";
import { compile, compiled, imports } from "./compiler.js";

const site = "export const f = (x) => match(x, { A: () => 1 });\n";

describe("the result", () => {
  test("lists the sites as Babel does", () => {
    const code = `\uFEFF/* 🦀 */ x.match({ A: () => 1 }); ${imports}${site}"é"; match(x, arms);`;
    const { metadata } = transformSync(code, { plugins: [rustyEnum], configFile: false }) as never;
    expect(metadata.rustyEnum.sites).toHaveLength(3);
    expect(compile(code, "a.js").sites).toEqual(metadata.rustyEnum.sites);
  });

  test("is the input when every site stays a call, and nothing is printed", () => {
    const warn = vi.spyOn(console, "warn");
    onTestFinished(() => warn.mockRestore());
    const code = "x.match({ A: () => 1 });";
    expect(compile(code, "a.js", { methods: "skip", report: true, sourceMap: true })).toEqual({
      code,
      map: undefined,
      changed: false,
      sites: [expect.objectContaining({ compiled: false, reason: "methods-skip" })],
    });
    expect(warn).not.toHaveBeenCalled();
  });

  test("follows importSources, and keeps the guard in a dependency", () => {
    const code = `import { match } from "@/énums";\n${site}`;
    expect(compile(code, "a.js").changed).toBe(false);
    expect(compiled(code, "a.js", { importSources: ["@/énums"] })).toContain("switch");

    const guarded = (file) => compile("x.match({ A: () => 1 })", file, { methods: "assume" });
    expect(guarded("src/a.js").sites[0]?.guarded).toBe(false);
    expect(guarded("node_modules/a/a.js").sites[0]?.guarded).toBe(true);
  });
});

describe("syntax", () => {
  test.each([
    ["a.js", "const view = <a b={1}>c</a>;"],
    ["a.mjs", 'import defer * as b from "b"; import source c from "c"; import.defer("d");'],
    ["a.ts", 'import defer * as b from "b"; import source c from "c"; import.source("d");'],
    ["a.js", 'import b from "b" with { type: "json" }; await using c = await b;'],
    ["a.js", "@b export class A { @c accessor d = 1 }\nexport @b class B {}"],
    ["a.ts", "@b export class A { constructor(@c() private d: D) {} }\nexport @b class B {}"],
    ["a.mts", "const b = <T>c; const d = <T>(e: T) => e; declare module 'f' {} enum G { H }"],
    ["a.tsx", "const b = <T,>(c: T) => <D<T> e={c satisfies T} />;"],
    ["a.ts?worker", "let b: number;"],
    ["App.vue", "const b = <T>c;"],
    ["App.vue?vue&type=script&lang.tsx", "const b: B = <c />;"],
    ["page.mdx", "const b = <c />;"],
  ])("%s: %s", (filename, line) => {
    expect(compiled(`${imports}${line}\n${site}`, filename)).toContain(`${imports}${line}\n`);
  });

  test.each(["a.cjs", "a.cts"])("%s may be sloppy, and return at its top level", (filename) => {
    const code = 'const { match } = require("rusty-enum");\nvar await;\n';
    expect(compiled(`${code}return match(x, { A: () => 1 });`, filename)).toContain("switch");
  });

  test("the option overrides the name", () => {
    const code = `${imports}${site}<a />;`;
    expect(compile(code, "a.ts").warning).toContain("cannot be parsed");
    expect(compiled(code, "a.ts", { syntax: "js" })).toContain("switch");
  });

  test("only a classic script, whose top level is shared, gets no temporaries there", () => {
    const code = "var a = f().match({ A: () => 1 });\n";
    expect(compiled(code)).not.toMatch(/^(let|const) _/m);
    for (const mark of ["export {};", "import.meta.url;", 'require("rusty-enum");']) {
      expect(compiled(code + mark), mark).toMatch(/^(let|const) _/m);
    }
  });
});

describe("a file that cannot be read comes back with a warning", () => {
  test.each([
    [
      "a.js",
      '"🦀" + ;',
      /^rusty-enum: a\.js left to the runtime: it cannot be parsed \(3:8: .+\)$/,
    ],
    ["a.js", "let a: number;", /cannot be parsed \(3:6/],
    ["a.ts", "1 = 2;", /cannot be parsed \(3:1/],
    ["App.vue", "let a: number; )", /cannot be parsed \(3:16/],
    ["a.js", '"\uD83E";', /half of a surrogate pair/],
  ])("%s: %j", (filename, line, warning) => {
    const code = imports + site + line;
    expect(compile(code, filename, { sourceMap: true })).toEqual({
      code,
      map: undefined,
      changed: false,
      sites: [],
      warning: expect.stringMatching(warning),
    });
  });
});

describe("wrong arguments throw", () => {
  test.each([
    [{ method: "skip" }, /unknown option "method".*sourceMap, syntax/],
    [{ methods: "all" }, /"methods" must be/],
    [{ sourceMap: "inline" }, /"sourceMap" must be true or false, got "inline"/],
    [{ syntax: "jsx" }, /"syntax" must be "js", "ts" or "tsx", got "jsx"/],
    [null, /options must be an object/],
  ])("%j", (options, message) => {
    expect(() => compile("", "a.js", options as never)).toThrow(message);
  });

  test("bytes for code, or no file name", () => {
    expect(() => compile(Buffer.from("") as never, "a.js")).toThrow("got object and string");
    expect(() => compile("", undefined as never)).toThrow("got string and undefined");
  });

  test("the SWC plugin's wasm", async () => {
    const plugin = readFileSync(createRequire(import.meta.url).resolve("rusty-enum/swc"));
    await expect(createCompiler(plugin)).rejects.toThrow('not "rusty-enum/compiler.wasm"');
  });
});
