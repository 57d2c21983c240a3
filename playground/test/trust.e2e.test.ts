// The page must not mislead, and must not lose work.
import { describe, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.ts";
import { serve } from "./serve.ts";
import { example, linkTo } from "./support.ts";

const { urls, open } = serve(launchChromium);
const agreed = (...lines) => ({ verdict: "Both agree", original: lines, compiled: lines });

describe("Run", () => {
  test.each(["babel", "swc"])("executes what %s wrote, and not its layout", async (compiler) => {
    const source = `import { renderToString } from "react-dom/server";
import { match, Some } from "rusty-enum";
console.log(renderToString(<p>You have {match(Some(2), { Some: (count) => count, None: () => "no" })} new messages</p>));`;
    const { run } = await open("static", await linkTo(source, compiler));
    expect(await run()).toEqual(agreed("<p>You have <!-- -->2<!-- --> new messages</p>"));
  });

  test("tells an engine's wording from a difference", async () => {
    const { type, run, text, page } = await open("static");
    const site = "match(Some(1), { Some: (show: any) => show(), None: () => 0 })";
    const imports = 'import { match, Some } from "rusty-enum";';
    for (const use of [
      `[${site}];`,
      `try { [${site}]; } catch (error) { console.log(error.message); }`,
    ]) {
      await type(imports + use);
      const { verdict, original, compiled } = await run();
      expect([verdict, original[0] === compiled[0]]).toEqual(["Both agree", false]);
      expect(await text("#run-result")).toContain("words an error differently");
    }
    await page.getByLabel("assume").check();
    await type("({ match: () => 1 }).match({ A: () => 1 });");
    expect((await run()).verdict).toBe("They differ");
  });

  test("prints as a console does", async () => {
    const { type, run, page } = await open("static");
    const runs = (source) => type(`import { Err } from "rusty-enum"; ${source}`).then(run);
    expect(await runs('console.log("%s is %d%% %c%s", "a => b", 4.5, "color: red");')).toEqual(
      agreed("a => b is 4% %s"),
    );
    const ligatures = await page
      .locator(".log li")
      .first()
      .evaluate((line) => getComputedStyle(line).fontVariantLigatures);
    expect(ligatures).toBe("none");
    expect(
      await runs(
        'console.count(); console.count(); console.countReset(); console.count(); console.timeEnd("a");',
      ),
    ).toEqual(agreed("default: 1", "default: 2", "default: 1", "Timer 'a' does not exist"));
    expect(
      await runs(
        'console.time("a"); await new Promise((go) => setTimeout(go, 9)); console.timeEnd("a");',
      ),
    ).toMatchObject({
      verdict: "Both agree",
      compiled: [expect.stringMatching(/^a: [\d.]+ ms$/)],
    });
    for (const thrown of [
      "throw Err({ n: 1 });",
      "setTimeout(() => { throw Err({ n: 1 }); });",
      "Promise.reject(Err({ n: 1 }));",
    ]) {
      expect(await runs(thrown)).toEqual(agreed('Uncaught Err({"n": 1})'));
    }
  });

  test.each(["babel", "swc"])("takes decorators and accessors, under %s", async (compiler) => {
    const source = `import { match, Some } from "rusty-enum";
const logged = (_: unknown, { name }: DecoratorContext) => console.log(name);
@logged class Box { @logged accessor size = match(Some(2), { Some: (n) => n, None: () => 0 }); }
console.log(new Box().size);`;
    const { run, text } = await open("static", await linkTo(source, compiler));
    expect(await run()).toEqual(agreed("size", "Box", "2"));
    expect(await text("#output-status")).toMatch(new RegExp(compiler, "i"));
    expect(await text("#sites-verdict")).toBe("1 of 1 compiled");
  });
});

describe("what was typed", () => {
  const line = "const kept = 123456789;";
  const leavings = {
    "a reload": (page) => page.reload(),
    "Back and Forward": (page) => page.goBack().then(() => page.goForward()),
    "another page and Back": (page) =>
      page.goto(`${urls.static}favicon.svg`).then(() => page.goBack()),
    "an example and Back": (page) =>
      page.selectOption("#example", { index: 3 }).then(() => page.goBack()),
  };

  test.each(Object.keys(leavings))("survives %s at once", async (name) => {
    const { page, shows } = await open("static");
    await page.selectOption("#example", { index: 1 });
    await page.waitForURL((url) => url.hash !== "");
    const before = page.url();
    await page.locator("#source .cm-content").focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type(line);
    await leavings[name](page);
    await shows("#source .cm-content", line);
    await page.waitForURL((url) => url.href !== before);
    const other = await open("static", new URL(page.url()).hash);
    expect(await other.text("#source .cm-content")).toBe(line);
  });

  test("gains nothing from a badge, which has no text for the editor to read", async () => {
    const source = "x.match({ A: () => 1 })";
    const { page, text, shows } = await open("static", await linkTo(source));
    expect(await page.locator("#source .badge").count()).toBe(1);
    expect(await page.locator("#source .cm-content").textContent()).toBe(source);
    await page.locator("#source .cm-content").focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type("typed");
    await shows("#output", "typed");
    expect(await text("#source .cm-content")).toBe("typed");
  });
});

test("while SWC loads, the page says so, and Babel works", async () => {
  const { page, shows } = await open("static");
  const held = [];
  await page.context().route("**/*.wasm", (route) => held.push(route));
  await page.getByLabel("SWC").check();
  await shows("#output-status", "Loading SWC…");
  expect(await page.locator("#output-pane.stale").count()).toBe(1);
  await page.getByLabel("Babel").check();
  await page.selectOption("#example", { label: "Plain data, by its tag" });
  await shows("#output", 'case "add"');
  await shows("#run-verdict", "Both agree");
  await page.getByLabel("SWC").check();
  await shows("#output-status", "Loading SWC…");
  expect(held).toHaveLength(1);
  await held[0].continue();
  await shows("#output-status", "Compiled by SWC");
});

test("a notice and a count go when their cause does", async () => {
  const { page, shows, type, text } = await open("static", "#v1:broken");
  await shows("#page-notice", "This link is damaged");
  expect(await text("#sites-verdict")).toBe("2 of 2 compiled");
  await type("const a = ;");
  expect(await page.locator("#page-notice").isHidden()).toBe(true);
  expect(await text("#sites-verdict")).toBe("");
});

test("a warning stands at its arm", async () => {
  const { page, shows, text } = await open("static", await linkTo(example("unreachable.ts")));
  await shows(
    "#sites",
    /9:5\s+The arm "Some\(0\)" can never be reached: it is hidden by "Some\(n\)"/,
  );
  expect(await text("#source .cm-lintRange-warning")).toBe('"Some(0)"');
  // The checker's answer redraws the marks, which would close a tooltip.
  await shows("#source-status", "No type errors");
  const tooltipOnHover = async () => {
    await page.mouse.move(0, 0);
    await page.locator("#source .cm-lintRange-warning").hover();
    return page.locator(".cm-diagnostic-warning").innerText({ timeout: 3000 });
  };
  await expect.poll(tooltipOnHover, { timeout: 45_000 }).toContain("can never be reached");
});

test("on a phone, the missing arms are named in sight", async () => {
  const source = example("message.ts").replace(/ {4}(Quit|Write): .*\n/g, "");
  const { page, shows } = await open("static", await linkTo(source), {
    viewport: { width: 390, height: 800 },
  });
  await shows("#source-status", /type error.*(Quit.*Write|Write.*Quit)/s);
  const hidden = await page
    .locator(".problem")
    .evaluate((box) => box.scrollHeight - box.clientHeight);
  expect(hidden).toBe(0);
});

test("in the dark, the list of errors can be read once the focus has left it", async () => {
  const { page, shows } = await open("static", await linkTo("const a: string = 1;"), {
    colorScheme: "dark",
  });
  await shows("#source-status", "type error");
  await page.locator("#source .cm-content").focus();
  await page.keyboard.press("ControlOrMeta+Shift+M");
  await page.locator("#source .cm-line").click();
  const colours = await page.locator(".cm-panel-lint [aria-selected]").evaluate((row) => {
    const { color, backgroundColor } = getComputedStyle(row);
    return [color, backgroundColor];
  });
  expect(colours).toEqual(["rgb(230, 228, 224)", "rgb(44, 70, 104)"]);
});
