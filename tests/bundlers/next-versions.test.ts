// The built entry, installed beside a `next` that is only a version number.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root, tsc } from "../../scripts/paths.js";

function project(files: Record<string, string>, TURBOPACK = "") {
  const folder = mkdtempSync(join(tmpdir(), "rusty-enum-next-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["package.json", "packages/bundlers/dist", "packages/swc-plugin-wasm/wasm"]) {
    cpSync(join(root, name), join(folder, "node_modules/rusty-enum", name), { recursive: true });
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (...args: string[]) => {
    // Vitest's NODE_PATH would show the workspace's own Next.
    const env = { ...process.env, NODE_PATH: "", TURBOPACK };
    return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env });
  };
}

const next = (version: string, folder = ".") => ({
  [`${folder}/node_modules/next/package.json`]: JSON.stringify({ version }),
});
const printKeys = `
  const config = withRustyEnum({ experimental: { swcPlugins: [["rusty-enum/swc", {}]] } });
  console.log([...Object.keys(config), ...config.experimental.swcPlugins].join());`;
const configs = {
  "config.cjs": `const { withRustyEnum } = require("rusty-enum/next");${printKeys}`,
  "config.mjs": `import { withRustyEnum } from "rusty-enum/next";${printKeys}`,
};

test.each([
  ["15.5.0", "", "config.cjs", "experimental,webpack\n"],
  ["16.0.0", "auto", "config.mjs", "experimental,webpack,turbopack\n"],
  ["17.0.0-canary.1", "1", "config.cjs", "experimental,webpack,turbopack\n"],
])("Next %s with TURBOPACK=%s gets the loader, from %s", (version, turbopack, config, stdout) => {
  const node = project({ ...configs, ...next(version) }, turbopack);
  expect(node(config)).toMatchObject({ stdout, stderr: "" });
});

test("a Next that cannot be found counts as a current one", () => {
  expect(project(configs, "1")("config.cjs").stdout).toBe("experimental,webpack,turbopack\n");
});

test("Turbopack in Next 15 gets no loader, and one warning across threads and processes", () => {
  const main = `
    require("./config.cjs");
    import("./config.mjs").then(() => {
      require("node:child_process").fork("./config.cjs");
      new (require("node:worker_threads").Worker)("./config.cjs");
    });`;
  const node = project({ ...configs, ...next("15.5.0"), "main.cjs": main }, "1");
  const { stdout, stderr } = node("main.cjs");
  expect(stdout).toBe("experimental\n".repeat(4));
  expect(stderr.match(/rusty-enum:.*/g)).toEqual([
    expect.stringContaining("only from Next 16, and this is Next 15.5.0."),
  ]);
});

test("the Next that runs counts, not the one in the working directory", () => {
  const files = {
    ...configs,
    ...next("16.5.0"),
    ...next("15.3.8", "old"),
    "old/node_modules/next/bin.js": 'require("../../../config.cjs");',
  };
  expect(project(files, "1")("old/node_modules/next/bin.js").stderr).toContain("is Next 15.3.8");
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
