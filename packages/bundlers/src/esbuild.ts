import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { BuildOptions, Loader, Plugin } from "esbuild";
import { mayHoldSite } from "../../syntax/src/text-filter.js";
import { withInlineMap } from "./esbuild/inline-map.js";
import { compileModule, syntaxOfType } from "./shared/compile-module.js";
import { isUnderV8Coverage } from "./shared/coverage.js";
import { type BundlerOptions, readSettings } from "./shared/options.js";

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

/** esbuild gives a file to the first plugin that loads it, and to no other. */
function orderWarnings({ plugins = [] }: BuildOptions): string[] {
  const later = plugins.slice(plugins.findLastIndex((plugin) => plugin.name === name) + 1);
  if (later.length === 0) return [];
  const names = later.map((plugin) => plugin.name).join(", ");
  return [`rusty-enum: list rustyEnum() last, or the files that it compiles never reach ${names}.`];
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
    setup({ initialOptions, onLoad }) {
      if (isUnderV8Coverage()) return;
      const isWanted = filterFrom(initialOptions.absWorkingDir ?? process.cwd());
      const loaders = { ...defaultLoaders, ...initialOptions.loader };
      const sourceMap = Boolean(initialOptions.sourcemap);
      const pending = orderWarnings(initialOptions);

      onLoad({ filter: scriptFilter(loaders), namespace: "file" }, async (file) => {
        const filename = file.path;
        const syntax = syntaxOfType(loaderOf(filename, loaders) ?? "");
        // `with { type: "text" }` asks for the file's text.
        if (!syntax || file.with?.type || !isWanted(filename)) return undefined;
        // esbuild words the error for a file that cannot be read, and reads Yarn's archives.
        const code = await readFile(filename, "utf8").catch(() => "");
        if (!mayHoldSite(code, options)) return undefined;

        const { output, warnings } = compileModule({ code, filename, syntax, sourceMap }, options);
        if (output) warnings.push(...pending.splice(0));
        const messages = warnings.map((text) => ({ text }));
        if (!output) return messages.length > 0 ? { warnings: messages } : undefined;
        const contents = output.map
          ? await withInlineMap(output.code, output.map, filename)
          : output.code;
        return { contents, loader: "default", warnings: messages };
      });
    },
  };
}
