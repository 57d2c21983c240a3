import type { ConfigAPI } from "@babel/core";
import type * as T from "@babel/types";
import { type Options, readOptions } from "../../syntax/src/options.js";
import { pluginFor } from "./plugin.js";

export type { Options } from "../../syntax/src/options.js";
export type { Reason } from "../../syntax/src/reasons.js";
export type { SiteRecord } from "../../syntax/src/report.js";

/**
 * Compiles matches into inline switches, and `gen` into early returns. Works with Babel 7 and 8.
 *
 * @example
 * // babel.config.json
 * { "plugins": [["rusty-enum/babel", { "report": true }]] }
 */
export default function rustyEnum(
  // Loosely typed, so that users need no particular version of Babel's types.
  babel: object,
  rawOptions?: Options,
): { name: string; visitor: object } {
  const api = babel as ConfigAPI & { types: typeof T };
  api.assertVersion("^7.22.0 || ^8.0.0-0");
  return pluginFor(api.types, readOptions(rawOptions));
}
