import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { Enum } from "rusty-enum";
import rustyEnum from "rusty-enum/vite";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { root as checkout } from "../../../scripts/paths.js";
import { readOptions } from "../../babel-plugin/src/options.js";
import { mayHoldSite } from "../../babel-plugin/src/sites/text-filter.js";
import { requireVersion } from "../src/vite/versions.js";
import { buildProject, switchesIn, writeProject } from "./project.js";

const Job = Enum();
const site = (name) => `export const ${name} = (job) => job.match({ Run: (n) => n + 1 });`;
const jsx = "/** @jsxRuntime classic @jsx h */\nconst h = (tag, _, child) => [tag, child];\n";

describe.each([
  ["client", false],
  ["SSR", true],
])("a %s build", (_, ssr) => {
  test("compiles JS, TS, JSX and TSX, whatever the project's Babel config says", async () => {
    const files = {
      "babel.config.json": '{ "plugins": ["no-such-plugin"] }',
      ".babelrc": "not json",
      "main.js": ["a.js", "b.ts", "c.jsx", "d.tsx"].map((f) => `export * from "./${f}";`).join(""),
      "a.js": site("a"),
      "b.ts": `import { match } from "rusty-enum";
        export const b = <T>(job: any) => match(job!, { Run: (n: number) => <T>((n < 2) > (0 || n - 1)) });`,
      "c.jsx": `${jsx}export const c = (job) => job.match({ Run: (n) => <b>{n}</b> });`,
      "d.tsx": `${jsx}export const d = (job: any) => job.match<unknown>({ Run: (n: 1) => <i>{n}</i> });`,
    };
    const { code, load, warnings } = await buildProject(files, [rustyEnum()], { ssr });
    expect(switchesIn(code)).toBe(4);
    expect(warnings).toEqual([]);
    const { a, b, c, d } = await load();
    expect([a, b, c, d].map((run) => run(Job.Run(1)))).toEqual([2, true, ["b", 1], ["i", 1]]);
  });
});

test("source maps lead back to the TypeScript arm", async () => {
  const files = {
    "main.js": 'export * from "./job.ts";',
    "job.ts": `interface Gone {\n  a: 1;\n}\nexport const f = (job: any) => job.match({\n  Run: (n: number) => marker(n),\n});`,
  };
  const { code, map } = await buildProject(files, [rustyEnum()], { sourcemap: true });
  const lines = code.split("\n");
  const line = lines.findIndex((text) => text.includes("return marker("));
  const place = { line: line + 1, column: lines[line].indexOf("marker") };
  const origin = originalPositionFor(new TraceMap(map.toString()), place);
  expect(origin).toMatchObject({ source: "../job.ts", line: 5, column: 22 });
});

test.each([
  [{}, 2],
  [{ include: "src/**" }, 1],
  [{ exclude: [/src\//, /node_modules/] }, 1],
  [{ include: /\.js$/ }, 3],
])("include and exclude: %o", async (options, expected) => {
  const files = {
    "main.js": `export * from "./src/a.js"; export * from "dep"; ${site("main")}`,
    "src/a.js": site("a"),
    "node_modules/dep/index.js": site("dep"),
  };
  expect(switchesIn((await buildProject(files, [rustyEnum(options)])).code)).toBe(expected);
});

test("the report points into the file as written, with no source map", async () => {
  const files = {
    "main.js": 'export * from "./job.ts";',
    "job.ts": `type A = 1;\n\ntype B = 2;\nexport const f = (job: any, arms: {}) => job.match({ ...arms });`,
  };
  const { warnings, root } = await buildProject(files, [rustyEnum({ report: true })]);
  expect(warnings).toEqual([
    expect.stringContaining(`${root}/job.ts:4:46 left to the runtime (spread)`),
  ]);
});

test.each([
  [{}, 0],
  [{ dev: true }, 1],
])("the dev server with %o", async (options, expected) => {
  const server = await createServer({
    root: writeProject({ "main.ts": site("f") }),
    configFile: false,
    plugins: [rustyEnum(options)],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  expect(switchesIn((await server.transformRequest("/main.ts")).code)).toBe(expected);
  expect((await server.ssrLoadModule("/main.ts")).f(Job.Run(1))).toBe(2);
});

test.each([
  [{ dve: true }, "Valid options: methods, importSources, report, include, exclude, dev."],
  [{ dev: "yes" }, 'option "dev" must be true or false, got "yes"'],
  [{ include: 3 }, 'option "include" must be a glob, a RegExp or an array of them, got 3'],
])("refuses %o", (options, message) => {
  expect(() => rustyEnum(options)).toThrow(message);
});

test.each([
  ["text.match(/a{2}/); matches({ a: 1 }); const ifLet = 1;", false],
  ['import { Ok } from "rusty-enum"; Ok(matches);', false],
  ["x.match({})", true],
  ["x.match /* why */ (\n// so\n({}))", true],
  ["(x.match)?.({})", true],
  ["x.match<Map<string, () => void>>({})", true],
  ['import { match as m } from "rusty-enum"', true],
  ['import * as R from "rusty-enum"; R.match(x, arms)', true],
  ['require("rusty-enum").ifLet(x, "A", f)', true],
])("the prefilter on %s", (code, expected) => {
  expect(mayHoldSite(code, readOptions())).toBe(expected);
});

test("without @babel/core, only a file that may hold a site fails, and says what to install", () => {
  const folder = mkdtempSync(join(tmpdir(), "rusty-enum-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(checkout, "node_modules/vite"), join(folder, "node_modules/vite"));
  cpSync(join(checkout, "packages/bundlers/dist"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  const buildWith = (source) => {
    const script = `import { writeFileSync } from "node:fs";
      import { build } from "vite";
      import rustyEnum from "./vite.js";
      writeFileSync("main.js", ${JSON.stringify(source)});
      await build({ plugins: [rustyEnum()], build: { ssr: "main.js" } });`;
    const options = { cwd: folder, encoding: "utf8", env: { ...process.env, NODE_PATH: "" } };
    return spawnSync(process.execPath, ["--input-type=module", "-e", script], options);
  };
  expect(buildWith("export const f = (text) => text.match(/a/);").status).toBe(0);
  expect(buildWith(site("f")).stderr).toContain("needs @babel/core. Install it: npm install -D");
});

test("versions compare as numbers", () => {
  for (const found of ["6.3.0", "6.10.1", "10.0.0-beta.1"]) requireVersion("Vite", found, "6.3");
  expect(() => requireVersion("Vite", "6.2.9", "6.3")).toThrow(
    "needs Vite 6.3 or later, and this is 6.2.9",
  );
  expect(() => requireVersion("@babel/core", "7.9.0", "7.22")).toThrow("7.22 or later");
});
