// The whole pass: find the sites → decide and plan → rewrite → tell what was done.
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import type { Options } from "../../syntax/src/options.js";
import type { SiteRecord } from "../../syntax/src/report.js";
import { Bindings } from "./analyze/bindings.js";
import { decide } from "./analyze/decide.js";
import { findSites } from "./analyze/find-sites.js";
import { Surveyor } from "./analyze/surroundings.js";
import { importSupport } from "./emit/runtime.js";
import { sealIfTooDeep } from "./emit/seal.js";
import { kinds } from "./kinds/table.js";
import { recordsOf } from "./records.js";
import { Rewriter } from "./rewrite/walk.js";
import { Worklist } from "./rewrite/worklist.js";
import { Names } from "./tree/names.js";

export function transform(
  program: NodePath<T.Program>,
  options: Required<Options>,
): { records: SiteRecord[]; rewritten: Set<T.Statement> } {
  const bindings = new Bindings(program.node, options.importSources);
  const sites = findSites(program, bindings);
  if (sites.length === 0) return { records: [], rewritten: new Set() };

  const names = new Names(program);
  const isClassicScript = program.node.sourceType === "script" && !bindings.sawRequire;
  const verdicts = decide(sites, kinds, new Surveyor(names, isClassicScript), options.methods);

  verdicts.forEach(sealIfTooDeep);
  const plans = verdicts.flatMap((verdict) => ("plan" in verdict ? verdict.plan : []));
  const worklist = new Worklist(plans, names, (node) => bindings.outcomeMadeBy(node));
  const rewritten = new Rewriter(worklist).rewriteProgram(program.node);
  importSupport(program.node, names);
  return { records: recordsOf(verdicts, worklist.layouts), rewritten };
}
