import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "../../../babel-plugin/src/options.js";
import { readWasm, wasmUrl } from "../compile/wasm-file.js";

export interface LoaderOptions {
  options: Required<Options>;
  /** Whether the other loaders, if there are any, have already made the file JavaScript. */
  runsLast: boolean;
  /** A hash of the wasm and of our scripts. No cache follows the wasm, and Turbopack's follows neither. */
  compiler: string;
}

export interface LoaderEntry {
  loader: string;
  options: LoaderOptions;
}

/** Counted from the wasm, since this code runs from several depths. */
export const loaderPath: string = fileURLToPath(
  new URL("../../bundlers/dist/cjs/loader.js", wasmUrl()),
);

const hash = (data: string | Uint8Array): string => createHash("sha1").update(data).digest("hex");

function hashOfCompiler(): string {
  const folder = dirname(loaderPath);
  const scripts = readdirSync(folder)
    .filter((name) => name.endsWith(".js"))
    .sort();
  return hash(
    Buffer.concat([readWasm(), ...scripts.map((name) => readFileSync(join(folder, name)))]),
  );
}

let compiler: string | undefined;

/** For Turbopack, whose cache is keyed by the options. */
export function loaderEntry(options: Required<Options>, runsLast: boolean): LoaderEntry {
  compiler ??= hashOfCompiler();
  return { loader: loaderPath, options: { options, runsLast, compiler } };
}

/** For webpack and Rspack, whose caches know a loader's options only by their `ident`. */
export function withIdent(entry: LoaderEntry, alsoKeyedBy = ""): LoaderEntry & { ident: string } {
  return { ...entry, ident: `rusty-enum-${hash(JSON.stringify(entry.options) + alsoKeyedBy)}` };
}
