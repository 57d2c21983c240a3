// Each row of the compilers' `compat` table, shown on a program that has no site. A test here fails
// once its tool is mended: the row can go when that version is the oldest that we support.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import babel from "@babel/core";
import { describe, expect, test } from "vitest";
import { compat } from "../../packages/babel-plugin/src/compat/table.js";
import { root } from "../../scripts/paths.js";
import { execute } from "./harness/execute.js";
import { fixtures } from "./harness/fixtures.js";
import { pipelinesNamed, runnable } from "./harness/pipelines.js";
import { sourceFile } from "./harness/program.js";

const require = createRequire(import.meta.url);

const tools = [
  { tool: /React Native/, library: "@babel/core", pipeline: "React Native" },
  { tool: /^Babel /, library: "@babel/core", pipeline: "^Babel, to ES5" },
  { tool: /^SWC .*ES5/, library: "@swc/core", pipeline: "^SWC, to ES5" },
  { tool: /^SWC .*minifying/, library: "@swc/core", pipeline: "^SWC, minified" },
  { tool: /^esbuild /, library: "esbuild", pipeline: "then esbuild" },
  { tool: /^Solid /, library: "babel-preset-solid" },
  { tool: /^React Compiler /, library: "babel-plugin-react-compiler" },
];
const toolOf = (name) => tools.find(({ tool }) => tool.test(compat[name].tool));

/** By row: what a workaround keeps us from writing. */
const programs = {
  renamesDefinition: `function run() {
    { const Item = 1; log(Item); }
    { class Item {} log(Item.name); }
  }
  run();`,
  renamesJsxFactory: {
    file: "main.jsx",
    code: `const h = () => "outer";
    function run(inner) { { const h = inner; log(<a />); } return h; }
    run(() => "inner");`,
  },
  leaksGlobal: {
    file: "main.script.js",
    code: `globalThis.place = "global"; { const place = "local"; log(place); } log(globalThis.place);`,
  },
  losesVarInLoop: `function run(items) {
    for (const item of items) { var last = () => item; }
    return last();
  }
  attempt(() => run([1]));`,
  breaksLabelInLoop: `function run(items) {
    for (const item of items) checked: { log((() => item)()); if (item) break checked; log("zero"); }
  }
  run([1, 0]);`,
  namesReturnedFunction: `function run(items) { for (const item of items) return () => item; }
  log(run([1]).name);`,
  makesClosure: `function run() {
    while (log(true)) { let key; class Keyed { [(key = "a", key)]() {} } return () => 1; }
  }
  log(run().name);`,
  namesBranch: `function* run() { log(((yield) ? () => 1 : 0).name); }
  const steps = run(); steps.next(); steps.next(true);`,
  deletesVariable: `function* run(owner) { log(delete ((yield) ? owner.a : 0)); }
  const steps = run({}); steps.next(); steps.next(true);`,
  misplacesTemporary: `let seen;
  const source = () => ({ n: 1, key: "n" });
  const run = (kind) => {
    switch (kind) {
      case 1: return [{}].map(({ first = ({ n: seen } = source()) }) => first);
      case 2: return [source()].map(({ [({ n: seen } = source()).key]: first }) => first);
    }
  };
  log(run(1), run(2), seen);`,
  forgetsOuterVariable: `function run(name) {
    {
      const steps = function* () { const name = "inner"; const a = name; const b = a; return b; };
      let name = "block";
      log(steps().next().value, name);
    }
    return name;
  }
  log(run("outer"));`,
  takesRestForConstant: `const run = async (...items) => { if (log(true)) log(1, items); };
  const items = "outer";
  run("a").catch((error) => log(error.name));`,
  misreadsArray: {
    file: "main.ts",
    code: "let last; const items = [1]; log(items ? (items, [...items, last = 1]) : 0);",
  },
  mergesCalledFunction: `function run(flag) {
    step: {
      switch (log(1)) {
        case 1: (() => { step: { if (log(flag)) break step; log("inner"); } })(); break;
        case 2: (() => { step: if (log(flag)) break step; })();
      }
      if (log(!flag)) break step;
      log("outer");
    }
  }
  for (const flag of [true, false]) run(flag);`,
  movesAssignment: `export function run(options, read) {
    let result;
    switch (read().kind) { default: result = read(); }
    const usual = result;
    const { given = usual } = options;
    return [usual, given];
  }
  log(run({}, () => log(1)));`,
  dropsLabel: `attempt(function () {
    let unread;
    site: switch (log("A")) {
      case "A": {
        used: {
          if (log(false)) break used;
          let inner;
          log((inner = log({ kind: "B" })).kind === "B" ? "inner" : inner.kind);
          unread = log("returned");
          break site;
        }
        unread = void 0;
        break;
      }
      default: unread = null;
    }
    const kept = unread;
  });`,
  strandsBreak: `function run(value) {
    switch (log(value)) { default: unused: { log("arm"); break; } }
    log("after");
  }
  [1, 2].forEach(run);`,
};

/** A tool that refuses a program, or writes one that does not parse, has got it wrong too. */
async function outcomeOf(build) {
  try {
    return await execute([build()]);
  } catch (error) {
    return [`refused: ${error.message}`];
  }
}

test.each(Object.keys(programs))("%s is not mended yet", async (name) => {
  const { file = "main.js", code = programs[name] } = programs[name];
  const source = sourceFile(file, code);
  const right = await execute([runnable(source)]);
  expect(right.filter((line) => /^(throws|uncaught) /.test(line))).toEqual([]);
  const [pipeline] = pipelinesNamed(toolOf(name).pipeline);
  expect(await outcomeOf(() => pipeline.build(source))).not.toEqual(right);
});

const byBabel = (code, options) =>
  babel.transformSync(code, { configFile: false, parserOpts: { plugins: ["jsx"] }, ...options })
    .code;

const rewrites = {
  cachesCondition() {
    const code =
      'const view = (job) => <p>{(last = job()).type === "log" ? last.text() : <i />}</p>;';
    const output = byBabel(code, {
      filename: "view.jsx",
      presets: [require("babel-preset-solid")],
    });
    expect(output).toMatch(/memo\(\(\) => \(last = job\(\)\)\.type === "log"\)/);
  },
  givesUpOnComponent() {
    const isOptimised = (value) =>
      byBabel(
        `function View({ job }) { let text; try { text = ${value}; } catch {} return <p>{text}</p>; }`,
        {
          filename: "view.jsx",
          plugins: [require("babel-plugin-react-compiler")],
        },
      ).includes("_c(");
    expect([isOptimised("show(job)"), isOptimised("job.done ? show(job) : 0")]).toEqual([
      true,
      false,
    ]);
  },
};

test.each(Object.entries(rewrites))("%s is not mended yet", (_, check) => check());

describe("the table", () => {
  const rows = Object.entries(compat);

  test("has a test above for each row", () => {
    expect([...Object.keys(programs), ...Object.keys(rewrites)]).toEqual(Object.keys(compat));
  });

  test.each(rows)(
    "%s names a fixture, and the version that is tested",
    (name, { tool, fixture }) => {
      const isKnown =
        fixtures.some((one) => one.name === fixture) || existsSync(join(root, "tests", fixture));
      expect(isKnown).toBe(true);
      const manifest = join(root, "node_modules", toolOf(name).library, "package.json");
      const [major, minor] = JSON.parse(readFileSync(manifest, "utf8")).version.split(".");
      expect(tool).toContain(` ${major}.${minor}`);
    },
  );
});
