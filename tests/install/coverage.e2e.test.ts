// The Vite plugin under Vitest, with `dev: true`: coverage must count what the user wrote.
import { afterAll, beforeAll, expect, test } from "vitest";
import { node24 } from "../../bench/node24.js";
import { locked, Project } from "./project.js";
import { tarball } from "./sources.js";

const project = new Project("coverage");
beforeAll(async () => {
  const vitest = locked("vitest");
  const providers = ["v8", "istanbul"].map((name) =>
    vitest.replace("vitest", `@vitest/coverage-${name}`),
  );
  await project.install(
    await tarball(project),
    locked("vite"),
    vitest,
    ...providers,
    "vite-plugin-istanbul@9",
    "happy-dom@20",
    locked("@babel/core"),
    "@rolldown/plugin-babel@0.3.2",
    "babel-plugin-istanbul@7",
  );
});
afterAll(() => project.remove());

async function run(plugins, flags = "", diskCache = false, node = process.execPath) {
  Object.assign(project.env, {
    PLUGINS: JSON.stringify(plugins),
    DISK_CACHE: diskCache ? "1" : "",
  });
  const log = await project.run(
    "sh",
    "-c",
    `"${node}" node_modules/vitest/vitest.mjs run ${flags} 2>&1`,
  );
  return { log, ...JSON.parse(project.read("seen.json")) };
}

test.each(["v8", "istanbul"])("%s reports the same with and without the plugin", async (name) => {
  const flags = `--coverage --coverage.provider=${name}`;
  const total = () => JSON.parse(project.read("coverage/coverage-summary.json")).total;
  await run([], flags);
  const without = total();
  expect(without).toMatchObject({ functions: { total: 5, pct: 100 }, branches: { pct: 100 } });

  // A run without coverage compiles, and leaves its modules in the disk cache.
  expect((await run(["ours"], "", true)).arms).toBe("inline");
  expect((await run(["ours"], flags, true)).arms).toBe("called");
  expect(total()).toEqual(without);
});

test("vite-plugin-istanbul counts the same in either order", async () => {
  // It instruments only what is meant for a browser.
  const inPage = (plugins) => run(plugins, "--environment=happy-dom");
  const { counters } = await inPage(["istanbul"]);
  expect(counters).toHaveLength(2);
  expect(await inPage(["istanbul", "ours"])).toMatchObject({ counters, arms: "inline" });
  expect(await inPage(["ours", "istanbul"])).toMatchObject({
    counters,
    arms: "called",
    log: expect.stringContaining("List rustyEnum() after that plugin"),
  });
});

test("babel-plugin-istanbul counts the same, in a file that is still compiled", async () => {
  const { counters } = await run(["babel"]);
  expect(counters).toHaveLength(2);
  const { log, ...seen } = await run(["ours", "babel"]);
  expect(seen).toEqual({ counters, arms: "inline" });
  expect(log).not.toContain("rusty-enum:");
});

test("babel-plugin-istanbul inside a plugin that we do not know is pointed out", async () => {
  expect((await run(["ours", "renamed babel"])).log).toContain("so its coverage is wrong");
});

test("Vitest 5 compiles without a notice, and keeps compiled modules from coverage", async () => {
  await project.install("vitest@5", "@vitest/coverage-v8@5", "--legacy-peer-deps");
  project.env.IS_VITEST_5 = "1";
  const { log, arms } = await run(["ours"], "", true, node24());
  expect(arms).toBe("inline");
  expect(log).not.toMatch(/deprecat/i);
  expect((await run(["ours"], "--coverage", true, node24())).arms).toBe("called");
});
