import { isUnderV8Coverage } from "../shared/coverage.js";
import type { Config, SwcPlugin } from "./config.js";
import { nextVersion } from "./next-version.js";
import { type Options, readNextOptions } from "./options.js";
import { withTurbopackRule } from "./turbopack.js";
import { keepingBuildWorker, withWebpackRule } from "./webpack.js";

/** Worker processes load the config again, and inherit this variable. */
const warnedVariable = "RUSTY_ENUM_NEXT_WARNED";

function warnOnce(message: string): void {
  if (process.env[warnedVariable]) return;
  process.env[warnedVariable] = "1";
  console.warn(`rusty-enum: ${message}`);
}

const isOurs = ([name]: SwcPlugin): boolean => name === "rusty-enum/swc";

/** It runs after any loader, so it would count the code that we write. */
const isCoverage = ([name]: SwcPlugin): boolean => name.includes("swc-plugin-coverage-instrument");

function addLoader(config: Config, options: Options): Config {
  const version = nextVersion();
  const major = version === undefined ? Number.POSITIVE_INFINITY : Number.parseInt(version, 10);
  if (major < 16 && process.env.TURBOPACK) {
    warnOnce(
      `the compiler is off, because Turbopack can filter files for it only from Next 16, and this is Next ${version}. ` +
        "Matches go through the runtime, with the same results. With webpack they are compiled.",
    );
    return config;
  }
  // Next would say this itself, but not once we have added a `turbopack` key.
  if (process.env.TURBOPACK === "auto" && config.webpack && !config.turbopack) {
    warnOnce(
      "this build uses Turbopack, which ignores your config's `webpack` function. " +
        "Pass --webpack to use that, or --turbopack to silence this.",
    );
  }
  // Both rules, since a wrapper further out may still change the bundler.
  const forWebpack = withWebpackRule(major < 15 ? config : keepingBuildWorker(config), options);
  return major < 16 ? forWebpack : withTurbopackRule(forWebpack, options);
}

/** The loader takes over from a `rusty-enum/swc` in the config, and inherits its options. */
export function addCompiler(config: Config, given: Options): Config {
  const plugins = config.experimental?.swcPlugins ?? [];
  if (!Array.isArray(plugins)) {
    throw new Error("rusty-enum: experimental.swcPlugins must be an array of [name, options].");
  }
  const listed = plugins.find(isOurs);
  const options = { ...listed?.[1], ...given };
  readNextOptions(options);

  const swcPlugins = plugins.filter((plugin) => !isOurs(plugin));
  const rest = listed
    ? { ...config, experimental: { ...config.experimental, swcPlugins } }
    : config;
  return plugins.some(isCoverage) || isUnderV8Coverage() ? rest : addLoader(rest, options);
}
