// Makes `report: true` visible under webpack. There Next drops a plugin's warnings and its
// standard error, but SWC does list the warnings in the error of a transform that fails. So each
// file that may hold a site is transformed once more, with a last plugin that is sure to fail.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { InstalledNext } from "./next-version.js";
import { type Options, pluginName } from "./options.js";

interface Module {
  resource?: string;
  loaders?: { loader: string }[];
}

interface Compilation {
  hooks: {
    finishModules: {
      tapPromise(name: string, run: (modules: Iterable<Module>) => Promise<void>): void;
    };
  };
}

interface Compiler {
  context: string;
  hooks: { thisCompilation: { tap(name: string, run: (compilation: Compilation) => void): void } };
}

export interface WebpackPlugin {
  apply(compiler: Compiler): void;
}

const badOption = "invalidOnPurpose";
const reportLine = /rusty-enum: .+ left to the runtime(?: \(|: ).*/g;

/** The source last reported for each file, since client and server compile the same files. */
const reported = new Map<string, string>();

function ownFile({ resource, loaders }: Module): string | undefined {
  const file = resource?.split("?")[0];
  const isCompiled = loaders?.some(({ loader }) => loader.includes("next-swc-loader"));
  return isCompiled && file && !/[\\/]node_modules[\\/]/.test(file) ? file : undefined;
}

export function webpackReport(next: InstalledNext, options: Options): WebpackPlugin {
  async function reportOn(filename: string, project: string): Promise<void> {
    // Generated modules have no file, and webpack itself complains of an unreadable one.
    const source = await readFile(filename, "utf8").catch(() => "");
    if (!/match|ifLet/.test(source) || reported.get(filename) === source) return;
    reported.set(filename, source);

    const wasm = next.require.resolve(pluginName, { paths: [project] });
    const parser = /\.[cm]?tsx?$/.test(filename)
      ? { syntax: "typescript", tsx: filename.endsWith("x"), decorators: true }
      : { syntax: "ecmascript", jsx: true, decorators: true };
    const plugins = [
      [wasm, options],
      [wasm, { [badOption]: true }],
    ];
    const experimental = { plugins, cacheRoot: join(project, ".next/cache/swc") };
    try {
      const { transform } = next.require("next/dist/build/swc");
      await transform(source, { filename, swcrc: false, jsc: { parser, experimental } });
    } catch (error) {
      const text = stripVTControlCharacters(String(error));
      if (!text.includes(badOption)) console.warn(`rusty-enum: no report for ${filename}: ${text}`);
      for (const line of text.match(reportLine) ?? []) console.warn(line);
    }
  }

  return {
    apply(compiler) {
      compiler.hooks.thisCompilation.tap("rusty-enum", (compilation) => {
        compilation.hooks.finishModules.tapPromise("rusty-enum", async (modules) => {
          for (const file of new Set(Array.from(modules, ownFile))) {
            if (file) await reportOn(file, compiler.context);
          }
        });
      });
    },
  };
}
