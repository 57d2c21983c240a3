// The built entry in each JavaScript engine, whose stacks and errors all differ.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { rolldown } from "rolldown";
import { expect, onTestFinished, test } from "vitest";
import { cachedPackage } from "../../../bench/cache.js";
import { node24 } from "../../../bench/node24.js";
import { compile } from "../../../packages/bundlers/src/compiler.js";
import { launchChromium } from "../../../scripts/chromium.js";
import { root } from "../../../scripts/paths.js";
import { imports, wasm } from "./compiler.js";

const good = `\uFEFF${imports}export const f = (x: T) => match(x, { "🦀": (n) => <b>{n}</b> });`;

/** Runs in the engine under test. The last file follows one that breaks the instance. */
const exercise = `(compile) => ["", ")", "[".repeat(1e6), ""].map((end) => {
  const { code, ...rest } = compile(${JSON.stringify(good)} + end, "a.tsx", { sourceMap: true });
  return { ...rest, code: code.slice(0, 500) };
})`;

function expectSameAsHere(json: string) {
  const results = JSON.parse(json);
  expect(results.map(({ changed }) => changed)).toEqual([true, false, false, true]);
  expect(results[2].warning).toContain("nests too deeply");
  expect(results).toEqual(new Function(`return ${exercise}`)()(compile));
}

/** The binary that the package `bun` depends on, which its install script would copy. */
function bun(): string {
  if (process.env.BUN_PATH) return process.env.BUN_PATH;
  const system = process.platform === "win32" ? "windows" : process.platform;
  const processor = process.arch === "arm64" ? "aarch64" : process.arch;
  return join(cachedPackage("bun", "1"), `../@oven/bun-${system}-${processor}/bin/bun`);
}

const loaders = {
  import: 'import("rusty-enum/compiler")',
  require: 'Promise.resolve(require("rusty-enum/compiler"))',
};

test.each([
  ["Node", "import"],
  ["Node", "require"],
  ["Bun", "import"],
  ["Bun", "require"],
] as const)("%s, by %s", (engine, loader) => {
  const script = `${loaders[loader]}.then(({ compile }) => {
    console.log(JSON.stringify((${exercise})(compile)));
  })`;
  const binary = engine === "Bun" ? bun() : process.execPath;
  const env = { ...process.env, DO_NOT_TRACK: "1" };
  expectSameAsHere(execFileSync(binary, ["-e", script], { cwd: root, env, encoding: "utf8" }));
});

test.each([
  ["this Node", () => process.execPath],
  ["Node 24", node24],
])("in %s, a short run optimises no wasm and leaves V8's flags as they were", (_, binary) => {
  const script = `const { cachedDataVersionTag } = require("node:v8"), before = cachedDataVersionTag();
    const { compile } = require("rusty-enum/compiler");
    for (let file = 0; file < 100; file++) compile(${JSON.stringify(good)}, "a.tsx");
    console.log("same flags:", cachedDataVersionTag() === before);`;
  const trace = (...flags: string[]) =>
    execFileSync(binary(), [...flags, "--trace-wasm-compilation-times", "-e", script], {
      cwd: root,
      encoding: "utf8",
    });
  const [ours, users] = [trace(), trace("--wasm-tiering-budget=1000000")];
  expect(ours).toContain("using Liftoff");
  expect(ours).not.toContain("using TurboFan");
  expect(users).toContain("using TurboFan");
  for (const output of [ours, users]) expect(output).toContain("same flags: true");
});

test("Chromium, bundled, with the wasm fetched", async () => {
  const bundle = await rolldown({ input: "rusty-enum/compiler", cwd: root, platform: "browser" });
  const { output } = await bundle.generate({ format: "esm" });
  const files = {
    "/": { body: "<!doctype html>", contentType: "text/html" },
    "/compiler.js": { body: output[0].code, contentType: "text/javascript" },
    "/compiler.wasm": { body: wasm, contentType: "application/wasm" },
  };
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route("**", (route) => route.fulfill(files[new URL(route.request().url()).pathname]));
  await page.goto("http://localhost/");

  const inPage = (body: string) =>
    page.evaluate<string>(`import("/compiler.js").then(async (entry) => { ${body} })`);
  expectSameAsHere(
    await inPage(`const module = await WebAssembly.compileStreaming(fetch("/compiler.wasm"));
      return JSON.stringify((${exercise})(await entry.createCompiler(module)));`),
  );
  await expect(inPage(`(${exercise})(entry.compile)`)).rejects.toThrow("pass it to createCompiler");
});
