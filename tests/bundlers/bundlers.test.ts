// Rollup, Rolldown and esbuild. webpack and Rspack are too big to install here: see tests/install.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import { Enum } from "rusty-enum";
import forEsbuild from "rusty-enum/esbuild";
import forRolldown from "rusty-enum/rolldown";
import forRollup from "rusty-enum/rollup";
import forVite from "rusty-enum/vite";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { switchesIn, writeProject } from "./project.js";

const Job = Enum();
const site = (name) => `export const ${name} = (job) => job.match({ Run: (n) => n + 1 });`;
const load = (root) => () => import(pathToFileURL(join(root, "out.mjs")).href);

const rollupLike =
  (bundle) =>
  async (files, plugins, options = () => ({})) => {
    const root = writeProject(files);
    const warnings = [];
    const notes = [];
    const built = await bundle({
      input: join(root, "main.js"),
      external: ["rusty-enum"],
      plugins,
      onLog(_, { code, message }) {
        if (["PLUGIN_WARNING", "INVALID_ANNOTATION"].includes(code)) warnings.push(message);
        if (code === "PLUGIN_LOG") notes.push(message);
      },
      ...options(root),
    });
    const { output } = await built.write({ file: join(root, "out.mjs") });
    return { root, code: output[0].code, cache: built.cache, warnings, notes, load: load(root) };
  };
const withRollup = rollupLike(rollup);
const withRolldown = rollupLike(rolldown);

async function withEsbuild(files, plugins, options = {}) {
  const root = writeProject(files);
  const result = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ["main.js"],
    outfile: "out.mjs",
    bundle: true,
    format: "esm",
    external: ["rusty-enum"],
    logLevel: "silent",
    plugins,
    ...options,
  });
  const read = (name) => readFileSync(join(root, name), "utf8");
  const warnings = result.warnings.map(({ text }) => text);
  return { root, code: read("out.mjs"), read, warnings, load: load(root) };
}

afterEach(() => vi.unstubAllEnvs());

describe.each([
  ["Rollup", withRollup, forRollup],
  ["Rolldown", withRolldown, forRolldown],
  ["esbuild", withEsbuild, forEsbuild],
  ["Rollup with the Vite plugin", withRollup, forVite],
  ["Rolldown with the Vite plugin", withRolldown, forVite],
])("%s", (_, build, rustyEnum) => {
  const files = {
    "main.js": `export * from "./src/a.js"; export * from "./node_modules/dep/index.js"; ${site("main")}`,
    "src/a.js": site("a"),
    "node_modules/dep/index.js": site("dep"),
  };

  test.each([
    [{}, 2],
    [{ include: /src/ }, 1],
    [{ exclude: ["**/src/**"] }, 2],
    [{ include: /\.js$/ }, 3],
    [{ methods: "skip" }, 0],
  ])("compiles the files chosen by %o", async (options, expected) => {
    const { code, load, warnings } = await build(files, [rustyEnum(options)]);
    expect(switchesIn(code)).toBe(expected);
    expect(warnings).toEqual([]);
    expect(Object.values(await load()).map((run) => run(Job.Run(1)))).toEqual([2, 2, 2]);
  });

  test("reports through the host's warnings", async () => {
    const left = { "main.js": "\nexport const f = (job, arms) => job.match({ ...arms });" };
    const { root, warnings } = await build(left, [rustyEnum({ report: true })]);
    expect(warnings).toEqual([
      expect.stringContaining(`${root}/main.js:2:37 left to the runtime (spread)`),
    ]);
  });

  test("warns of an arm that cannot be reached, with no report asked for", async () => {
    const main = `import { matchPattern } from "rusty-enum";
export const f = (job) => matchPattern(job, { "Run(n)": (n) => n, "Run(0)": () => -1 });`;
    const { warnings, load } = await build({ "main.js": main }, [rustyEnum()]);
    expect(warnings).toEqual([expect.stringMatching(/main\.js:2:67 .*"Run\(0\)".*"Run\(n\)"/)]);
    expect((await load()).f(Job.Run(0))).toBe(0);
  });

  test("says what to do about a match that comes through a barrel", async () => {
    const files = {
      "main.js":
        'import { match } from "./lib.js";\nexport const f = (job) => match(job, { Run: (n) => n });',
      "lib.js": 'export * from "rusty-enum";',
    };
    expect((await build(files, [rustyEnum({ report: true })])).warnings).toEqual([
      expect.stringMatching(/main\.js:2:27 left to the runtime \(not-imported\).*importSources/),
    ]);
    expect(
      switchesIn((await build(files, [rustyEnum({ importSources: ["./lib.js"] })])).code),
    ).toBe(1);
  });

  test("leaves the wording of a syntax error to the host", async () => {
    const broken = { "main.js": `${site("f")} const = ;` };
    const messageOf = (plugins) =>
      build(broken, plugins).then(
        () => "built",
        ({ message }) => message.replace(/vite-\w+/g, ""),
      );
    const own = await messageOf([]);
    expect(own).not.toBe("built");
    expect(await messageOf([rustyEnum()])).toContain(own.split("\n")[0].slice(0, 20));
  });

  test("compiles nothing under V8's coverage", async () => {
    vi.stubEnv("NODE_V8_COVERAGE", join(writeProject({}), "coverage"));
    expect(switchesIn((await build(files, [rustyEnum()])).code)).toBe(0);
  });

  test("refuses an unknown option", () => {
    expect(() => rustyEnum({ includes: "src" })).toThrow(/"includes".*include, exclude/);
  });
});

const typescript = {
  "main.js": 'export * from "./src/a.ts";',
  "src/a.ts": `const id = <T>(value: T) => value;
    export const a = (job: any) => job.match({ Run: (n: number) => id<number>(n) + 1 });`,
};
const text = { "main.js": 'export { default } from "./a.raw.js";', "a.raw.js": site("a") };

test("Rollup compiles after a plugin that is listed later has stripped the types", async () => {
  const strip = {
    name: "strip",
    transform: async (code) => (await esbuild.transform(code, { loader: "ts" })).code,
  };
  const { code, load, warnings } = await withRollup(typescript, [forRollup(), strip]);
  expect([switchesIn(code), (await load()).a(Job.Run(1)), warnings]).toEqual([1, 2, []]);
});

const mixed = {
  "main.js": `export * from "./left.js"; ${site("a")} ${site("b")}`,
  "left.js": "export const f = (job, arms) => job.match({ ...arms });",
};

test.each([
  ["Rollup", withRollup, forRollup],
  ["Rolldown", withRolldown, forRolldown],
])("%s ends a report with the tally, and has none otherwise", async (_, build, rustyEnum) => {
  const { notes } = await build(mixed, [rustyEnum({ report: true })]);
  expect(notes).toEqual([expect.stringContaining("2 of 3 sites compiled")]);
  expect((await build(mixed, [rustyEnum()])).notes).toEqual([]);
});

test("Rollup's tally counts the modules in its cache", async () => {
  const plugins = [forRollup({ report: true })];
  const { root, cache } = await withRollup(mixed, plugins);
  const { notes } = await withRollup({}, plugins, () => ({ cache, input: join(root, "main.js") }));
  expect(notes).toEqual([expect.stringContaining("2 of 3 sites compiled")]);
});

test.each([
  ["Rollup", withRollup, forRollup],
  ["Rolldown", withRolldown, forRolldown],
  ["esbuild", withEsbuild, forEsbuild],
])("%s shakes out an unused match that is marked as pure", async (_, build, rustyEnum) => {
  const files = {
    "main.js": 'export { used } from "./lib.js";',
    "lib.js": `import { match, Ok } from "rusty-enum";
      export const used = 1;
      export const t = /*#__PURE__*/ match(/*#__PURE__*/ Ok(1), { Ok: (n) => n, Err: () => "gone" });`,
  };
  const { code, warnings } = await build(files, [rustyEnum()]);
  expect(code).not.toMatch(/gone|Ok\(/);
  expect(warnings).toEqual([]);
});

describe("Rolldown", () => {
  test("compiles TypeScript as written, with globs that count from its cwd", async () => {
    const plugins = [forRolldown({ include: "src/**" })];
    const { code, load } = await withRolldown(typescript, plugins, (cwd) => ({ cwd }));
    expect([switchesIn(code), (await load()).a(Job.Run(1))]).toEqual([1, 2]);
  });

  test("keeps a script that is loaded as text", async () => {
    const options = () => ({ moduleTypes: { ".raw.js": "text" } });
    const { load } = await withRolldown(text, [forRolldown()], options);
    expect((await load()).default).toBe(site("a"));
  });
});

describe("esbuild", () => {
  test("compiles TypeScript as written, with globs that count from its directory", async () => {
    const { code, load } = await withEsbuild(typescript, [forEsbuild({ include: "src/**" })]);
    expect([switchesIn(code), (await load()).a(Job.Run(1))]).toEqual([1, 2]);
  });

  test("follows the loader option", async () => {
    const files = {
      ...text,
      "main.js": `${text["main.js"]} export * from "./b.es";`,
      "b.es": typescript["src/a.ts"],
    };
    const loader = { ".raw.js": "text", ".es": "ts" };
    const { code, load } = await withEsbuild(files, [forEsbuild()], { loader });
    const { default: kept, a } = await load();
    expect([switchesIn(code), kept, a(Job.Run(1))]).toEqual([1, site("a"), 2]);
  });

  test("keeps a script that is imported with a type", async () => {
    const main = 'export { default } from "./a.raw.js" with { type: "text" };';
    const { load } = await withEsbuild({ ...text, "main.js": main }, [forEsbuild()]);
    expect((await load()).default).toBe(site("a"));
  });

  test("warns once when later plugins would miss files", async () => {
    const files = { "main.js": `export * from "./a.js"; ${site("main")}`, "a.js": site("a") };
    const setup = (build) => build.onLoad({ filter: /\.js$/ }, () => undefined);
    const other = { name: "other", setup };
    expect((await withEsbuild(files, [other, forEsbuild()])).warnings).toEqual([]);
    expect((await withEsbuild(files, [forEsbuild(), other])).warnings).toEqual([
      expect.stringMatching(/list rustyEnum\(\) last.* other\./),
    ]);
    expect(other.setup).toBe(setup);
  });

  test("is quiet before plugins that load no script, and they still run", async () => {
    const ended = vi.fn();
    const plugins = [
      forEsbuild(),
      { name: "end", setup: (build) => build.onEnd(ended) },
      {
        name: "css",
        setup: (build) =>
          build.onLoad({ filter: /\.css$/ }, () => ({ contents: "b{}", loader: "css" })),
      },
      {
        name: "virtual",
        setup: (build) => build.onLoad({ filter: /./, namespace: "v" }, () => {}),
      },
    ];
    const files = { "main.js": `import "./a.css"; ${site("main")}`, "a.css": "a{}" };
    const { warnings, read } = await withEsbuild(files, plugins);
    expect([warnings, ended.mock.calls.length]).toEqual([[], 1]);
    expect(read("out.css")).toContain("b {");
  });

  test("each rebuild ends with its own tally", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const context = await esbuild.context({
      entryPoints: [join(writeProject({ "main.js": site("a") + site("b") }), "main.js")],
      write: false,
      plugins: [forEsbuild({ report: true })],
    });
    onTestFinished(() => context.dispose());
    await context.rebuild();
    await context.rebuild();
    expect(printed.mock.calls).toEqual(Array(2).fill([expect.stringContaining("2 of 2 sites")]));
  });

  test.each(["inline", "external"])("carries on a generated file's %s map", async (kind) => {
    const source =
      "type Gone = 1;\n\nexport const f = (job: any) =>\n  job.match({ Run: () => marker() });";
    const sourcefile = "../src/job.ts";
    const made = await esbuild.transform(source, { loader: "ts", sourcefile, sourcemap: kind });
    const link = kind === "external" ? "//# sourceMappingURL=job.js.map" : "";
    const files = {
      "main.js": 'export * from "./lib/job.js";',
      "lib/job.js": made.code + link,
      "lib/job.js.map": made.map,
    };
    const { code, read } = await withEsbuild(files, [forEsbuild()], { sourcemap: true });
    const lines = code.split("\n");
    const line = lines.findIndex((text) => text.includes("return marker("));
    const place = { line: line + 1, column: lines[line].indexOf("marker") };
    expect(originalPositionFor(new TraceMap(read("out.mjs.map")), place)).toMatchObject({
      source: "src/job.ts",
      line: 4,
      column: 25,
    });
  });
});
