// Works out every change, before any file is written.
import { CommandError } from "../command.js";
import { type Conversion, convertFile, type Half, type Outcome } from "./convert-file.js";
import { Declarations } from "./declarations.js";
import type { Difference } from "./differences.js";
import { type FileText, filesIn, isWithin, projectOf, readText, realPathOf } from "./files.js";
import { linkedTo } from "./neverthrow/linked.js";
import { methodHint } from "./neverthrow/methods.js";
import { neverthrowSites } from "./neverthrow/sites.js";
import type { Facts, Library } from "./site.js";
import { parseSource, rangeOf } from "./source/parse.js";
import { usageOf } from "./source/references.js";
import { tsPatternSites } from "./ts-pattern/sites.js";
import { ProjectTypes } from "./types/project-types.js";

export interface Options {
  /** Convert uses of neverthrow even where a linked one is left. */
  partial?: boolean;
  /** Ask for no types while converting ts-pattern. */
  syntaxOnly?: boolean;
  onProgress?(done: number, total: number): void;
}

export interface FilePlan {
  file: FileText;
  /** The new text, which may be the old. */
  text: string;
  outcomes: Outcome[];
  /** Uses of neverthrow that could convert, and wait for a linked one that cannot. */
  heldBack: number;
  /** Why the whole file was left. */
  fault?: string;
}

export interface Plan {
  files: FilePlan[];
  accepted: Set<Difference>;
  /** Files that use neverthrow, in the same project but outside the paths. */
  outside: string[];
}

const names = (library: Library, { text }: FileText): boolean =>
  text.includes(library) && new RegExp(`["'\`]${library}["'\`/]`).test(text);

const handlesResults = (file: FileText): boolean =>
  names("neverthrow", file) || /\b(_unsafeUnwrap|asyncAnd|asyncMap|andTee|orTee)/.test(file.text);

const mayHandleResults = (file: FileText): boolean =>
  names("neverthrow", file) ||
  methodHint.test(file.text) ||
  /\.is(Ok|Err)\(|["'](value|error)["']\s+in\b/.test(file.text);

interface Work {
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

export function plan(paths: string[], options: Options = {}): Plan {
  const wanted = paths.map(realPathOf);
  const all = [...new Set([...new Set(wanted.map(projectOf))].flatMap(filesIn))].map(readText);
  const chosen = all.filter(({ path }) => wanted.some((each) => isWithin(each, path)));
  const empty = wanted.findIndex((each) => !chosen.some(({ path }) => isWithin(each, path)));
  if (empty >= 0) {
    throw new CommandError(
      `${paths[empty]} holds no source file, apart from any in node_modules or ignored by git.`,
    );
  }
  const hasResults = all.some((file) => names("neverthrow", file));
  const isNamed = (file: FileText) => names("ts-pattern", file) || names("neverthrow", file);
  const candidates = chosen.filter(
    (file) =>
      isNamed(file) || (file.fault && file.text === "") || (hasResults && mayHandleResults(file)),
  );
  const types = new ProjectTypes(candidates.filter(({ fault }) => !fault).map(({ path }) => path));
  const declarations = new Declarations(all);

  function prepare(file: FileText): Work {
    const matters = isNamed(file) || handlesResults(file) || file.text === "";
    if (file.fault) return untouched(file, matters ? file.fault : undefined);
    let source: Facts["source"];
    try {
      source = parseSource(file.path, file.text);
    } catch (error) {
      return untouched(file, matters ? faultOf(error) : undefined);
    }
    const seesResults = hasResults && mayHandleResults(file);
    const typeOf: Facts["typeOf"] = (path) =>
      options.syntaxOnly && !seesResults ? undefined : types.typeAt(file.path, rangeOf(path));
    const facts: Facts = { source, declarations, typeOf };
    const halves: Half[] = [];
    if (names("ts-pattern", file)) {
      const usage = usageOf(source, "ts-pattern");
      halves.push({ library: "ts-pattern", usage, sites: tsPatternSites(source, usage) });
    }
    if (seesResults) {
      const usage = usageOf(source, "neverthrow");
      halves.push({ library: "neverthrow", usage, sites: neverthrowSites(facts, usage) });
    }
    return converted({ ...untouched(file), facts, halves });
  }

  try {
    const works = candidates.map((file, index) => {
      options.onProgress?.(index, candidates.length);
      return prepare(file);
    });
    options.onProgress?.(candidates.length, candidates.length);
    const blocked = works.filter(blocksResults).map(({ file }) => file.path);
    const mustWait = linkedTo(
      options.partial ? [] : blocked,
      all.map(({ path }) => path),
      types,
    );
    const accepted = new Set<Difference>();
    const files = works.map((work): FilePlan => {
      const ofResults = work.conversion.outcomes.filter(({ library }) => library === "neverthrow");
      const left = ofResults.filter(({ reason }) => reason);
      const waits = left.length < ofResults.length && mustWait(work.file.path);
      const { conversion, fault } = waits
        ? converted({
            ...work,
            halves: work.halves.filter(({ library }) => library !== "neverthrow"),
          })
        : work;
      for (const difference of conversion.accepted) accepted.add(difference);
      const outcomes = [...conversion.outcomes, ...(waits ? left : [])].sort(
        (a, b) => a.line - b.line,
      );
      return {
        file: work.file,
        text: conversion.text,
        outcomes,
        heldBack: waits ? ofResults.length - left.length : 0,
        fault,
      };
    });
    const isOutside = (file: FileText) => !wanted.some((each) => isWithin(each, file.path));
    const touchesResults = files.some(
      ({ outcomes, heldBack }) =>
        heldBack > 0 || outcomes.some(({ library }) => library === "neverthrow"),
    );
    const outside = touchesResults
      ? all.filter((file) => isOutside(file) && handlesResults(file))
      : [];
    return { files, accepted, outside: outside.map(({ path }) => path) };
  } finally {
    types.close();
  }
}

const blocksResults = ({ file, fault, conversion }: Work): boolean =>
  fault
    ? handlesResults(file)
    : conversion.outcomes.some(({ library, reason }) => library === "neverthrow" && reason);

function converted(work: Work): Work {
  const { file, facts, halves } = work;
  if (!facts) return work;
  const conversion = convertFile(facts, halves);
  try {
    if (conversion.text !== file.text) parseSource(file.path, conversion.text);
  } catch (error) {
    return untouched(file, `after conversion ${faultOf(error)}. Please report this`);
  }
  return { ...work, conversion };
}
