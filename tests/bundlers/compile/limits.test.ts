import { afterEach, expect, test, vi } from "vitest";
import { createCompiler } from "../../../packages/bundlers/src/compiler.js";
import { compile, compiled, imports, wasm } from "./compiler.js";

const good = `${imports}export const f = (x) => match(x, { A: () => 1 });\n`;

afterEach(() => {
  vi.restoreAllMocks();
});

/** A compiler of its own, and the size of each memory that it has started. */
async function watchedCompiler() {
  const memories: WebAssembly.Memory[] = [];
  const { Instance } = WebAssembly;
  // biome-ignore lint/complexity/useArrowFunction: it is called with `new`
  vi.spyOn(WebAssembly, "Instance").mockImplementation(function (module, given) {
    const instance = new Instance(module, given);
    memories.push(instance.exports.memory as WebAssembly.Memory);
    return instance;
  });
  const sizes = () => memories.map((memory) => memory.buffer.byteLength);
  return { compile: await createCompiler(wasm), sizes };
}

test.each([
  ["brackets", `${"[".repeat(200_000)}${"]".repeat(200_000)}`],
  ["a sum", `1${"+1".repeat(200_000)}`],
  ["blocks", `${"{".repeat(200_000)}${"}".repeat(200_000)}`],
])("a file that overflows the stack is left, and the next compiles: %s", (_, deep) => {
  const expected = compiled(good);
  expect(compile(good + deep, "deep.js")).toEqual({
    code: good + deep,
    map: undefined,
    changed: false,
    sites: [],
    warning: "rusty-enum: deep.js left to the runtime: it nests too deeply",
  });
  expect(compiled(good)).toBe(expected);
});

test.each([
  ["brackets", `${"[".repeat(200)}${"]".repeat(200)}`],
  ["a sum", `1${"+1".repeat(1000)}`],
  ["else if", "if (a) b; else ".repeat(500).concat("c;")],
  ["a method chain", `a${".b()".repeat(500)}`],
])("the depth of generated code fits: %s", (_, deep) => {
  expect(compiled(good + deep).endsWith(deep)).toBe(true);
});

test("a panic becomes a warning with its message, and the next file compiles", () => {
  const expected = compiled(good);
  // No known input panics, so the wasm is told to read past the end of its buffer.
  vi.spyOn(TextEncoder.prototype, "encodeInto").mockReturnValueOnce({ read: 0, written: 1e6 });
  const { code, warning } = compile(good, "a.js");
  expect(code).toBe(good);
  expect(warning).toMatch(/^rusty-enum: a\.js left .*: the compiler failed \(.*out of range.*\)$/);
  expect(compiled(good)).toBe(expected);
});

test("the wasm starts once, at the first file that can hold a site", async () => {
  const { compile, sizes } = await watchedCompiler();
  expect(compile("text.match(/a/); this is not JavaScript", "a.js").warning).toBeUndefined();
  expect(sizes()).toHaveLength(0);
  compile(good, "a.js");
  compile(good, "b.js");
  expect(sizes()).toHaveLength(1);
});

test("memory stays flat over thousands of files with names of their own", async () => {
  const { compile, sizes } = await watchedCompiler();
  const compileMany = (from: number, to: number) => {
    for (let index = from; index < to; index++) {
      const name = `n${index}`.padEnd(200, "x");
      const code = `${imports}/*${name}*/ (${name}) => match(${name}, { ${name}: (a) => "${name}" });`;
      const isBroken = index % 10 === 0;
      const { changed } = compile(isBroken ? `${code})` : code, "a.ts", { sourceMap: true });
      if (changed === isBroken) throw new Error(`File ${index} came out wrong.`);
    }
  };
  compileMany(0, 100);
  const warm = sizes();
  compileMany(100, 2100);
  expect(sizes()).toEqual(warm);
  expect(warm).toHaveLength(1);
});

test("the memory that a huge file took is let go", async () => {
  const { compile, sizes } = await watchedCompiler();
  expect(compile(`${good}//${"x".repeat(20e6)}`, "huge.js").changed).toBe(true);
  compile(good, "a.js");
  const [huge = 0, next = Infinity] = sizes();
  expect(next).toBeLessThan(huge / 4);
});
