// Runs a sample app's `run` function in Chromium.
import type { Browser } from "playwright-core";
import { build, type PluginOption, type Rolldown } from "vite";

/** The app as one script that defines `app`. Names are kept, so that tests can read the code. */
export async function bundle(entry: string, plugins: PluginOption[]): Promise<string> {
  const results = await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: "error",
    plugins,
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, minify: false, lib: { entry, name: "app", formats: ["iife"] } },
  });
  const [{ output }] = results as [Rolldown.RolldownOutput];
  return output[0].code;
}

/** A Vite plugin that puts the sample's own files through `step` before anything else. */
export function before(step: (code: string) => string): PluginOption {
  return { name: "step", transform: { order: "pre", filter: { id: /\.jsx$/ }, handler: step } };
}

export async function runInPage(browser: Browser, script: string): Promise<unknown> {
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  try {
    await page.addScriptTag({ content: script });
    const result = await page.evaluate("globalThis.app?.run()");
    if (errors[0]) throw errors[0];
    return result;
  } finally {
    await page.close();
  }
}
