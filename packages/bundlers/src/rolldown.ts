import type { Plugin } from "rolldown";
import { type BundlerOptions, readSettings } from "./shared/options.js";
import { summaryHook, transformHook } from "./shared/transform-hook.js";

export type { BundlerOptions } from "./shared/options.js";

/**
 * Compiles matches into inline switches, after the other plugins' transforms.
 *
 * @example
 * // rolldown.config.js
 * export default { input: "src/main.js", plugins: [rustyEnum()] };
 */
export default function rustyEnum(options: BundlerOptions = {}): Plugin {
  const settings = readSettings(options);
  let isWanted = settings.filterFrom(process.cwd());
  return {
    name: "rusty-enum",
    buildStart({ cwd }) {
      isWanted = settings.filterFrom(cwd);
    },
    transform: {
      order: "post",
      ...transformHook(settings, { isWanted: (file) => isWanted(file) }),
    },
    ...summaryHook(settings),
  };
}
