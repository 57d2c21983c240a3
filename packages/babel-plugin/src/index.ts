import type { ConfigAPI, PluginObj } from "@babel/core";
import type * as T from "@babel/types";
import { type Options, optionsForFile, readOptions } from "./options.js";
import { reportLines } from "./report.js";
import { adoptTypes } from "./syntax.js";
import { transform } from "./transform.js";

export type { Options } from "./options.js";
export type { Reason, SiteRecord } from "./report.js";

const transformOrExplain: typeof transform = (program, options) => {
  try {
    return transform(program, options);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const advice = "Split its deepest expression, or exclude the file from the plugin.";
    throw new RangeError(`rusty-enum: this file nests too deeply for Babel. ${advice}`, { cause });
  }
};

/**
 * Compiles `match` and `ifLet` calls into inline switches. Works with Babel 7 and 8.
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
  const options = readOptions(rawOptions);

  // Everything happens on entering the program, before other plugins have rewritten the arms.
  const visitor: PluginObj["visitor"] = {
    Program(program, { file, filename = "<input>" }) {
      adoptTypes(api.types);
      const mayHoldSite = !file.code || /match|ifLet|\\u/.test(file.code);
      const sites = mayHoldSite
        ? transformOrExplain(program, optionsForFile(options, filename))
        : [];
      // Babel counts a byte order mark as a column. Editors do not.
      if (file.code.startsWith("\uFEFF"))
        for (const site of sites) if (site.line === 1) site.column--;
      Object.assign(file.metadata, { rustyEnum: { sites } });
      if (options.report === true)
        for (const line of reportLines(filename, sites)) console.warn(line);
    },
  };
  return { name: "rusty-enum", visitor };
}
