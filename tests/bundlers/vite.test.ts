import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { Enum } from "rusty-enum";
import rustyEnum from "rusty-enum/vite";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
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

test("a file of any type is compiled once a plugin has made it JavaScript", async () => {
  const unwrap = {
    name: "unwrap",
    transform: (code, id) => (id.endsWith(".wrapped") ? code.slice(3, -3) : null),
  };
  const files = { "main.js": 'export * from "./a.wrapped";', "a.wrapped": `<<<${site("a")}>>>` };
  for (const options of [{}, { include: "*.wrapped" }]) {
    const { code, load } = await buildProject(files, [rustyEnum(options), unwrap]);
    expect(switchesIn(code)).toBe(1);
    expect((await load()).a(Job.Run(1))).toBe(2);
  }
});

test("a script is compiled before other plugins, unless only they can read it", async () => {
  const seen = {};
  const strip = {
    name: "strip",
    enforce: "pre",
    transform(code, id) {
      if (code.includes("job.match(") || code.includes("_variant")) {
        seen[id.split("/").at(-1)] = switchesIn(code);
      }
      return code.replace("%%", "");
    },
  };
  const files = {
    "main.js": ["a.tsx", "b.js", "c.svelte.js"].map((f) => `export * from "./${f}";`).join(""),
    "a.tsx": site("a"),
    "b.js": `%%${site("b")}`,
    "c.svelte.js": site("c"),
  };
  const { code, warnings } = await buildProject(files, [strip, rustyEnum()]);
  expect(seen).toEqual({ "a.tsx": 1, "b.js": 0, "c.svelte.js": 0 });
  expect([switchesIn(code), warnings]).toEqual([3, []]);
});

test("a file that cannot be parsed gets one warning, and the others their switches", async () => {
  const strip = { name: "strip", enforce: "post", transform: (code) => code.replace("%%", "") };
  const files = {
    "main.js": 'export * from "./odd.js"; export * from "./a.js";',
    "odd.js": `%%${site("odd")}`,
    "a.js": site("a"),
  };
  const { code, warnings, load } = await buildProject(files, [rustyEnum(), strip]);
  expect([switchesIn(code), (await load()).odd(Job.Run(1))]).toEqual([1, 2]);
  expect(warnings).toEqual([expect.stringMatching(/rusty-enum: \S*odd\.js left to the runtime/)]);
});

test("a script imported as text keeps its text", async () => {
  const files = { "main.js": 'export { default } from "./a.js?raw";', "a.js": site("a") };
  const { load } = await buildProject(files, [rustyEnum()]);
  expect((await load()).default).toBe(site("a"));
});

describe("workers", () => {
  const start = (name) =>
    `new Worker(new URL("./${name}.js", import.meta.url), { type: "module" });`;
  const files = {
    "main.js": start("outer"),
    "outer.js": `${start("inner")} onmessage = ({ data }) => data.match({ Run: () => 1 });`,
    "inner.js": "onmessage = ({ data }) => data.match({ Run: () => 2 });",
  };

  async function switchesInWorkers(plugins) {
    const { root } = await buildProject(files, plugins);
    const assets = join(root, "dist/assets");
    return readdirSync(assets).map((name) => switchesIn(readFileSync(join(assets, name), "utf8")));
  }
  const listing = (plugin) => ({ name: "list", config: () => ({ worker: { plugins: plugin } }) });

  test("are compiled, nested ones too, beside the user's worker plugins", async () => {
    const seen = [];
    const spy = () => [{ name: "spy", transform: (_, id) => void seen.push(id) }];
    expect(await switchesInWorkers([listing(spy), rustyEnum()])).toEqual([1, 1]);
    expect(seen).toContainEqual(expect.stringContaining("inner.js"));
  });

  test("follow the options of a plugin listed in worker.plugins", async () => {
    const own = () => [rustyEnum({ exclude: "inner.js" })];
    expect(await switchesInWorkers([rustyEnum(), listing(own)])).toEqual([0, 1]);
  });
});

test("the report points into the file as written, with no source map", async () => {
  const files = {
    "main.js": 'export * from "./job.ts";',
    "job.ts": `type A = 1;\n\ntype B = 2;\nexport const f = (job: any, arms: {}) => job.match({ ...arms });`,
  };
  const { warnings, notes, root } = await buildProject(files, [rustyEnum({ report: true })], {
    logLevel: "info",
  });
  expect(warnings).toEqual([
    expect.stringContaining(`${root}/job.ts:4:46 left to the runtime (spread)`),
  ]);
  expect(notes).toEqual([expect.stringContaining("0 of 1 site compiled")]);
});

test("an arm that cannot be reached is warned of once, where it is written", async () => {
  const files = {
    "main.js": 'export * from "./job.svelte.ts";',
    // By its name, this file is compiled only after its types are gone.
    "job.svelte.ts": `import { matchPattern } from "rusty-enum";\ntype A = 1;\n
export const f = (job: any) => matchPattern(job, { _: () => 1, Run: () => 2 });`,
  };
  const { warnings } = await buildProject(files, [rustyEnum()]);
  expect(warnings).toEqual([expect.stringMatching(/job\.svelte\.ts:4:64 .*never be reached/)]);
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
