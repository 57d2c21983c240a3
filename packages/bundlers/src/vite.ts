import type { Plugin, ResolvedConfig } from "vite";
import { invalidOption } from "../../syntax/src/options.js";
import { type BundlerOptions, readSettings, type Settings } from "./shared/options.js";
import { summaryHook, transformHook } from "./shared/transform-hook.js";
import { babelHosts, isIstanbul } from "./vite/istanbul.js";
import { twoPasses } from "./vite/passes.js";
import { followVitest, isUnderVitestCoverage, type VitestContext } from "./vite/vitest.js";

export interface ViteOptions extends BundlerOptions {
  /** Compile in the dev server too. By default only builds are compiled. */
  dev?: boolean;
}

const name = "rusty-enum";
const addedToWorkers = "rusty-enum:worker";

/**
 * The configs whose plugins include one that the user listed. A worker's own list cannot be asked:
 * Vite 5 and 6 show the main build's there.
 */
const listedIn = new WeakSet<ResolvedConfig>();

function compiler(ours: string, settings: Settings, warned: Map<string, string>): Plugin {
  let isChosen = settings.filterFrom(process.cwd());
  let isInstrumented = false;
  let babel: Plugin[] = [];
  const isWanted = (filename: string): boolean => isChosen(filename) && !isUnderVitestCoverage();
  return {
    name: ours,
    enforce: "post",
    configResolved(config) {
      const { root, plugins, logger } = config;
      if (ours === name) listedIn.add(config);
      babel = babelHosts(plugins, root);
      isInstrumented = plugins.some(isIstanbul);
      const place = plugins.findIndex((plugin) => plugin.name === ours);
      const isCountedLater = place >= 0 && plugins.slice(place).some(isIstanbul);
      if (isCountedLater) {
        logger.warnOnce(
          "rusty-enum: the compiler is off, because istanbul would count its output. List rustyEnum() after that plugin.",
        );
      }
      // A plugin that the user lists in `worker.plugins` has options of its own.
      const isSpare = (): boolean => ours === addedToWorkers && listedIn.has(config);
      const isInProject = settings.filterFrom(root);
      isChosen = (filename) => !isCountedLater && !isSpare() && isInProject(filename);
    },
    // Alone, this is the late pass. Counters that istanbul has already placed survive compiling.
    transform: transformHook(settings, { isWanted, warned }),
    ...summaryHook(settings),
    applyToEnvironment: () =>
      isInstrumented || twoPasses(ours, { settings, isWanted, warned, babel }),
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
