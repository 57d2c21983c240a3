// The whole pass: find sites → decide → rewrite.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import type { Options } from "../../syntax/src/options.js";
import type { SiteRecord } from "../../syntax/src/report.js";
import { decide } from "./decide/decide.js";
import { seal } from "./emit/seal.js";
import { Rewriter } from "./place/rewrite.js";
import { Bindings } from "./sites/bindings.js";
import { findSites } from "./sites/find-sites.js";
import { Names } from "./tree/names.js";

export function transform(
  program: NodePath<T.Program>,
  options: Required<Options>,
): { records: SiteRecord[]; rewritten: Set<T.Statement> } {
  const bindings = new Bindings(program.node, options.importSources);
  const candidates = findSites(program, bindings);
  const isClassicScript = program.node.sourceType === "script" && !bindings.sawRequire;
  const { sites, tooDeep, records } = decide(candidates, { ...options, isClassicScript });
  if (sites.size === 0) return { records, rewritten: new Set() };

  for (const candidate of tooDeep) seal(candidate);
  const rewriter = new Rewriter({ sites, names: new Names(program), bindings });
  return { records, rewritten: rewriter.rewriteProgram(program.node) };
}
