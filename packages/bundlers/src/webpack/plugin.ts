import { isUnderV8Coverage } from "../shared/coverage.js";
import { type BundlerOptions, dependencies, readSettings } from "../shared/options.js";
import { summaryOf } from "../shared/tally.js";
import { type BuildInfo, loaderEntry, withIdent } from "./loader-entry.js";

/** Fits webpack's and Rspack's plugin types, and needs neither installed. */
export interface LoaderPlugin {
  name: string;
  apply(compiler: { context: string; options: { module: { rules: unknown[] } } }): void;
}

interface Hook<Argument> {
  tap(name: string, callback: (argument: Argument) => void): void;
}

/** The rest of a compiler that a report needs. */
interface Reporting {
  hooks: {
    thisCompilation: Hook<{ hooks: { finishModules: Hook<Iterable<{ buildInfo?: BuildInfo }>> } }>;
  };
  getInfrastructureLogger(name: string): { info(message: string): void };
}

/** In the log and not among the warnings, since a build may be set to fail on those. */
function endWithSummary(compiler: Reporting): void {
  compiler.hooks.thisCompilation.tap("rusty-enum", ({ hooks }) => {
    hooks.finishModules.tap("rusty-enum", (modules) => {
      const summary = summaryOf([...modules].map(({ buildInfo }) => buildInfo?.rustyEnum));
      if (summary) compiler.getInfrastructureLogger("rusty-enum").info(summary);
    });
  });
}

const scriptsAndComponents = /\.(?:[cm]?[jt]sx?|vue|svelte|mdx)$/;

export function loaderPlugin(bundlerOptions: BundlerOptions): LoaderPlugin {
  const { options, hasPatterns, filterFrom } = readSettings(bundlerOptions);
  const { include, exclude } = bundlerOptions;
  return {
    name: "rusty-enum",
    apply(compiler) {
      if (isUnderV8Coverage()) return;
      if (options.report === true) endWithSummary(compiler as unknown as Reporting);
      // The first `post` rule runs last: after the frameworks' compilers, and after istanbul.
      compiler.options.module.rules.unshift({
        enforce: "post",
        ...(include ? {} : { test: scriptsAndComponents }),
        // Rspack tests a RegExp without calling into JavaScript.
        ...(hasPatterns ? { include: filterFrom(compiler.context) } : { exclude: dependencies }),
        // Rspack's cache cannot see into the filter function.
        use: [withIdent(loaderEntry(options, true), `${include};${exclude}`)],
      });
    },
  };
}
