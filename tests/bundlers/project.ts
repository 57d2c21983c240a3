import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, createLogger } from "vite";
import { onTestFinished } from "vitest";

// Inside the checkout, so that the projects find rusty-enum, Vue and Svelte.
export const scratch = fileURLToPath(new URL(".scratch", import.meta.url));

export function writeProject(files) {
  mkdirSync(scratch, { recursive: true });
  const root = mkdtempSync(join(scratch, "vite-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

/** Builds main.js for the client or the server. By default the runtime stays out of the bundle. */
export async function buildProject(
  files,
  plugins,
  { ssr = false, logLevel = "warn", external = ["rusty-enum"], ...options } = {},
) {
  const root = writeProject(files);
  const warnings = [];
  const notes = [];
  const { output } = await build({
    root,
    configFile: false,
    plugins,
    logLevel,
    customLogger: {
      ...createLogger("silent"),
      warn: (text) => warnings.push(text),
      info: (text) => void (text.includes("rusty-enum:") && notes.push(text)),
    },
    build: {
      ssr,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: join(root, "main.js"),
        external,
        preserveEntrySignatures: "strict",
        output: { entryFileNames: "main.mjs" },
      },
      ...options,
    },
  });
  const load = () => import(pathToFileURL(join(root, "dist/main.mjs")).href);
  return { root, code: output[0].code, map: output[0].map, warnings, notes, load };
}

export const switchesIn = (code) => code.match(/switch \([^\n]*_variant\)/g)?.length ?? 0;
