// The sample components in Chromium, built with React Compiler by Vite and by Next.
import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import react, { reactCompilerPreset } from "@vitejs/plugin-react";
import rustyEnum from "rusty-enum/vite";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { cachedPackage } from "../../bench/cache.js";
import { launchChromium } from "../../scripts/chromium.js";
import { bundle, runInPage } from "./page.js";

// It works on Node 20, but asks for 22, which would make every install of this checkout warn.
const babelPlugin = cachedPackage("@rolldown/plugin-babel", "0.3.2", { "@babel/core": "7" });
const { default: babel } = await import(join(babelPlugin, "dist/index.mjs"));

const sample = join(import.meta.dirname, "react");
const entry = join(sample, "gallery.jsx");
const byBabel = () => [react(), babel({ presets: [reactCompilerPreset()] })];
const byOxc = () => [react({ compiler: true })];

let browser;
let plain;
beforeAll(async () => {
  // Under Vitest's "test", Vite would write JSX for React's development build.
  vi.stubEnv("NODE_ENV", "production");
  browser = await launchChromium();
  plain = await runInPage(browser, await bundle(entry, [react()]));
  expect(plain.optimised).toEqual([]);
  expect(new Set(plain.pages).size).toBe(6);
});
afterAll(() => browser.close());

const asGoodAs = ({ optimised }) => ({
  optimised: expect.arrayContaining(optimised),
  pages: plain.pages,
});

test.each([
  ["Babel", byBabel],
  ["Oxc", byOxc],
])("Vite, with React Compiler on %s", async (_, compiler) => {
  const withoutUs = await runInPage(browser, await bundle(entry, compiler()));
  expect(withoutUs.optimised.length).toBeGreaterThanOrEqual(38);

  const script = await bundle(entry, [compiler(), rustyEnum()]);
  const components = script.slice(script.indexOf("react/components.jsx"));
  expect(components).toContain("match.open(");
  expect(components.match(/[^.\w](match|ifLet)\(/g)).toBeNull();
  expect(await runInPage(browser, script)).toEqual(asGoodAs(withoutUs));
});

/** Inside the checkout, because Turbopack resolves nothing above the workspace's root. */
async function runByNext(wrapper) {
  mkdirSync(join(import.meta.dirname, ".scratch"), { recursive: true });
  const app = mkdtempSync(join(import.meta.dirname, ".scratch/next-"));
  onTestFinished(() => rmSync(app, { recursive: true }));
  cpSync(sample, join(app, "pages-source"), { recursive: true });
  mkdirSync(join(app, "pages"));
  writeFileSync(
    join(app, "pages/index.jsx"),
    `import * as app from "../pages-source/gallery.jsx";
    globalThis.app = app;
    export default function Page() { return null; }`,
  );
  writeFileSync(
    join(app, "next.config.mjs"),
    `import { withRustyEnum } from "rusty-enum/next";
    export default ${wrapper}({ output: "export", reactCompiler: true });`,
  );
  const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
  await promisify(execFile)(process.execPath, [next, "build"], {
    cwd: app,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
  });

  const out = join(app, "out");
  const scripts = readdirSync(out, { recursive: true }).filter((name) => name.endsWith(".js"));
  const code = scripts.map((name) => readFileSync(join(out, name), "utf8")).join("\n");
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({ path: join(out, pathname === "/" ? "index.html" : pathname) });
  });
  await page.goto("http://localhost/");
  await page.waitForFunction("globalThis.app");
  return {
    result: await page.evaluate("app.run()"),
    opened: code.match(/\.open\(/g)?.length ?? 0,
  };
}

test("Next, with reactCompiler", async () => {
  const withoutUs = await runByNext("");
  expect(withoutUs.result.optimised.length).toBeGreaterThanOrEqual(38);
  const { result, opened } = await runByNext("withRustyEnum");
  // Each compiled call of the imported `match` opens its subject.
  expect(opened - withoutUs.opened).toBeGreaterThan(30);
  expect(result).toEqual(asGoodAs(withoutUs.result));
});
