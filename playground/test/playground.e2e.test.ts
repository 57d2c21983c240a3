import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.ts";
import { serve } from "./serve.ts";
import { close, example, linkTo, listen, urlOf, versionOne } from "./support.ts";

const { urls, stops, open } = serve(launchChromium);
const messageLines = ["move to 3, 4 | size 0", 'write "hi" | size 2', "quit | size 0"];

describe.each(["dev", "static"])("the %s server", (host) => {
  test("the front page compiles, compares and times without a click", async () => {
    const { page, shows, text, requests } = await open(host);
    await shows("#output", 'case "Move"');
    expect(
      await page
        .locator("#source .badge")
        .evaluateAll((all) => all.map((each) => each.dataset.label)),
    ).toEqual(["compiled", "compiled, guarded"]);
    expect(await page.locator("#output .linked").first().textContent()).toContain('"Move"');
    await shows("#run-verdict", "Both agree");
    expect(await page.locator(".log li").allTextContents()).toEqual([
      ...messageLines,
      ...messageLines,
    ]);
    await shows(
      "#benchmark-result",
      /Original\s+[\d.]+ .s\s+Compiled by Babel\s+[\d.]+ .s\s+One call of bench/,
    );
    expect(await page.locator(".timing.compiled .tick").count()).toBe(15);

    // TypeScript loads on the first click into the code, and the click highlights the arm.
    const before = requests.length;
    expect(await text("#source-status")).toContain("once you click");
    await page.locator("#source").getByText('"quit"').click();
    expect((await page.locator("#output .linked").allTextContents()).join(" ")).toBe(
      'case "Quit": return "quit";',
    );
    await shows("#source-status", "No type errors");
    expect(requests.slice(before).join()).toContain("worker");

    await page.keyboard.press("ControlOrMeta+Shift+K");
    await shows("#source-status", /1 type error.*Quit/);
    expect(await page.locator("#source .cm-lintRange-error").count()).toBeGreaterThan(0);
    expect(await text("#output")).not.toContain('case "Quit"');
    expect(await text("#run-verdict")).toBe("");
  });

  test("the React example renders", async () => {
    const { run } = await open(host, await linkTo(example("react.tsx")));
    const { verdict, compiled } = await run();
    expect([verdict, compiled.at(-1)]).toEqual([
      "Both agree",
      '<p><a href="/cat.png">Open</a></p>',
    ]);
  });
});

describe("SWC", () => {
  test.each(["dev", "static"])("compiles on the %s server", async (host) => {
    const { page, shows, run } = await open(host, await linkTo(example("message.ts"), "swc"));
    await shows("#output-status", "Compiled by SWC");
    await shows("#output", 'case "Move"');
    expect(await run()).toEqual({
      verdict: "Both agree",
      original: messageLines,
      compiled: messageLines,
    });
    await page.getByLabel("skip").check();
    await shows("#sites", /left alone\s+The methods option is "skip"/);
  });

  test("its wasm is fetched only when chosen, and again after a failure", async () => {
    const { page, shows, text, requests } = await open("static");
    expect(requests.filter((url) => url.endsWith(".wasm"))).toEqual([]);
    await page.context().route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
    await page.getByLabel("SWC").check();
    await shows("#swc-notice", "SWC could not be loaded (HTTP 503). This is Babel's output.");
    expect(await text("#output-status")).toContain("Compiled by Babel");
    await page.context().unrouteAll();
    await page.getByLabel("assume").check();
    await shows("#output-status", "Compiled by SWC");
    await page.waitForSelector("#swc-notice", { state: "hidden" });
  });
});

test("every example agrees under both compilers, and the foreign one only with its guard", async () => {
  const { page, shows, run, compiled } = await open("static");
  const titles = await page.locator("#example option:enabled").allTextContents();
  expect(titles).toHaveLength(15);
  for (const compiler of ["Babel", "SWC"]) {
    await page.getByLabel(compiler).check();
    for (const label of titles) {
      await page.selectOption("#example", { label });
      await shows("#run-result", `Compiled by ${compiler}`);
      await shows("#run-verdict", "Both agree");
      expect(await page.locator("#run-result :is(.is-error, .hint)").count(), label).toBe(0);
    }
    await shows("#sites", /left alone\s+The arms contain a spread. To change that, write each/);
  }
  await page.selectOption("#example", { label: "A foreign .match" });
  await page.getByLabel("assume").check();
  await compiled();
  const { verdict, original } = await run();
  expect([verdict, original[2]]).toEqual(["They differ", "got 7, through their match"]);
  expect(await page.locator(".differs").first().textContent()).toBe(original[2]);
});

test("a syntax error shows in place, and the last good output stays", async () => {
  const { page, type, text, shows, run } = await open("static");
  await type("const kept = 1;");
  await page.keyboard.insertText(" const b = ;");
  await shows("#source-status", "Syntax error Unexpected token");
  expect(await text("#source .cm-lintRange-error")).toBe(";");
  expect(await text("#output .cm-content")).toContain("const kept = 1;");
  expect(await text("#output-status")).toBe("The last output that compiled");
  expect((await run()).verdict).toBe("No result");
  await type("const mended = 1;");
  expect(await text("#output .cm-content")).toContain("mended");
  expect(await page.locator(".cm-lintRange-error, .stale").count()).toBe(0);
});

test("Run handles programs that loop, flood, wait, throw or vary", async () => {
  const { type, run, text } = await open("static");
  const runs = (source) => type(source).then(run);
  const agreed = (...lines) => ({ verdict: "Both agree", original: lines, compiled: lines });

  expect(await runs('console.log("before"); for (;;);')).toMatchObject({
    verdict: "Stopped",
    compiled: ["before", "(stopped)"],
  });
  expect(await text("#run-result")).toContain("Stopped after 3 s");
  expect((await runs("for (;;) console.log(1);")).original).toHaveLength(1001);
  expect(await text("#run-result")).toContain("over 1,000 lines");

  expect(await runs("await 0; setTimeout(() => console.log('late'), 100);")).toEqual(
    agreed("late"),
  );
  expect(await runs("Promise.reject(new RangeError('no'));")).toEqual(
    agreed("Uncaught RangeError: no"),
  );
  expect(await runs("setTimeout(() => { throw 1; });")).toEqual(agreed("Uncaught 1"));
  expect(await runs("console.log([require('rusty-enum').Some({ a: 1n })]);")).toEqual(
    agreed('[Some({"a": 1n})]'),
  );
  expect(await runs("import { nope } from 'rusty-enum'; nope();")).toEqual(
    agreed(expect.stringContaining("'rusty-enum' does not provide an export named 'nope'")),
  );
  expect(
    await runs(
      "import React from 'react'; import { enum as oneOf } from 'zod'; console.log(typeof React.useId, oneOf(['a']).parse('a'));",
    ),
  ).toEqual(agreed("function a"));
  expect((await runs("console.log(Math.random());")).verdict).toBe("Both agree");
  expect((await runs("console.log(crypto.randomUUID());")).verdict).toBe("Cannot compare");
  expect((await runs("import 'lodash';")).verdict).toBe("No result");
  expect(await text("#run-result")).toContain('"lodash" is not here');
});

test("Benchmark says what it timed, and why it could not", async () => {
  const { page, type, shows } = await open("static");
  for (const [source, wanted] of [
    ["export const a = await 1; export default a; console.log(a);", "the whole program"],
    ["const bench = () => crypto.randomUUID();", "returned different values"],
    ["function bench() { throw new Error('no'); }", "Uncaught Error: no"],
    [
      "import { Err } from 'rusty-enum'; let n = 0; function bench() { if (n++) throw Err(1); }",
      "Uncaught Err(1)",
    ],
    ["let n = 0; function bench() { if (++n > 5) for (;;); }", "Stopped after 3 s"],
  ]) {
    await type(source);
    await page.keyboard.press("ControlOrMeta+Shift+Enter");
    await shows("#benchmark-result", wanted);
  }
});

describe("links", () => {
  test("a copied link restores the program and the options; Back undoes an example", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const { page, type, shows } = await open("static", "", { permissions });
    await page.getByLabel("SWC").check();
    await page.getByLabel("assume").check();
    await type("const mine = '🦀';");
    await page.click("#share");
    await shows("#share", "Copied");
    const copied = new URL(await page.evaluate(() => navigator.clipboard.readText()));

    const other = await open("static", copied.hash);
    expect(await other.text("#source .cm-content")).toBe("const mine = '🦀';");
    expect(
      await other.page
        .locator(".choice :checked")
        .evaluateAll((all) => all.map((each) => each.value)),
    ).toEqual(["swc", "assume"]);

    await page.selectOption("#example", { index: 1 });
    await page.waitForURL((url) => url.hash !== copied.hash);
    await page.goBack();
    await shows("#source", "const mine");
  });

  test("a link from the first release opens with its options, and runs", async () => {
    const { page, shows, run } = await open("static", versionOne);
    await shows("#output-status", "Compiled by SWC");
    expect(await page.getByLabel("assume").isChecked()).toBe(true);
    expect(await run()).toEqual({ verdict: "Both agree", original: ["é🦀"], compiled: ["é🦀"] });
  });

  test("a link runs only on request, and its text stays text", async () => {
    const markup = "<img src=x onerror=document.title=1>";
    const hash = await linkTo(
      `const a: "${markup}" = 1; console.log("${markup}"); fetch(location.origin + "/ran");`,
    );
    const { page, shows, run, requests, text, compiled } = await open("static");
    await shows("#run-verdict", "Both agree");
    // Arrive from a page that does run by itself, then afresh, then change an option.
    for (const arrive of [
      () => page.goto(urls.static + hash),
      () => page.reload(),
      () => page.getByLabel("skip").check(),
    ]) {
      await arrive();
      await shows("#source-status", markup);
      await compiled();
      expect(await text("#run-verdict")).toBe("");
    }
    const ran = () => requests.filter((url) => url.endsWith("/ran")).length;
    expect(ran()).toBe(0);
    expect((await run()).compiled).toEqual([markup]);
    await expect.poll(ran).toBe(2);
    expect(await page.locator("main img[src=x]").count()).toBe(0);
  });

  test("a program cannot fetch from another origin", async () => {
    let hits = 0;
    const other = await listen((_, response) => response.end(String(++hits)));
    stops.unshift(() => close(other));
    const source = `await fetch("${urlOf(other)}", { mode: "no-cors" });`;
    const { run } = await open("static", await linkTo(source));
    expect((await run()).original).toEqual(["Uncaught TypeError: Failed to fetch"]);
    expect(hits).toBe(0);
  });

  test("a damaged link gets a message and stays in the address bar", async () => {
    const hash = (await linkTo(example("results.ts"))).slice(0, -9);
    const { page, shows } = await open("static", hash);
    await shows("#page-notice", "This link is damaged");
    await shows("#output", 'case "Move"');
    expect(new URL(page.url()).hash).toBe(hash);
  });
});

test("the keyboard reaches every control, and neither editor traps it", async () => {
  const { page, shows } = await open("static", await linkTo(example("message.ts")));
  const stopsAt: string[] = [];
  for (let step = 0; step < 13; step++) {
    await page.keyboard.press("Tab");
    stopsAt.push(
      await page.evaluate(() => {
        const { id, name, ariaLabel, className } = document.activeElement as HTMLInputElement;
        return id || name || ariaLabel || className;
      }),
    );
  }
  expect(stopsAt.join(" ")).toBe(
    "share theme example Source compiler methods Output site site run run-result benchmark benchmark-result",
  );
  await page.keyboard.press("ControlOrMeta+Enter");
  await shows("#run-verdict", "Both agree");
});

test("at phone width, in both themes, nothing overflows and axe finds no fault", async () => {
  const phone = {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
    bypassCSP: true,
  };
  const { page, shows } = await open("static", "", { ...phone, colorScheme: "dark" });
  await shows("#benchmark-result", "One call of bench");
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  for (const colour of ["rgb(18, 19, 21)", "rgb(245, 243, 240)"]) {
    expect(await background()).toBe(colour);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    if (colour.includes("18")) await page.getByLabel("Dark theme").tap();
  }
  await page.reload();
  await expect.poll(background).toBe("rgb(245, 243, 240)");
});
