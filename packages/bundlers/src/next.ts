import { addCompiler } from "./next/add-compiler.js";
import { type Options, readNextOptions } from "./next/options.js";

export type { Options };

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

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
  return addCompiler(config, options);
}

/**
 * Adds the compiler to a Next config, for Turbopack and webpack. The config may be an object, a
 * function or a promise, and comes back in the same form. Turbopack before Next 16 cannot run
 * the compiler, so there this warns once and leaves it out.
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
