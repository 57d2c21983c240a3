import type { NodePath, PluginObj } from "@babel/core";
import type * as T from "@babel/types";
import { type Options, optionsForFile } from "./options.js";
import { reportLines, type SiteRecord } from "./report.js";
import { siteWord } from "./sites/text-filter.js";
import { transform } from "./transform.js";
import { adoptTypes, copy } from "./tree/syntax.js";

/** The plugins that run next rely on bindings and references being current. */
function refreshScopes(program: NodePath<T.Program>, rewritten: Set<T.Statement>): void {
  // Babel caches scopes by node, so only fresh nodes are analysed again.
  program.node.body = program.node.body.map((node) => (rewritten.has(node) ? copy(node) : node));
  program.scope.crawl();
}

function explained(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  const advice = "Split its deepest expression, or exclude the file from the plugin.";
  const message = `rusty-enum: this file nests too deeply for Babel. ${advice}`;
  return new RangeError(message, { cause: error });
}

/**
 * Does everything on entering the program, before other plugins have rewritten the arms.
 * `isAlone`: there are no other plugins, so nothing needs another walk of the tree.
 */
export function visitorFor(
  types: typeof T,
  options: Required<Options>,
  isAlone: boolean,
): PluginObj["visitor"] {
  return {
    Program(program, { file, filename = "<input>" }) {
      adoptTypes(types);
      let sites: SiteRecord[] = [];
      try {
        if (!file.code || siteWord.test(file.code) || file.code.includes("\\u")) {
          const { records, rewritten } = transform(program, optionsForFile(options, filename));
          if (rewritten.size > 0 && !isAlone) refreshScopes(program, rewritten);
          sites = records;
        }
      } catch (error) {
        throw explained(error);
      }
      if (isAlone) program.stop();

      // Babel counts a byte order mark as a column. Editors do not.
      if (file.code.startsWith("\uFEFF")) {
        for (const site of sites) if (site.line === 1) site.column--;
      }
      Object.assign(file.metadata, { rustyEnum: { sites } });
      if (options.report === true)
        for (const line of reportLines(filename, sites)) console.warn(line);
    },
  };
}
