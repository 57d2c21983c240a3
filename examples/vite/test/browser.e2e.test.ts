import { join } from "node:path";
import { preview } from "vite";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";
import { buildPage, home } from "../scripts/build.js";
import { samples } from "../src/samples.js";
import { builds, temporaryFolder } from "./builds.js";

const folder = temporaryFolder();
const browser = await launchChromium();
afterAll(() => browser.close());

/** Uses one build as a visitor would, and returns its script and every screen it showed. */
async function visit(name) {
  const outDir = join(folder, name);
  const script = await buildPage(builds[name](), outDir);
  const server = await preview({
    root: home,
    configFile: false,
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());

  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(server.resolvedUrls.local[0]);

  const screens = [];
  const editor = page.getByLabel("Program", { exact: true });
  const button = (label) => page.getByRole("button", { name: label, exact: true });
  const read = async (selector) => {
    screens.push(await page.innerHTML("#output"));
    return page.textContent(`#output ${selector}`);
  };

  expect(await read("strong")).toBe("21");
  for (const [label, source] of Object.entries(samples)) {
    await button(label).click();
    expect(await editor.inputValue()).toBe(source);
    await read(":is(.answer, .problem)");
  }
  await editor.fill("6 * 7");
  expect(await read(".hint")).toContain("Press Run");
  await button("Run").click();
  expect(await read("strong")).toBe("42");
  expect(await button("Run").isDisabled()).toBe(true);
  await editor.fill("1 + nobody");
  await editor.press("Control+Enter");
  expect(await read("mark")).toBe("nobody");
  await button("Clear").click();
  expect(await read(".hint")).toContain("Write a program");
  expect(await editor.inputValue()).toBe("");
  expect(errors).toEqual([]);
  await page.close();
  return { script, screens };
}

test("the page behaves alike with and without the plugin", async () => {
  const uncompiled = await visit("uncompiled");
  const lambdaCase = /case\s*["`]Lambda/;
  expect(uncompiled.script).not.toMatch(lambdaCase);
  for (const name of ["guard", "assume"]) {
    const compiled = await visit(name);
    expect(compiled.script).toMatch(lambdaCase);
    expect(compiled.screens).toEqual(uncompiled.screens);
  }
});
