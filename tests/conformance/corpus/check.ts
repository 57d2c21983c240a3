import {
  type Output,
  type Settings,
  withBabel,
  withStandalone,
  withSwc,
} from "../harness/compilers.js";
import type { SourceFile } from "../harness/program.js";
import { parse } from "../harness/syntax.js";
import { alteredText, listedStatements } from "../harness/untouched-text.js";
import { readSource } from "./files.js";

export interface Report {
  checked: number;
  /** Files that Babel or SWC refuses even without our plugin. */
  unparsable: number;
  withSites: number;
  wrapped: number;
  planted: number;
  faults: string[];
}

const alone: Settings = { keepSyntax: true };
const withPlugin: Settings = { keepSyntax: true, plugin: {} };

function controlsOf(file: SourceFile): Record<string, SourceFile> | undefined {
  try {
    return { Babel: withBabel(file, alone), SWC: withSwc(file, alone) };
  } catch {
    return undefined;
  }
}

/** Throws on a fault. Returns the number of sites that were compiled. */
function compileStandalone(file: SourceFile): [Output, number] {
  const output = withStandalone(file, withPlugin);
  const altered = alteredText(file, output);
  if (altered !== undefined) {
    throw new Error(`Standalone changed the text from ${JSON.stringify(altered.slice(0, 60))}.`);
  }
  const compiled = output.sites.filter((site) => site.compiled).length;
  if (compiled > 0) parse(output);
  return [output, compiled];
}

/** The same, and holds the plugins to the standalone compiler's decisions. */
function compileWithAll(file: SourceFile, controls?: Record<string, SourceFile>): number {
  const [{ left }, compiled] = compileStandalone(file);
  const outputs = { Babel: withBabel(file, withPlugin), SWC: withSwc(file, withPlugin) };
  if (outputs.Babel.sites.length !== compiled + left.length) {
    throw new Error("Babel and Standalone do not find the same number of sites.");
  }
  for (const [engine, output] of Object.entries(outputs)) {
    if (output.left.join() !== left.join()) {
      throw new Error(`${engine} leaves [${output.left}] and Standalone leaves [${left}].`);
    }
    if (compiled > 0) parse(output);
    else if (controls && output.code !== controls[engine]?.code) {
      throw new Error(`${engine} changed a file with nothing to compile.`);
    }
  }
  return compiled;
}

/** Few real files have a site, so the file becomes an arm: then the compilers must read it all. */
function asArm(file: SourceFile): SourceFile {
  const body = file.code.replace(/^#!.*/, "").replace(/^\s*["']use strict["'];?/m, "");
  return { ...file, code: `result = subject.match({ A: (payload) => {${body}\n}, _: () => 0 });` };
}

/** A site before every seventh statement, with the file's own text all around. */
function withSitesPlanted(file: SourceFile): SourceFile {
  const site = "\nvoid [subject.match({ A: (payload) => payload, _: () => 0 })];\n";
  const code = listedStatements(file)
    .filter((_, index) => index % 7 === 0)
    .map(({ start }) => Number(start))
    .sort((a, b) => b - a)
    .reduce((code, at) => code.slice(0, at) + site + code.slice(at), file.code);
  return { ...file, code };
}

export function checkCorpus(paths: string[]): Report {
  const counts = { checked: 0, unparsable: 0, withSites: 0, wrapped: 0, planted: 0 };
  const report: Report = { ...counts, faults: [] };
  for (const path of paths) {
    const file = readSource(path);
    const controls = controlsOf(file);
    if (!controls) {
      report.unparsable++;
      continue;
    }
    report.checked++;
    try {
      if (compileWithAll(file, controls) > 0) report.withSites++;
      if (file.format === "commonjs" && compileWithAll(asArm(file)) > 0) report.wrapped++;
      if (compileStandalone(withSitesPlanted(file))[1] > 0) report.planted++;
    } catch (error) {
      report.faults.push(`${path}: ${String(error).split("\n")[0]}`);
    }
  }
  return report;
}
