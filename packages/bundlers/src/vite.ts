import type { Plugin } from "vite";
import { invalidOption } from "../../syntax/src/options.js";
import { type BundlerOptions, readSettings, type Settings } from "./shared/options.js";
import { transformHook } from "./shared/transform-hook.js";
import { twoPasses } from "./vite/passes.js";
import { followVitest, isUnderVitestCoverage, type VitestContext } from "./vite/vitest.js";

export interface ViteOptions extends BundlerOptions {
  /** Compile in the dev server too. By default only builds are compiled. */
  dev?: boolean;
}

const name = "rusty-enum";
const addedToWorkers = "rusty-enum:worker";

/** vite-plugin-istanbul and rollup-plugin-istanbul. */
const isIstanbul = (plugin: string): boolean => plugin === "vite:istanbul" || plugin === "istanbul";

function compiler(ours: string, settings: Settings, warned: Map<string, string>): Plugin {
  let isChosen = settings.filterFrom(process.cwd());
  let isInstrumented = false;
  const isWanted = (filename: string): boolean => isChosen(filename) && !isUnderVitestCoverage();
  return {
    name: ours,
    enforce: "post",
    configResolved({ root, plugins, logger }) {
      const names = plugins.map((plugin) => plugin.name);
      isInstrumented = names.some(isIstanbul);
      const isCountedLater = names.slice(names.indexOf(ours)).some(isIstanbul);
      if (isCountedLater) {
        logger.warnOnce(
          "rusty-enum: the compiler is off, because istanbul would count its output. List rustyEnum() after that plugin.",
        );
      }
      // A plugin that the user lists in `worker.plugins` has options of its own.
      const isSpare = ours === addedToWorkers && names.includes(name);
      isChosen = isSpare || isCountedLater ? () => false : settings.filterFrom(root);
    },
    // Alone, this is the late pass. Counters that istanbul has already placed survive compiling.
    transform: transformHook(settings, { isWanted, warned }),
    applyToEnvironment: () => isInstrumented || twoPasses(ours, { settings, isWanted, warned }),
  };
}

/**
 * Compiles matches into inline switches, in scripts and in whatever becomes JavaScript.
 *
 * @example
 * export default defineConfig({ plugins: [rustyEnum()] });
 */
export default function rustyEnum(options: ViteOptions = {}): Plugin {
  const settings = readSettings(options, ["dev"]);
  const { dev = false } = options;
  if (typeof dev !== "boolean") throw invalidOption("dev", "true or false", dev);

  const warned = new Map<string, string>();
  const plugin: Plugin & { configureVitest(context: VitestContext): void } = {
    ...compiler(name, settings, warned),
    apply: (_, { command }) => dev || command === "build",
    // Workers are bundled apart, with a list of plugins of their own.
    config: () => ({ worker: { plugins: () => [compiler(addedToWorkers, settings, warned)] } }),
    configureVitest: (context) => followVitest(context, settings.options),
  };
  return plugin;
}
