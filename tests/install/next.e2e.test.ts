// A small Next app, built with the installed package. examples/next tests the running app.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { breakpointAt, switchesIn } from "./breakpoints.js";
import { locked, Project } from "./project.js";
import { changeCompiler, tarball } from "./sources.js";

function nextProject(...packages) {
  const project = new Project("next");
  beforeAll(async () => {
    const tools = ["react", "react-dom", "@types/react", "@types/node"].map(locked);
    await project.install(await tarball(project), ...packages, ...tools, "typescript@5");
    project.write("app/job.ts", readFileSync(join(root, "tests/install/hosts/app/job.ts"), "utf8"));
    for (const name of ["transpiled", "foreign"]) {
      project.write(
        `node_modules/${name}/package.json`,
        JSON.stringify({ name, version: "1.0.0", type: "module" }),
      );
      project.write(
        `node_modules/${name}/index.js`,
        `export const ${name} = (job) => job.match({ In_${name}: () => "", _: () => "${name}" });`,
      );
    }
  });
  afterAll(() => project.remove());
  return project;
}

/** Builds, checks what the page renders, and gives the log and the browser's script for the page. */
async function build(project, flags, options = {}, config = {}) {
  Object.assign(project.env, { OPTIONS: JSON.stringify(options), CONFIG: JSON.stringify(config) });
  const log = await project.run("sh", "-c", `node_modules/.bin/next build ${flags} 2>&1`);
  expect(project.read(".next/server/app/index.html")).toContain(
    "<main>stamped é 3.0 7.0 transpiled foreign</main>",
  );
  const names = readdirSync(project.path(".next/static"), { recursive: true })
    .map((file) => `.next/static/${file}`)
    .filter((file) => file.endsWith(".js"));
  const name = names.find((file) => project.read(file).includes("InPage"));
  const code = project.read(name);
  const link = /sourceMappingURL=(\S+)\s*$/.exec(code)[1];
  const map = project.read(join(dirname(name), link));
  // webpack may move packages to a script of their own.
  const allCode = names.map((file) => project.read(file)).join("\n");
  return { log: stripVTControlCharacters(log), code, map, allCode };
}

/** Whether compiled code tests for the variant. A minifier may turn a switch into a comparison. */
const testsFor = (variant, code) =>
  new RegExp(`case ?"${variant}"|"${variant}" ?[!=]==|[!=]== ?"${variant}"`).test(code);

function expectCompiled(project, script, slack) {
  const variants = ["Idle", "InPage", "In_transpiled", "In_foreign"];
  expect(variants.map((name) => testsFor(name, script.allCode))).toEqual([true, true, true, false]);
  for (const word of ["toFixed", "toPrecision"]) {
    expect(breakpointAt(word, project.read("app/job.ts"), script, slack)).toEqual({
      file: expect.stringMatching(/\/app\/job\.ts$/),
      mapsBack: true,
      stops: true,
      showsSource: true,
    });
  }
  expect(script.log).not.toContain("rusty-enum:");
}

describe("Next 16", () => {
  const project = nextProject(locked("next"));
  const config = {
    agentRules: false,
    experimental: { agentUpgrade: false, turbopackFileSystemCacheForBuild: true },
  };

  describe.each(["--turbopack", "--webpack"])("%s", (flag) => {
    beforeAll(() => rmSync(project.path(".next"), { recursive: true, force: true }));

    test("compiles beside the user's loader, and breakpoints work in the arms", async () => {
      expectCompiled(project, await build(project, flag, {}, config));
    });

    test("a change of options is not hidden by the cache", async () => {
      const { code } = await build(project, flag, { methods: "skip" }, config);
      expect([testsFor("Idle", code), testsFor("InPage", code)]).toEqual([true, false]);
    });
  });

  test("a change of the compiler changes what both caches are keyed by", async () => {
    const script = `const config = require("rusty-enum/next").withRustyEnum({});
      const [rule] = config.webpack({ module: { rules: [] } }, { config }).module.rules;
      console.log(JSON.stringify(config.turbopack) + "\\n" + rule.use[0].ident);`;
    const keys = async () =>
      (await project.node("--input-type=commonjs", "--eval", script)).split("\n");
    const before = await keys();
    expect(await keys()).toEqual(before);
    changeCompiler(project);
    expect((await keys()).map((key) => before.includes(key))).toEqual([false, false]);
  });
});

describe("Next 15", () => {
  const project = nextProject("next@15");

  test("webpack compiles, and breakpoints work in the arms", async () => {
    // Next 15 places `(a - b).toFixed` at the bracket before the name, which is still in the arm.
    expectCompiled(project, await build(project, ""), 2);
  });

  test("Turbopack warns once, and builds", async () => {
    const { log, code } = await build(project, "--turbopack");
    expect(log.match(/rusty-enum:.*/g)).toEqual([expect.stringContaining("only from Next 16")]);
    expect(switchesIn(code)).toBe(0);
  });
});
