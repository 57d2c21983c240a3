// A match in JSX stays reactive, by every route that runs before Solid's compiler.
import { createRequire } from "node:module";
import { join } from "node:path";
import babel from "@babel/core";
import esbuild from "esbuild";
import { build as rolldown } from "rolldown";
import { rollup } from "rollup";
import forEsbuild from "rusty-enum/esbuild";
import forRolldown from "rusty-enum/rolldown";
import forRollup from "rusty-enum/rollup";
import forVite from "rusty-enum/vite";
import solid from "vite-plugin-solid";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { engines } from "./engines.js";
import { before, bundle, runInPage } from "./page.js";

const require = createRequire(import.meta.url);
const entry = join(import.meta.dirname, "solid/app.jsx");

const bySolid = (code, plugins = []) =>
  babel.transformSync(code, {
    configFile: false,
    filename: entry,
    plugins,
    presets: [require("babel-preset-solid")],
  }).code;

let browser;
let uncompiled;
beforeAll(async () => {
  browser = await launchChromium();
  uncompiled = await runInPage(browser, await bundle(entry, [solid()]));
});
afterAll(() => browser.close());

test("uncompiled, the page follows the payload as well as the variant", () => {
  const shown = uncompiled.map((page) => /id="child">(.*?)<\/div>/.exec(page)[1]);
  expect(shown).toEqual(["<b>a</b>", "<b>b</b>", "<i></i>", "<i></i>", "<i></i>", "<b>c</b>"]);
});

const routes = {
  "Babel, in one pass with Solid's preset": () => [
    before((code) => bySolid(code, [require("rusty-enum/babel")])),
  ],
  ...Object.fromEntries(
    engines.map(({ name, compile }) => [
      `${name}, then Solid`,
      () => [before((code) => compile(code).code), solid()],
    ]),
  ),
  "Vite, listed first": () => [forVite(), solid()],
  "Vite, listed last": () => [solid(), forVite()],
};

async function expectSame(plugins, expected) {
  const script = await bundle(entry, plugins);
  expect(script.match(/\b(match|ifLet)\.open\(/g)).toHaveLength(14);
  expect(await runInPage(browser, script)).toEqual(expected);
}

test.each(Object.keys(routes))("%s", (name) => expectSame(routes[name](), uncompiled));

/** Each keeps the JSX and the imports, for Solid's compiler and Vite to finish. */
const external = ["rusty-enum", "solid-js", "solid-js/web"];
const finish = (code) => [before(() => code), solid()];

async function byRollup(plugins) {
  const built = await rollup({ input: entry, external, jsx: "preserve", plugins });
  return (await built.generate({})).output[0].code;
}

async function byRolldown(plugins) {
  const options = { input: entry, external, transform: { jsx: "preserve" }, write: false };
  return (await rolldown({ ...options, plugins })).output[0].code;
}

async function byEsbuild(plugins) {
  const options = { entryPoints: [entry], jsx: "preserve", write: false };
  return (await esbuild.build({ ...options, plugins })).outputFiles[0].text;
}

test.each([
  ["Rollup", byRollup, forRollup],
  ["Rolldown", byRolldown, forRolldown],
  ["esbuild", byEsbuild, forEsbuild],
])("%s", async (_, build, ours) => {
  // A control of its own, because Rolldown drops the `@once` comment with or without us.
  const withoutUs = await runInPage(browser, await bundle(entry, finish(await build([]))));
  expect(new Set(withoutUs).size).toBe(6);
  await expectSame(finish(await build([ours()])), withoutUs);
});
