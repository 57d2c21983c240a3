import { isUnderV8Coverage } from "../shared/coverage.js";
import { type BundlerOptions, dependencies, readSettings } from "../shared/options.js";
import { loaderEntry, withIdent } from "./loader-entry.js";

/** Fits webpack's and Rspack's plugin types, and needs neither installed. */
export interface LoaderPlugin {
  name: string;
  apply(compiler: { context: string; options: { module: { rules: unknown[] } } }): void;
}

const scriptsAndComponents = /\.(?:[cm]?[jt]sx?|vue|svelte|mdx)$/;

export function loaderPlugin(bundlerOptions: BundlerOptions): LoaderPlugin {
  const { options, hasPatterns, filterFrom } = readSettings(bundlerOptions);
  const { include, exclude } = bundlerOptions;
  return {
    name: "rusty-enum",
    apply(compiler) {
      if (isUnderV8Coverage()) return;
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
