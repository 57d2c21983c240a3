import { expect, test } from "vitest";
import { launchFirefox } from "../../scripts/firefox.ts";
import { serve } from "./serve.ts";

const { open } = serve(launchFirefox);

test("in Firefox: compile, run, time, edit, check, switch compiler and reload", async () => {
  const { page, shows, type, run } = await open("static");
  await shows("#output", 'case "Move"');
  await shows("#run-verdict", "Both agree");
  await shows("#benchmark-result", "One call of bench");

  await type(
    'import { matchTag } from "rusty-enum"; console.log(matchTag(1, { 1: () => "one" }));',
  );
  await shows("#source-status", "No type errors");
  await page.getByLabel("SWC").check();
  await shows("#output-status", "Compiled by SWC");
  await shows("#output", "case 1:");
  expect(await run()).toEqual({ verdict: "Both agree", original: ["one"], compiled: ["one"] });

  await page.reload();
  await shows("#source", "matchTag(1");
});
