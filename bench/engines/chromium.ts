import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { launchChromium } from "../../scripts/chromium.js";
import { bundleHarness, type Engine } from "./engine.js";

export async function startChromium(): Promise<Engine> {
  const scripts = new Map([["/probe.js", await bundleHarness("probe")]]);
  const browser = await launchChromium(["--js-flags=--expose-gc", "--enable-precise-memory-info"]);
  const server = createServer((request, response) => {
    const script = scripts.get(request.url ?? "");
    response.writeHead(200, {
      "Content-Type": script ? "text/javascript" : "text/html",
      // An isolated page gets a finer clock.
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    });
    response.end(script ? readFileSync(script) : "<!doctype html>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  // Tabs of one window, which start several times faster than a window each.
  const context = await browser.newContext();
  await context.newPage();
  const devtools = await browser.newBrowserCDPSession();

  async function checkSeparateProcesses(): Promise<void> {
    const tabs = context.pages().length;
    const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
    if (processInfo.filter(({ type }) => type === "renderer").length < tabs) {
      throw new Error("Chromium put several contenders in one process. Run fewer --contenders.");
    }
  }

  return {
    label: `Chromium ${browser.version().split(".")[0]}`,
    async load(program) {
      const url = `/program-${scripts.size}.js`;
      scripts.set(url, program);
      const page = await context.newPage();
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      await page.evaluate(`(async () => {
        globalThis.probe = (await import("/probe.js")).attach(await import("${url}"));
      })()`);
      await checkSeparateProcesses();
      return {
        ask: (name, milliseconds) => page.evaluate(`probe.${name}(${milliseconds})`),
        close: () => page.close(),
      };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
