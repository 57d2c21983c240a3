import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import type { Options } from "../../../babel-plugin/src/options.js";
import { readWasm, wasmUrl } from "../compile/wasm-file.js";

export interface LoaderOptions {
  options: Required<Options>;
  /** Whether the other loaders, if there are any, have already made the file JavaScript. */
  runsLast: boolean;
  /** A hash of the wasm. Caches follow a loader's scripts, but not a file that it reads. */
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

let compiler: string | undefined;

/** For Turbopack, whose cache is keyed by the options. */
export function loaderEntry(options: Required<Options>, runsLast: boolean): LoaderEntry {
  compiler ??= hash(readWasm());
  return { loader: loaderPath, options: { options, runsLast, compiler } };
}

/** For webpack and Rspack, whose caches know a loader's options only by their `ident`. */
export function withIdent(entry: LoaderEntry, alsoKeyedBy = ""): LoaderEntry & { ident: string } {
  return { ...entry, ident: `rusty-enum-${hash(JSON.stringify(entry.options) + alsoKeyedBy)}` };
}
