import type { Options } from "../../../syntax/src/options.js";
import { reportLines, type SiteRecord, warningLines } from "../../../syntax/src/report.js";
import { compile, type SourceMapObject, type Syntax } from "../compiler.js";
import { readIfThere, sitesAsWritten } from "./sites-as-written.js";
import { type Tally, tallyOf } from "./tally.js";
import { compileWithTemplate, templateNotes } from "./vue-templates.js";

export interface Module {
  code: string;
  filename: string;
  /** What earlier tools have made of the file. By default, what its name says. */
  syntax?: Syntax | undefined;
  sourceMap: boolean;
}

export interface Outcome {
  /** Absent when the host should keep the module as it is. */
  output?: { code: string; map: SourceMapObject | undefined } | undefined;
  /** Whether the compiler gave up on the whole file. */
  failed: boolean;
  warnings: string[];
  /** Only under `report: true`. */
  tally?: Tally;
}

/** Compiles one module, and words what the host has to tell the user. */
export function compileModule(
  { code, filename, syntax, sourceMap }: Module,
  options: Required<Options>,
): Outcome {
  const isVue = filename.endsWith(".vue");
  const compileText = (text: string) => compile(text, filename, { ...options, syntax, sourceMap });
  const result = isVue ? compileWithTemplate(code, compileText) : compileText(code);
  if (result.warning !== undefined) return { failed: true, warnings: [result.warning] };

  const output = result.changed ? { code: result.code, map: result.map } : undefined;
  const { sites } = result;
  const isReporting = options.report === true;
  const linesOf = (some: SiteRecord[]): string[] => [
    ...(options.report === "data" ? [] : warningLines(filename, some)),
    ...(isReporting ? reportLines(filename, some) : []),
  ];
  if (!isReporting && linesOf(sites).length === 0) return { output, failed: false, warnings: [] };

  const written = readIfThere(filename) ?? code;
  const isNotable = (site: SiteRecord): boolean => linesOf([site]).length > 0;
  const warnings = linesOf(sitesAsWritten({ filename, written, code, sites }, options, isNotable));
  if (!isReporting) return { output, failed: false, warnings };
  if (isVue) warnings.push(...templateNotes(filename, code, written, options));
  return { output, failed: false, warnings, tally: tallyOf(sites) };
}

const syntaxes = new Map<string, Syntax>([
  ["js", "js"],
  ["jsx", "js"],
  ["ts", "ts"],
  ["tsx", "tsx"],
]);

/** For one of Rolldown's module types or esbuild's loaders. Text, JSON and assets have none. */
export const syntaxOfType = (type: string): Syntax | undefined => syntaxes.get(type);
