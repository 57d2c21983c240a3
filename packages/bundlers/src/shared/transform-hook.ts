// The hooks that Vite, Rollup and Rolldown have in common.
import { mayHoldSite, siteHint } from "../../../syntax/src/text-filter.js";
import { compileModule, syntaxOfType } from "./compile-module.js";
import { isUnderV8Coverage } from "./coverage.js";
import { dependencies, type FileFilter, type Settings } from "./options.js";
import { summaryOf, type Tally } from "./tally.js";

export interface HookContext {
  warn(message: string): void;
  /** Only Vite has one. */
  environment?: { mode: string; config: { build: { sourcemap: boolean | string } } };
}

export interface TransformHook {
  filter: { id: { include?: RegExp; exclude: RegExp[] }; code: RegExp };
  handler(
    this: HookContext,
    code: string,
    id: string,
    meta?: { moduleType?: string; ssr?: boolean },
  ): { code?: string; map?: string | null; meta?: Record<string, Tally> } | null;
}

interface BuildContext extends HookContext {
  info(message: string): void;
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { meta: object } | null;
}

/** These become JavaScript too, but only as a string or as data. */
const notCode = /[?&](?:raw|url|type=style)(?:&|$)|\.(?:css|less|s[ac]ss|styl|json)(?:\?|$)/;

interface Pass {
  isWanted: FileFilter;
  /** The last warnings about each file. Client, server and worker builds all come by with it. */
  warned?: Map<string, string>;
  /** Whether this runs before other plugins, which may yet make sense of a file that we cannot. */
  isEarly?: boolean;
}

export function transformHook(
  { options, hasPatterns }: Settings,
  { isWanted, warned = new Map(), isEarly = false }: Pass,
): TransformHook {
  return {
    filter: {
      id: { exclude: hasPatterns ? [notCode] : [notCode, dependencies] },
      code: siteHint(options),
    },
    handler(code, id, meta) {
      const [filename = id] = id.split("?");
      // Hosts from before hook filters call this for every module.
      if (notCode.test(id) || !isWanted(filename) || !mayHoldSite(code, options)) return null;

      const declared = syntaxOfType(meta?.moduleType ?? "js");
      if (!declared || isUnderV8Coverage()) return null;

      const { mode, config } = this.environment ?? {};
      // Rolldown strips types after its plugins. A dev server, like Rollup, needs them gone by then.
      const lateSyntax = mode === "dev" ? "js" : declared;
      const syntax = isEarly ? undefined : lateSyntax;
      const sourceMap = mode !== "build" || config?.build.sourcemap !== false;
      const { output, failed, warnings, tally } = compileModule(
        { code, filename, syntax, sourceMap },
        options,
      );
      if (failed && isEarly) return null;
      if (warnings.length > 0 && warned.get(filename) !== warnings.join()) {
        warned.set(filename, warnings.join());
        for (const warning of warnings) this.warn(warning);
      }
      const counted = tally && { meta: { "rusty-enum": tally } };
      if (!output) return counted ?? null;
      return { code: output.code, map: output.map ? JSON.stringify(output.map) : null, ...counted };
    },
  };
}

/** Ends a build with its tally. It is no warning, since a build may be set to fail on those. */
export function summaryHook({ options }: Settings): {
  buildEnd?(this: BuildContext, error?: Error): void;
} {
  if (options.report !== true) return {};
  return {
    buildEnd(error) {
      if (error || this.environment?.mode === "dev") return;
      const ids = [...this.getModuleIds()];
      const metas = ids.map(
        (id) => this.getModuleInfo(id)?.meta as Record<string, Tally> | undefined,
      );
      const summary = summaryOf(metas.map((meta) => meta?.["rusty-enum"]));
      if (summary) this.info(summary);
    },
  };
}
