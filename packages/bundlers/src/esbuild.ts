import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { BuildOptions, Loader, Plugin } from "esbuild";
import { mayHoldSite } from "../../syntax/src/text-filter.js";
import { withInlineMap } from "./esbuild/inline-map.js";
import { watchLoaders } from "./esbuild/later-plugins.js";
import { compileModule, syntaxOfType } from "./shared/compile-module.js";
import { isUnderV8Coverage } from "./shared/coverage.js";
import { type BundlerOptions, readSettings } from "./shared/options.js";
import { summaryOf, type Tally } from "./shared/tally.js";

export type { BundlerOptions } from "./shared/options.js";

const name = "rusty-enum";

const defaultLoaders: Record<string, Loader> = {
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".jsx": "jsx",
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".tsx": "tsx",
};

/** As in esbuild, the longest extension decides: `.raw.js` may be text where `.js` is code. */
function loaderOf(path: string, loaders: Record<string, Loader>): Loader | undefined {
  const parts = basename(path).split(".").slice(1);
  return parts.map((_, start) => loaders[`.${parts.slice(start).join(".")}`]).find(Boolean);
}

function scriptFilter(loaders: Record<string, Loader>): RegExp {
  const extensions = Object.entries(loaders)
    .filter(([, loader]) => syntaxOfType(loader))
    .map(([extension]) => extension.replace(/[^\w]/g, "\\$&"));
  return new RegExp(`(?:${extensions.join("|")})$`);
}

/** Gives a warning for the first compiled file that a later plugin would have loaded. */
function orderWarnings({ plugins = [] }: BuildOptions): (filename: string) => string[] {
  const place = plugins.findLastIndex((plugin) => plugin.name === name);
  const loadersOf = watchLoaders(place < 0 ? [] : plugins.slice(place + 1));
  let hasWarned = false;
  return (filename) => {
    const names = hasWarned ? "" : loadersOf(filename).join(", ");
    if (!names) return [];
    hasWarned = true;
    return [
      `rusty-enum: list rustyEnum() last, or the files that it compiles never reach ${names}.`,
    ];
  };
}

/**
 * Compiles matches into inline switches, in the scripts that no earlier plugin loads.
 *
 * @example
 * await esbuild.build({ entryPoints: ["src/main.ts"], bundle: true, plugins: [rustyEnum()] });
 */
export default function rustyEnum(bundlerOptions: BundlerOptions = {}): Plugin {
  const { options, filterFrom } = readSettings(bundlerOptions);
  return {
    name,
    setup({ initialOptions, esbuild, onLoad, onEnd }) {
      if (isUnderV8Coverage()) return;
      const isWanted = filterFrom(initialOptions.absWorkingDir ?? process.cwd());
      const loaders = { ...defaultLoaders, ...initialOptions.loader };
      const sourceMap = Boolean(initialOptions.sourcemap);
      const warningsOfOrder = orderWarnings(initialOptions);

      // esbuild loads every file again for a rebuild.
      const tallies: Tally[] = [];
      const isQuiet = ["error", "silent"].includes(initialOptions.logLevel ?? "");
      if (options.report === true) {
        onEnd(({ errors }) => {
          const summary = summaryOf(tallies.splice(0));
          // Where esbuild logs too: the bundle may be going to standard output.
          if (!isQuiet && errors.length === 0 && summary) console.error(summary);
        });
      }

      onLoad({ filter: scriptFilter(loaders), namespace: "file" }, async (file) => {
        const filename = file.path;
        const syntax = syntaxOfType(loaderOf(filename, loaders) ?? "");
        // `with { type: "text" }` asks for the file's text.
        if (!syntax || file.with?.type || !isWanted(filename)) return undefined;
        // esbuild words the error for a file that cannot be read, and reads Yarn's archives.
        const code = await readFile(filename, "utf8").catch(() => "");
        if (!mayHoldSite(code, options)) return undefined;

        const { output, warnings, tally } = compileModule(
          { code, filename, syntax, sourceMap },
          options,
        );
        if (tally) tallies.push(tally);
        if (output) warnings.push(...warningsOfOrder(filename));
        const messages = warnings.map((text) => ({ text }));
        if (!output) return messages.length > 0 ? { warnings: messages } : undefined;
        const contents = output.map
          ? await withInlineMap(output.code, output.map, filename, esbuild.version)
          : output.code;
        return { contents, loader: "default", warnings: messages };
      });
    },
  };
}
