// The loader for webpack, Rspack and Turbopack. The adapters name it by its path.
import { mayHoldSite } from "../../syntax/src/text-filter.js";
import { compileModule } from "./shared/compile-module.js";
import { chainMaps } from "./shared/source-maps.js";
import type { BuildInfo, LoaderOptions } from "./webpack/loader-entry.js";

type SourceMap = object | string | null | undefined;

interface LoaderContext {
  resourcePath: string;
  sourceMap?: boolean;
  loaders: unknown[];
  _module?: { type?: string; buildInfo?: BuildInfo };
  _compiler?: { options?: { experiments?: { typescript?: unknown } } };
  getOptions(): LoaderOptions;
  emitWarning(warning: Error): void;
  callback(error: null, content: string | Buffer, map?: SourceMap, meta?: unknown): void;
}

/** Hosts print a warning's stack, and ours would say nothing about the user's file. */
const asWarning = (message: string): Error =>
  Object.assign(new Error(message), { stack: "", hideStack: true });

/** Takes bytes, so that a script which is imported as an asset passes through unharmed. */
export const raw = true;

export default function loader(
  this: LoaderContext,
  content: Buffer,
  map?: SourceMap,
  meta?: unknown,
): void {
  const { options, runsLast } = this.getOptions();
  const code = this._module?.type?.startsWith("javascript/") === false ? "" : content.toString();
  if (!mayHoldSite(code, options)) {
    this.callback(null, content, map, meta);
    return;
  }

  // webpack can strip types itself, after every loader.
  const mayKeepTypes = this._compiler?.options?.experiments?.typescript;
  const syntax = runsLast && this.loaders.length > 1 && !mayKeepTypes ? "js" : undefined;
  const { output, warnings, tally } = compileModule(
    { code, filename: this.resourcePath, syntax, sourceMap: Boolean(this.sourceMap) },
    options,
  );
  if (tally && this._module?.buildInfo) this._module.buildInfo.rustyEnum = tally;
  for (const warning of warnings) this.emitWarning(asWarning(warning));
  if (!output) {
    this.callback(null, content, map, meta);
    return;
  }
  // Turbopack ignores a map without `file` once it has merged modules.
  const chained = output.map && { ...chainMaps(output.map, map), file: this.resourcePath };
  // Without `meta`, which may hold the old code's syntax tree for webpack to use instead of ours.
  this.callback(null, output.code, chained);
}
