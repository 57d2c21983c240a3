// The Vite plugin under Vitest, with `dev: true`: coverage must count what the user wrote.
import { afterAll, beforeAll, expect, test } from "vitest";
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
  );
});
afterAll(() => project.remove());

async function run(plugins, flags = "", diskCache = false) {
  Object.assign(project.env, {
    PLUGINS: JSON.stringify(plugins),
    DISK_CACHE: diskCache ? "1" : "",
  });
  const log = await project.run("sh", "-c", `node_modules/.bin/vitest run ${flags} 2>&1`);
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
