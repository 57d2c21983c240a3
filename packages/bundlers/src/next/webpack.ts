import { withIdent } from "../webpack/loader-entry.js";
import type { Config } from "./config.js";
import { extensions, loaderBeside } from "./loader.js";
import type { Options } from "./options.js";

const scripts = new RegExp(`\\.(?:${extensions.join("|")})$`);

function isForeign(filename: string, { transpilePackages = [] }: Config): boolean {
  const [, ...owners] = filename.replaceAll("\\", "/").split("/node_modules/");
  const owner = owners.at(-1);
  return owner !== undefined && !transpilePackages.some((name) => owner.startsWith(`${name}/`));
}

export function withWebpackRule(config: Config, given: Options): Config {
  return {
    ...config,
    webpack(base, context) {
      const result = config.webpack ? config.webpack(base, context) : base;
      // Next has its own error for a function that returns no config.
      if (!result?.module?.rules) return result;

      const { entry, others } = loaderBeside(result.module.rules, given);
      const rule = {
        // Before SWC and React Compiler, as under Turbopack.
        enforce: "pre",
        test: scripts,
        // Not `include`: Next drops its CSS support if a rule's `include` accepts a style sheet.
        exclude: (filename: string) => isForeign(filename, context.config),
        use: [withIdent(entry)],
      };
      result.module.rules = [...others, rule];
      return result;
    },
  };
}

/** Any `webpack` function turns Next's build worker off, and ours gives no reason to. */
export function keepingBuildWorker(config: Config): Config {
  if (config.webpack || config.experimental?.webpackBuildWorker !== undefined) return config;
  return { ...config, experimental: { ...config.experimental, webpackBuildWorker: true } };
}
