import type { BundlerOptions } from "./shared/options.js";
import { type LoaderPlugin, loaderPlugin } from "./webpack/plugin.js";

export type { BundlerOptions } from "./shared/options.js";

/**
 * Compiles matches into inline switches, after the other loaders.
 *
 * @example
 * // rspack.config.js
 * export default { entry: "./src/main.js", plugins: [rustyEnum()] };
 */
export default function rustyEnum(options: BundlerOptions = {}): LoaderPlugin {
  return loaderPlugin(options);
}
