import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Options } from "../../../syntax/src/options.js";
import { readWasm } from "../compile/wasm-file.js";
import { builtFile } from "../shared/built-file.js";
import type { Tally } from "../shared/tally.js";

/** What the loader leaves on a module for the plugin. The hosts cache it with the module. */
export interface BuildInfo {
  rustyEnum?: Tally;
}

export interface LoaderOptions {
  options: Required<Options>;
  /** Whether the other loaders, if there are any, have already made the file JavaScript. */
  runsLast: boolean;
  /** A hash of the wasm and the loader, which the caches do not reliably follow. */
  compiler: string;
}

export interface LoaderEntry {
  loader: string;
  options: LoaderOptions;
}

export const loaderPath: string = builtFile("loader");

const hash = (data: string | Uint8Array): string => createHash("sha1").update(data).digest("hex");

let compiler: string | undefined;

/** For Turbopack, whose cache is keyed by the options. */
export function loaderEntry(options: Required<Options>, runsLast: boolean): LoaderEntry {
  compiler ??= hash(Buffer.concat([readWasm(), readFileSync(loaderPath)]));
  return { loader: loaderPath, options: { options, runsLast, compiler } };
}

/** For webpack and Rspack, whose caches know a loader's options only by their `ident`. */
export function withIdent(entry: LoaderEntry, alsoKeyedBy = ""): LoaderEntry & { ident: string } {
  return { ...entry, ident: `rusty-enum-${hash(JSON.stringify(entry.options) + alsoKeyedBy)}` };
}
