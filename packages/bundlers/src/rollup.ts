import type { Plugin } from "rollup";
import { type BundlerOptions, readSettings } from "./shared/options.js";
import { summaryHook, transformHook } from "./shared/transform-hook.js";

export type { BundlerOptions } from "./shared/options.js";

/**
 * Compiles matches into inline switches, after the other plugins' transforms.
 *
 * @example
 * // rollup.config.js
 * export default { input: "src/main.js", plugins: [rustyEnum()] };
 */
export default function rustyEnum(options: BundlerOptions = {}): Plugin {
  const settings = readSettings(options);
  const hook = transformHook(settings, { isWanted: settings.filterFrom(process.cwd()) });
  return { name: "rusty-enum", transform: { order: "post", ...hook }, ...summaryHook(settings) };
}
