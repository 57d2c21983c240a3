import { type Output, type Settings, withBabel, withSwc } from "../harness/compilers.js";
import type { SourceFile } from "../harness/program.js";
import { parse } from "../harness/syntax.js";
import { readSource } from "./files.js";

export interface Report {
  checked: number;
  /** Files that Babel or SWC refuses even without our plugin. */
  unparsable: number;
  withSites: number;
  wrapped: number;
  faults: string[];
}

const alone: Settings = { keepSyntax: true };
const withPlugin: Settings = { keepSyntax: true, plugin: {} };

function controlsOf(file: SourceFile): [Output, Output] | undefined {
  try {
    return [withBabel(file, alone), withSwc(file, alone)];
  } catch {
    return undefined;
  }
}

/** Throws on a fault. Returns the number of sites that were compiled. */
function compileWithBoth(file: SourceFile, controls?: [Output, Output]): number {
  const byBabel = withBabel(file, withPlugin);
  const bySwc = withSwc(file, withPlugin);
  if (bySwc.left.join() !== byBabel.left.join()) {
    throw new Error(`Babel leaves [${byBabel.left}] and SWC leaves [${bySwc.left}].`);
  }
  const compiled = byBabel.sites.filter((site) => site.compiled).length;
  for (const [index, output] of [byBabel, bySwc].entries()) {
    if (compiled > 0) parse(output);
    else if (controls && output.code !== controls[index]?.code) {
      throw new Error(`${index === 0 ? "Babel" : "SWC"} changed a file with nothing to compile.`);
    }
  }
  return compiled;
}

/** Few real files have a site, so the file becomes an arm: then the compilers must read it all. */
function asArm(file: SourceFile): SourceFile {
  const body = file.code.replace(/^#!.*/, "").replace(/^\s*["']use strict["'];?/m, "");
  return { ...file, code: `result = subject.match({ A: (payload) => {${body}\n}, _: () => 0 });` };
}

export function checkCorpus(paths: string[]): Report {
  const report: Report = { checked: 0, unparsable: 0, withSites: 0, wrapped: 0, faults: [] };
  for (const path of paths) {
    const file = readSource(path);
    const controls = controlsOf(file);
    if (!controls) {
      report.unparsable++;
      continue;
    }
    report.checked++;
    try {
      if (compileWithBoth(file, controls) > 0) report.withSites++;
      if (file.format === "commonjs" && compileWithBoth(asArm(file)) > 0) report.wrapped++;
    } catch (error) {
      report.faults.push(`${path}: ${String(error).split("\n")[0]}`);
    }
  }
  return report;
}
