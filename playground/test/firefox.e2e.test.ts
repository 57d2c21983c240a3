import { expect, test } from "vitest";
import { launchFirefox } from "./firefox.ts";
import { serve } from "./serve.ts";

const { urls, newPage } = serve(launchFirefox);

test("in Firefox: compile, run, time, edit, check, switch compiler and reload", async () => {
  const page = await newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const shows = (selector, wanted) =>
    expect
      .poll(() => page.$eval(selector, (found) => found.textContent), { timeout: 60_000 })
      .toMatch(wanted);

  await page.goto(urls.static);
  await shows("#output", 'case "Move"');
  await shows("#run-verdict", "Both agree");
  await shows("#benchmark-result", "One call of bench");

  await page.click("#source .cm-line");
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
  await page.keyboard.type(
    'import { matchTag } from "rusty-enum"; console.log(matchTag(1, { 1: () => "one" }));',
  );
  await shows("#source-status", "No type errors");
  await page.click("#compiler label:last-child");
  await shows("#output-status", "Compiled by SWC");
  await shows("#output", "_value === 1");
  await page.click("#run");
  await shows("#run-verdict", "Both agree");
  await shows("#run-result", /Originalone.*Compiled by SWCone/);

  await page.reload();
  await shows("#source", "matchTag(1");
  expect(faults).toEqual([]);
});
