import type { Browser, BrowserContextOptions } from "playwright-core";
import { expect, onTestFinished } from "vitest";

/** Opens the playground, and fails the test on any page error or request to another origin. */
export async function openPlayground(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 1400 }, ...options });
  const page = await context.newPage();
  const faults: string[] = [];
  const requests: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  context.on("request", (request) => requests.push(request.url().replace(/^blob:/, "")));
  onTestFinished(async () => {
    await context.close();
    const { origin } = new URL(url);
    expect([...faults, ...requests.filter((each) => !each.startsWith(origin))]).toEqual([]);
  });

  const text = (selector) => page.locator(selector).innerText();
  const compiled = () => page.waitForSelector("#output[aria-busy=false]");
  const shows = (selector, wanted) =>
    expect.poll(() => text(selector), { timeout: 45_000 }).toMatch(wanted);
  await page.goto(url);
  await compiled();

  return {
    page,
    requests,
    text,
    shows,
    compiled,
    async type(source) {
      await page.locator("#source .cm-content").focus();
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.insertText(source);
      await compiled();
    },
    /** Presses Run, and returns the verdict and the two transcripts. */
    async run() {
      await page.click("#run");
      await shows("#run-verdict", /^(?!Running)./);
      const lines = (side) =>
        page.locator(`.transcripts > :nth-child(${side}) li`).allTextContents();
      return {
        verdict: await text("#run-verdict"),
        original: await lines(1),
        compiled: await lines(2),
      };
    },
  };
}
