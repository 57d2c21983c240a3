import type { Options } from "../../../syntax/src/options.js";
import type { SiteRecord } from "../../../syntax/src/report.js";

export type { SiteRecord };

/** `"js"` includes JSX. */
export type Syntax = "js" | "ts" | "tsx";

export interface CompileOptions extends Options {
  /** Overrides the file's extension, as for a `.ts` file whose types are already gone. */
  syntax?: Syntax;
  /** Make a source map for a file that changes. Off by default. */
  sourceMap?: boolean;
}

/** A version 3 source map, whose one source is the file's name as it was given. */
export interface SourceMapObject {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface CompileResult {
  /** The input itself unless `changed`. */
  code: string;
  /** Only if `sourceMap` was asked for and the code changed. */
  map: SourceMapObject | undefined;
  changed: boolean;
  /** What happened to each site, in the order of the text. */
  sites: SiteRecord[];
  /** Why the whole file was left to the runtime: one line, ready to print. */
  warning?: string;
}

/** The extension of `filename` chooses the syntax. Only invalid arguments throw. */
export type Compile = (code: string, filename: string, options?: CompileOptions) => CompileResult;

/** A `WebAssembly.Module`, which has no type without the DOM's library, or its bytes. */
export type WasmSource = object | ArrayBuffer | ArrayBufferView;
