// One app, built by each bundler with the installed package.
import { existsSync, rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { node24 } from "../../bench/node24.js";
import { breakpointAt, switchesIn } from "./breakpoints.js";
import { locked, Project } from "./project.js";
import { changeCompiler, tarball } from "./sources.js";
import { typeCheck } from "./typescript.js";

const project = new Project("hosts");
beforeAll(async () => {
  const bundlers = ["vite", "rollup", "rolldown", "esbuild", "@types/node"].map(locked);
  const others = ["webpack@5", "@rspack/core@2", "rollup-plugin-esbuild@6", "esbuild-loader@4"];
  await project.install(await tarball(project), ...bundlers, ...others);
});
afterAll(() => project.remove());

async function build(args, node = process.execPath) {
  rmSync(project.path("dist"), { recursive: true, force: true });
  return project.run(node, ...args);
}

async function expectCompiledApp() {
  const script = { code: project.read("dist/main.js"), map: project.read("dist/main.js.map") };
  expect(switchesIn(script.code)).toBe(2);
  expect(await project.node("dist/main.js")).toBe("é 3.0 7.0 idle");
  for (const word of ["toFixed", "toPrecision"]) {
    expect(breakpointAt(word, project.read("app/job.ts"), script)).toEqual({
      file: expect.stringMatching(/app\/job\.ts$/),
      mapsBack: true,
      stops: true,
      showsSource: true,
    });
  }
}

const rollup = ["node_modules/rollup/dist/bin/rollup", "--config"];

test("the project has neither Babel nor SWC", () => {
  expect(
    ["@babel", "@swc/core"].filter((name) => existsSync(project.path(`node_modules/${name}`))),
  ).toEqual([]);
});

test.each([
  ["Vite", ["node_modules/vite/bin/vite.js", "build"]],
  ["Rollup", rollup],
  ["Rolldown", ["node_modules/rolldown/bin/cli.mjs", "--config"]],
  ["esbuild", ["esbuild.js"]],
  ["webpack", ["loaders.cjs", "webpack"]],
  ["Rspack", ["loaders.cjs", "rspack"]],
])("%s compiles the app, and breakpoints work in its arms", async (_, args) => {
  await build(args);
  await expectCompiledApp();
});

describe.each(["webpack", "rspack"])("%s", (host) => {
  async function buildWith(options, ...entry) {
    const result = JSON.parse(
      await build(["loaders.cjs", host, JSON.stringify(options), ...entry]),
    );
    return { ...result, switches: switchesIn(project.read("dist/main.js")) };
  }

  test("the disk cache is used until the options or the compiler change", async () => {
    await buildWith({});
    expect(await buildWith({})).toMatchObject({ built: false, switches: 2 });
    expect(await buildWith({ methods: "skip" })).toMatchObject({ built: true, switches: 1 });
    changeCompiler(project);
    expect(await buildWith({ methods: "skip" })).toMatchObject({ built: true, switches: 1 });
  });

  test("include and exclude choose the files", async () => {
    expect((await buildWith({ include: "app/**" })).switches).toBe(2);
    expect((await buildWith({ exclude: "app/job.ts" })).switches).toBe(0);
  });

  test("the report points into the file as written", async () => {
    project.write(
      "left.ts",
      "type A = 1;\n\nexport const f = (job: any, arms: {}) => job.match({ ...arms });",
    );
    expect((await buildWith({ report: true }, "./left.ts")).warnings).toEqual([
      expect.stringContaining(`${project.path("left.ts")}:3:46 left to the runtime (spread)`),
    ]);
  });

  test("an arm that cannot be reached gets a warning, where it is written", async () => {
    project.write(
      "hidden.ts",
      'import { matchPattern } from "rusty-enum";\ntype A = 1;\nmatchPattern(1, { _: () => 1, Run: () => 2 });',
    );
    expect((await buildWith({}, "./hidden.ts")).warnings).toEqual([
      expect.stringMatching(/hidden\.ts:3:31 .*never be reached/),
    ]);
  });

  test("the report ends with the tally, from the disk cache too", async () => {
    const logged = [expect.stringContaining("2 of 2 sites compiled")];
    expect(await buildWith({ report: true })).toMatchObject({ built: true, logged, warnings: [] });
    expect(await buildWith({ report: true })).toMatchObject({ built: false, logged });
  });

  test("a script imported as text keeps its text", async () => {
    const text = "export const f = (job) => job.match({ Run: () => 1 });";
    project.write("site.js", text);
    project.write("text.js", 'import text from "./site.js?text"; console.log(text);');
    await buildWith({}, "./text.js");
    expect(await project.node("dist/main.js")).toBe(text);
  });
});

test("webpack compiles where it strips the types itself, beside another loader", async () => {
  project.env.KEEP_TYPES = "1";
  onTestFinished(() => void delete project.env.KEEP_TYPES);
  const log = await build(["loaders.cjs", "webpack"]);
  expect(JSON.parse(log).warnings).toEqual([]);
  expect(switchesIn(project.read("dist/main.js"))).toBe(2);
  expect(await project.node("dist/main.js")).toBe("é 3.0 7.0 idle");
});

test.each(["rollup", "rolldown", "esbuild", "webpack", "rspack"])(
  "rusty-enum/%s loads by require and by import",
  async (entry) => {
    const script = `const plugin = require("rusty-enum/${entry}");
      import("rusty-enum/${entry}").then((module) =>
        console.log(plugin().name, plugin.default().name, module.default().name))`;
    const printed = await project.node("--no-experimental-require-module", "--eval", script);
    expect(printed).toBe("rusty-enum rusty-enum rusty-enum");
  },
);

test.each(["5.4", "7"])("each plugin fits its host's types, in TypeScript %s", async (version) => {
  const files = ["mts", "cts"].map((extension) => {
    project.write(`configs.${extension}`, project.read("configs.ts"));
    return `configs.${extension}`;
  });
  const options = { module: "nodenext", target: "esnext", types: ["node"], skipLibCheck: true };
  expect(await typeCheck(project, version, files, options)).toBe("");
});

test("rusty-enum/compiler bundles for a browser", async () => {
  project.write("browser.js", 'export { createCompiler } from "rusty-enum/compiler";');
  const flags = ["--bundle", "--platform=browser", "--format=esm", "--outfile=bundled.js"];
  await project.run(project.path("node_modules/.bin/esbuild"), "browser.js", ...flags);
  const script = `import { readFileSync } from "node:fs";
    import { createCompiler } from "./bundled.js";
    const wasm = readFileSync(new URL(import.meta.resolve("rusty-enum/compiler.wasm")));
    console.log((await createCompiler(wasm))(readFileSync("app/job.ts", "utf8"), "job.ts").code);`;
  expect(switchesIn(await project.node("--input-type=module", "--eval", script))).toBe(2);
});

describe("with vue-loader", () => {
  // Only now, since Vue brings Babel's parser.
  beforeAll(async () => {
    await project.install(locked("vue"), "vue-loader@17");
    project.write(
      "App.vue",
      `<script setup>
      import { Enum, match } from "rusty-enum";
      const value = Enum().Ready(2);
      const label = match(value, { Ready: (n) => n * 10, Idle: () => 0 });
      </script>
      <template><p>{{ label }} {{ value.match({ Ready: (n) => -n, Idle: () => 0 }) }}</p></template>`,
    );
    project.write(
      "vue-app.js",
      `import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      import App from "./App.vue";
      renderToString(createSSRApp(App)).then(console.log);`,
    );
  });

  test.each(["webpack", "rspack"])("%s compiles a script and a template", async (host) => {
    await build(["loaders.cjs", host, "{}", "./vue-app.js"]);
    expect(project.read("dist/main.js").match(/(?:case|===) "Ready"/g)).toHaveLength(2);
    project.write("dist/main.cjs", project.read("dist/main.js"));
    expect(await project.node("dist/main.cjs")).toBe("<p>20 -2</p>");
  });
});

test("esbuild 0.24 maps to the file's own path", async () => {
  await project.install("esbuild@0.24", "--legacy-peer-deps");
  await build(["esbuild.js"]);
  await expectCompiledApp();
  expect(JSON.parse(project.read("dist/main.js.map")).sources).toContain("../app/job.ts");
});

test("Rollup 5 compiles the app, on Node 24", async () => {
  await project.install("rollup@5", "--legacy-peer-deps");
  await build(rollup, node24());
  await expectCompiledApp();
});
