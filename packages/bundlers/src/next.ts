import { invalidOption, readOptions } from "../../babel-plugin/src/options.js";
import { canLoadWasm, findNext, type InstalledNext, warnLeftOut } from "./next/next-version.js";
import { type Options, pluginName } from "./next/options.js";
import { type WebpackPlugin, webpackReport } from "./next/webpack-report.js";

export type { Options };

type SwcPlugin = [name: string, options: object];
type WebpackConfig = { plugins?: WebpackPlugin[] };

/** The part of Next's config that is read here. Its own types would need Next installed. */
interface Config {
  experimental?: { swcPlugins?: SwcPlugin[] };
  webpack?: ((config: WebpackConfig, context: { config: Config }) => WebpackConfig) | null;
}

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isOurs = (plugin: SwcPlugin): boolean => plugin[0] === pluginName;

function readNextOptions(raw: unknown): Options {
  const { report, ...others } = readOptions(raw);
  // Next has no result to put the data in, and Turbopack crashes when a plugin offers some.
  if (report === "data") throw invalidOption("report", "true or false in Next", report);
  return { ...others, report };
}

function withSwcPlugins(config: Config, swcPlugins: SwcPlugin[]): Config {
  return { ...config, experimental: { ...config.experimental, swcPlugins } };
}

function withWebpackReport(config: Config, next: InstalledNext): Config {
  return {
    ...config,
    webpack(base, context) {
      // From the finished config, since a later wrapper may have changed the options.
      const options: Options = context.config.experimental?.swcPlugins?.find(isOurs)?.[1] ?? {};
      if (options.report) base.plugins = [...(base.plugins ?? []), webpackReport(next, options)];
      return config.webpack ? config.webpack(base, context) : base;
    },
  };
}

function addPlugin(config: Config, given: Options): Config {
  const plugins = config.experimental?.swcPlugins ?? [];
  if (!Array.isArray(plugins)) {
    throw new Error("rusty-enum: experimental.swcPlugins must be an array of [name, options].");
  }
  const listed = plugins.find(isOurs);
  const others = plugins.filter((plugin) => !isOurs(plugin));
  const options = readNextOptions({ ...listed?.[1], ...given });

  const next = findNext();
  if (!next || !canLoadWasm(next.version)) {
    warnLeftOut(next?.version);
    return listed ? withSwcPlugins(config, others) : config;
  }

  const place = listed ? plugins.indexOf(listed) : plugins.length;
  const result = withSwcPlugins(config, others.toSpliced(place, 0, [pluginName, options]));
  // Turbopack shows the report itself, and refuses a config that has a `webpack` function.
  const needsReport = options.report && !process.env.TURBOPACK;
  return needsReport ? withWebpackReport(result, next) : result;
}

function wrap(config: unknown, options: Options): unknown {
  if (typeof config === "function") {
    return (...args: unknown[]) => wrap(config(...args), options);
  }
  if (!isObject(config)) {
    const got = Array.isArray(config) ? "an array" : String(config);
    throw new Error(
      `rusty-enum: withRustyEnum needs a Next config (an object, or a function or promise that gives one), got ${got}.`,
    );
  }
  if ("then" in config && typeof config.then === "function") {
    return Promise.resolve(config).then((resolved) => wrap(resolved, options));
  }
  return addPlugin(config, options);
}

/**
 * Adds the compiler to a Next config, for Turbopack and webpack. The config may be an object, a
 * function or a promise, and comes back in the same form. On a Next version that is not known to
 * load the compiler, this warns once and leaves it out.
 *
 * @example
 * // next.config.ts
 * export default withRustyEnum({ reactStrictMode: true }, { report: true });
 */
export function withRustyEnum<
  // biome-ignore lint/suspicious/noExplicitAny: must fit whatever type the caller gives Next's defaults
  Make extends (phase: string, context: { defaultConfig: any }) => object,
>(config: Make, options?: Options): Make;
export function withRustyEnum<NextConfig extends object>(
  config: NextConfig,
  options?: Options,
): NextConfig;
export function withRustyEnum(config: unknown, options: Options = {}): unknown {
  // A function config runs later, and a mistake should point at this call.
  readNextOptions(options);
  return wrap(config, options);
}
