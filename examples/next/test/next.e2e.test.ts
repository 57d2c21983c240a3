import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";
import { build, copyExample, type Server, scriptsIn, serve } from "./next-app.js";

const patience = { timeout: 60_000 };
const reportLine =
  /rusty-enum: \S*app\/left-alone\/page\.tsx:6:17 left to the runtime \(spread\): \S/;

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens a page and waits until React has taken over its first button. */
async function open(url: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(patience.timeout);
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  await page.waitForFunction(() =>
    Object.keys(document.querySelector("button") ?? {}).some((key) => key.startsWith("__react")),
  );
  return { page, errors };
}

const output = (page: Page) => expect.poll(() => page.locator("output").textContent(), patience);

async function askForQuotes(page: Page) {
  expect(await page.locator("li").allTextContents()).toEqual([
    "The Tempest 4 seats at €30",
    "The Seagull On sale from 1 March",
    "Antigone Sold out",
  ]);
  await output(page).toBe("Choose a show.");
  for (const [title, seats, answer] of [
    ["The Tempest", "3", "Total for 3: €90."],
    ["The Tempest", "5", "You asked for 5, and 4 are left."],
    ["The Tempest", "0", "Ask for one seat or more."],
    ["The Seagull", "1", "Sales open on 1 March."],
    ["Antigone", "2", "You asked for 2, and 0 are left."],
  ] as const) {
    await page.locator("select").selectOption(title);
    await page.locator("input[name=seats]").fill(seats);
    await page.getByRole("button", { name: "Get a quote" }).click();
    await output(page).toBe(answer);
  }
}

/** The first case of each switch on a variant, minified or not. */
function switches(code: string, kind: "guarded" | "bare") {
  return [...code.matchAll(/switch ?\([^{};]*\._variant\) ?\{(?:\s|\\n)*case ?\\?"(\w+)/g)]
    .filter(({ index }) => code.slice(index - 50, index).includes("$enum") === (kind === "guarded"))
    .map(([, firstCase]) => firstCase);
}

describe.each(["turbopack", "webpack"])("next build --%s", (bundler) => {
  let app: string;
  let buildLog: string;
  let server: Server;
  beforeAll(async () => {
    app = copyExample();
    buildLog = await build(app, bundler);
    server = await serve(app, ["start"]);
  });
  afterAll(async () => {
    await server?.stop();
    rmSync(app, { recursive: true });
  });

  test("the server's bundles hold switches", () => {
    const code = scriptsIn(app, ".next/server");
    expect(switches(code, "guarded")).toContain("OnSale");
    expect(switches(code, "bare")).toContain("OnSale");
  });

  test("the client's bundles hold switches, and no arms object for an imported match", () => {
    const code = scriptsIn(app, ".next/static");
    expect(switches(code, "guarded")).toContain("Choosing");
    expect(switches(code, "bare")).toContain("UnknownShow");
    expect(/[{,]UnknownShow:/.test(code)).toBe(false);
  });

  test("the report names a hidden arm and the site left alone, which still works", async () => {
    expect([...new Set(buildLog.match(/rusty-enum: .*/g))].sort()).toEqual([
      expect.stringMatching(/page\.tsx:10:\d+ the arm "Some\(1\)" can never be reached/),
      expect.stringMatching(reportLine),
    ]);
    const response = await fetch(`${server.url}/left-alone`);
    expect(await response.text()).toContain("<main>spread arms</main>");
  });

  test("the client matches the Results of a server action", async () => {
    const { page, errors } = await open(server.url);
    await askForQuotes(page);
    expect(errors).toEqual([]);
  });

  async function expectAdvice(mistake: () => Promise<void>) {
    const before = server.log().length;
    await mistake();
    await expect.poll(() => server.log().slice(before), patience).toMatch(/TypeError: .*toPlain/);
  }

  test.each(["ok", "err", "custom"])("a live prop (%s) is an error that names toPlain", (value) =>
    expectAdvice(async () => {
      const response = await fetch(`${server.url}/live-prop?value=${value}`);
      expect(response.status).toBe(500);
      expect(await response.text()).not.toContain("<output>");
    }),
  );

  test("a live value to or from an action is an error that names toPlain", async () => {
    const { page } = await open(`${server.url}/live-action`);
    await expectAdvice(async () => {
      await page.getByRole("button", { name: "return" }).click();
      await output(page).toMatch(/^rejected /);
    });
    await page.getByRole("button", { name: "send" }).click();
    await output(page).toMatch(/^rejected TypeError: .*toPlain/);
  });
});

test("with a .babelrc, webpack gets its switches from rusty-enum/babel", async () => {
  const app = copyExample();
  onTestFinished(() => rmSync(app, { recursive: true }));
  // By default next/babel turns server actions into plain functions, which Next then refuses.
  const preset = ["next/babel", { "preset-env": { targets: { chrome: "111" } } }];
  const babelrc = { presets: [preset], plugins: ["rusty-enum/babel"] };
  writeFileSync(join(app, ".babelrc"), JSON.stringify(babelrc));
  const config = join(app, "next.config.ts");
  writeFileSync(config, readFileSync(config, "utf8").replace(/withRustyEnum\(config.*/, "config;"));
  await build(app, "webpack");
  expect(switches(scriptsIn(app, ".next/static"), "bare")).toContain("UnknownShow");

  const server = await serve(app, ["start"]);
  onTestFinished(() => server.stop());
  const { page, errors } = await open(server.url);
  await askForQuotes(page);
  expect(errors).toEqual([]);
});

test.each(["turbopack", "webpack"])(
  "next dev --%s compiles, and again on an edit",
  async (bundler) => {
    const app = copyExample();
    const server = await serve(app, ["dev", `--${bundler}`]);
    onTestFinished(async () => {
      await server.stop();
      rmSync(app, { recursive: true });
    });

    const { page, errors } = await open(server.url);
    await askForQuotes(page);
    expect(switches(scriptsIn(app, ".next/dev/static"), "bare")).toContain("UnknownShow");

    const form = join(app, "app/quote-form.tsx");
    writeFileSync(
      form,
      readFileSync(form, "utf8").replace("(reason) => reason", '() => "Edited."'),
    );
    await output(page).toBe("Edited.");
    expect(errors).toEqual([]);

    await fetch(`${server.url}/left-alone`);
    await expect.poll(server.log, patience).toMatch(reportLine);
  },
);
