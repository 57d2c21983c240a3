import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type PluginOption } from "vite";

export const home: string = fileURLToPath(new URL("..", import.meta.url));

// On a busy machine, this advice would interrupt the output of the demo.
const rolldownOptions = { checks: { bundlerTimings: false } };

/** Builds the page as `vite build` does, but with these plugins. Returns its JavaScript. */
export async function buildPage(plugins: PluginOption[], outDir: string): Promise<string> {
  const result = await build({
    root: home,
    configFile: false,
    logLevel: "warn",
    plugins,
    // The polyfill is not the app's code, and would water down a comparison of sizes.
    build: { outDir, emptyOutDir: true, modulePreload: { polyfill: false }, rolldownOptions },
  });
  if (!("output" in result)) throw new Error("Expected Vite to build a single bundle.");
  return result.output.map((file) => (file.type === "chunk" ? file.code : "")).join("");
}

/** Builds the app without its page, unminified. Returns the URL to import it from. */
export async function buildHeadless(plugins: PluginOption[], outDir: string): Promise<string> {
  await build({
    root: home,
    configFile: false,
    logLevel: "warn",
    plugins,
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      rolldownOptions,
      lib: { entry: "src/headless.ts", formats: ["es"], fileName: () => "headless.mjs" },
    },
  });
  return pathToFileURL(join(outDir, "headless.mjs")).href;
}
