// One file on its way: whether it concerns us, its sites, and its new text.
import { type Conversion, convertFile, type Half } from "./convert-file.js";
import type { Declarations } from "./declarations.js";
import type { FileText } from "./files.js";
import { methodHint } from "./neverthrow/methods.js";
import { neverthrowSites } from "./neverthrow/sites.js";
import type { Facts, Library } from "./site.js";
import { parseSource, rangeOf, type Source } from "./source/parse.js";
import { usageOf } from "./source/references.js";
import { tsPatternSites } from "./ts-pattern/sites.js";
import type { ProjectTypes } from "./types/project-types.js";

export const names = (library: Library, { text }: FileText): boolean =>
  text.includes(library) && new RegExp(`["'\`]${library}["'\`/]`).test(text);

/** By its text alone, a file surely uses neverthrow, or only may. */
export const handlesResults = (file: FileText): boolean =>
  names("neverthrow", file) || /\b(_unsafeUnwrap|asyncAnd|asyncMap|andTee|orTee)/.test(file.text);

export const mayHandleResults = (file: FileText): boolean =>
  names("neverthrow", file) ||
  methodHint.test(file.text) ||
  /\.is(Ok|Err)\(|["'](value|error)["']\s+in\b/.test(file.text);

export interface Work {
  file: FileText;
  facts?: Facts;
  halves: Half[];
  conversion: Conversion;
  fault?: string;
}

const untouched = (file: FileText, fault?: string): Work => ({
  file,
  fault,
  halves: [],
  conversion: { text: file.text, outcomes: [], accepted: new Set() },
});

function faultOf(error: unknown): string {
  if (error instanceof RangeError) return "it is nested too deeply";
  return `it does not parse: ${(error as Error).message.split("\n")[0]}`;
}

/** Whether the user should hear that this file was left. One that cannot be read may hold anything. */
export const matters = (file: FileText): boolean =>
  names("ts-pattern", file) || handlesResults(file) || (!!file.fault && file.text === "");

function converted(file: FileText, facts: Facts, halves: Half[]): Work {
  const conversion = convertFile(facts, halves);
  try {
    if (conversion.text !== file.text) parseSource(file.path, conversion.text);
  } catch (error) {
    return untouched(file, `after conversion ${faultOf(error)}. Please report this`);
  }
  return { file, facts, halves, conversion };
}

/** `seesResults`: the file may handle neverthrow's Results. */
export function workOn(
  file: FileText,
  declarations: Declarations,
  types: ProjectTypes | undefined,
  seesResults: boolean,
): Work {
  if (file.fault) return untouched(file, matters(file) ? file.fault : undefined);
  let source: Source;
  try {
    source = parseSource(file.path, file.text);
  } catch (error) {
    return untouched(file, matters(file) ? faultOf(error) : undefined);
  }
  const facts: Facts = {
    source,
    declarations,
    typeOf: (path) => types?.typeAt(file.path, rangeOf(path)),
  };
  const halves: Half[] = [];
  if (names("ts-pattern", file)) {
    const usage = usageOf(source, "ts-pattern");
    halves.push({ library: "ts-pattern", usage, sites: tsPatternSites(source, usage) });
  }
  if (seesResults) {
    const usage = usageOf(source, "neverthrow");
    halves.push({ library: "neverthrow", usage, sites: neverthrowSites(facts, usage) });
  }
  return converted(file, facts, halves);
}

/** The same file with its uses of neverthrow as they were. */
export function withoutResults(work: Work): Work {
  const halves = work.halves.filter(({ library }) => library !== "neverthrow");
  return work.facts ? converted(work.file, work.facts, halves) : work;
}
