// Jest reports the same coverage with and without us, set up as docs/setup.md says.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { locked, Project } from "../install/project.js";
import { tarball } from "../install/sources.js";

const page = readFileSync(join(root, "docs/setup.md"), "utf8");
const [, documented] = /```js\n(\/\/ jest\.config\.cjs\n[\s\S]*?)```/.exec(page);

const project = new Project();
beforeAll(async () => {
  cpSync(join(import.meta.dirname, "jest"), project.folder, { recursive: true });
  project.write("package.json", '{ "private": true }');
  await project.install(await tarball(project), "jest@30", "@swc/jest@0.2", locked("@swc/core"));
});
afterAll(() => project.remove());

async function jest(config, ...flags) {
  project.write("jest.config.cjs", config);
  const cache = `--cacheDirectory=${project.path("cache")}`;
  await project.node("node_modules/jest/bin/jest.js", cache, "--testMatch=**/*.check.js", ...flags);
  return project.read("arms.txt");
}

async function coverage(config, provider) {
  await jest(
    config,
    "--coverage",
    `--coverageProvider=${provider}`,
    "--coverageReporters=json-summary",
  );
  return JSON.parse(project.read("coverage/coverage-summary.json")).total;
}

const transformedBy = (transformer, options) =>
  `module.exports = { transform: { "[.]js$": [${JSON.stringify(transformer)}, ${options}] } };`;
const [, setting] = /^(const plugins = .*)$/m.exec(documented);
const babelSetting = `${setting.replace("rusty-enum/swc", "rusty-enum/babel")}\n${transformedBy("babel-jest", "{ plugins }")}`;

test.each([
  ["babel-jest", "babel", transformedBy("babel-jest", '{ plugins: ["rusty-enum/babel"] }')],
  ["babel-jest", "v8", babelSetting],
  ["@swc/jest", "babel", documented],
  ["@swc/jest", "v8", documented],
])("%s, with the %s provider", async (transformer, provider, config) => {
  const withoutUs = await coverage(transformedBy(transformer, "{}"), provider);
  expect(withoutUs.functions.pct).toBe(100);
  expect(withoutUs.branches.pct).toBeLessThan(100);

  // This also leaves compiled files in Jest's cache, which the next run must not use.
  expect(await jest(config)).toBe("inline");
  expect(await coverage(config, provider)).toEqual(withoutUs);
});
