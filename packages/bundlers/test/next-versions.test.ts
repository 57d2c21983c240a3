// The built entry, installed beside a `next` that is only a version number.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root, tsc } from "../../../scripts/paths.js";

function project(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "rusty-enum-next-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["package.json", "packages/bundlers/dist"]) {
    cpSync(join(root, name), join(folder, "node_modules/rusty-enum", name), { recursive: true });
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (...args: string[]) => {
    // Vitest's NODE_PATH would show the workspace's own Next.
    const env = { ...process.env, NODE_PATH: "" };
    return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env });
  };
}

const next = (version: string, folder = ".") => ({
  [`${folder}/node_modules/next/package.json`]: JSON.stringify({ version }),
});
const printPlugins = `
  const config = withRustyEnum({ experimental: { swcPlugins: [["other", {}]] } });
  console.log(config.experimental.swcPlugins.map(([name]) => name).join());`;
const required = `const { withRustyEnum } = require("rusty-enum/next");`;
const configs = {
  "config.cjs": required + printPlugins,
  "config.mjs": `import { withRustyEnum } from "rusty-enum/next";${printPlugins}`,
};

test.each([
  ["16.4.0", "config.cjs"],
  ["16.5.12", "config.mjs"],
])("Next %s gets the plugin, from %s", (version, config) => {
  const node = project({ ...configs, ...next(version) });
  expect(node(config)).toMatchObject({ stdout: "other,rusty-enum/swc\n", stderr: "" });
});

test.each(["15.5.0", "16.3.8", "16.4.0-canary.1", "16.40.0", "17.0.0"])(
  "Next %s gets a warning and no plugin",
  (version) => {
    expect(project({ ...configs, ...next(version) })("config.mjs")).toMatchObject({
      status: 0,
      stdout: "other\n",
      stderr: expect.stringContaining(`needs Next 16.4.x or 16.5.x, and this is Next ${version}.`),
    });
  },
);

test("without Next there is a warning and no plugin", () => {
  expect(project(configs)("config.cjs")).toMatchObject({
    stdout: "other\n",
    stderr: expect.stringContaining("no installed Next was found"),
  });
});

test("the warning comes once, across calls, threads and child processes", () => {
  const main = `
    require("./config.cjs");
    import("./config.mjs").then(() => {
      require("node:child_process").fork("./config.cjs");
      new (require("node:worker_threads").Worker)("./config.cjs");
    });`;
  const { stdout, stderr } = project({ ...configs, ...next("16.3.8"), "main.cjs": main })(
    "main.cjs",
  );
  expect(stdout).toBe("other\n".repeat(4));
  expect(stderr.match(/rusty-enum:/g)).toHaveLength(1);
});

test("an unsupported Next also loses a plugin that was listed by hand", () => {
  const main = `${required}
    const config = withRustyEnum({ experimental: { swcPlugins: [["rusty-enum/swc", {}]] } });
    console.log(config.experimental.swcPlugins);`;
  expect(project({ ...next("16.3.8"), "main.cjs": main })("main.cjs").stdout).toBe("[]\n");
});

test("the Next that runs counts, not the one in the working directory", () => {
  const node = project({
    ...configs,
    ...next("16.5.0"),
    ...next("16.3.8", "old"),
    "old/node_modules/next/bin.js": 'require("../../../config.cjs");',
  });
  expect(node("old/node_modules/next/bin.js").stderr).toContain("this is Next 16.3.8");
});

test("the types need neither Next nor Node's types installed", () => {
  const source = `
    import { withRustyEnum } from "rusty-enum/next";
    export const path: string = withRustyEnum({ basePath: "/shop" }, { report: true }).basePath;
    // @ts-expect-error
    withRustyEnum({}, { methods: "fast" });`;
  const node = project({ "config.mts": source, "config.cts": source });
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022"];
  expect(node(tsc, ...flags, "config.mts", "config.cts")).toMatchObject({ status: 0, stdout: "" });
});
