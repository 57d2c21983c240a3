// Works out every change, before any file is written.
import { CommandError } from "../command.js";
import type { Outcome } from "./convert-file.js";
import { Declarations } from "./declarations.js";
import type { Difference } from "./differences.js";
import { type FileText, filesIn, isWithin, projectOf, readText, realPathOf } from "./files.js";
import { linkedTo } from "./neverthrow/linked.js";
import { ProjectTypes } from "./types/project-types.js";
import {
  handlesResults,
  matters,
  mayHandleResults,
  names,
  type Work,
  withoutResults,
  workOn,
} from "./work.js";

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
  accepted: Set<Difference>;
  /** Why the whole file was left. */
  fault?: string;
}

export interface Plan {
  files: FilePlan[];
  /** Files that use neverthrow, in the same project but outside the paths. */
  outside: string[];
}

/** Reads the projects that hold the paths, and gives the files within the paths and the others. */
function readProjects(paths: string[]): [chosen: FileText[], others: FileText[]] {
  const wanted = paths.map(realPathOf);
  const roots = [...new Set(wanted.map(projectOf))];
  const all = [...new Set(roots.flatMap(filesIn))].map(readText);
  const empty = wanted.findIndex((each) => !all.some(({ path }) => isWithin(each, path)));
  if (empty >= 0) {
    throw new CommandError(
      `${paths[empty]} holds no source file, apart from any in node_modules or ignored by git.`,
    );
  }
  const isChosen = ({ path }: FileText) => wanted.some((each) => isWithin(each, path));
  return [all.filter(isChosen), all.filter((file) => !isChosen(file))];
}

const resultOutcomes = ({ conversion }: Work): Outcome[] =>
  conversion.outcomes.filter(({ library }) => library === "neverthrow");

const keepsNeverthrow = (work: Work): boolean =>
  work.fault ? handlesResults(work.file) : resultOutcomes(work).some(({ reason }) => reason);

function planFile(work: Work, mustWait: boolean): FilePlan {
  const left = mustWait ? resultOutcomes(work).filter(({ reason }) => reason) : [];
  const heldBack = mustWait ? resultOutcomes(work).length - left.length : 0;
  const { file, conversion, fault } = mustWait ? withoutResults(work) : work;
  const outcomes = [...conversion.outcomes, ...left].sort((a, b) => a.line - b.line);
  return { ...conversion, file, outcomes, heldBack, fault };
}

export function plan(paths: string[], { partial, syntaxOnly, onProgress }: Options = {}): Plan {
  const [chosen, others] = readProjects(paths);
  const all = [...chosen, ...others];
  const hasResults = all.some((file) => names("neverthrow", file));
  const seesResults = (file: FileText) => hasResults && mayHandleResults(file);
  const candidates = chosen.filter((file) => matters(file) || seesResults(file));
  const types = new ProjectTypes(candidates.filter(({ fault }) => !fault).map(({ path }) => path));
  const declarations = new Declarations(all);
  try {
    const works = candidates.map((file, index) => {
      onProgress?.(index, candidates.length);
      const sees = seesResults(file);
      return workOn(file, declarations, sees || !syntaxOnly ? types : undefined, sees);
    });
    onProgress?.(candidates.length, candidates.length);
    const blocking = partial ? [] : works.filter(keepsNeverthrow).map(({ file }) => file.path);
    const mustWait = linkedTo(
      blocking,
      all.map(({ path }) => path),
      types,
    );
    const touchesResults = works.some((work) => resultOutcomes(work).length > 0);
    return {
      files: works.map((work) => planFile(work, mustWait(work.file.path))),
      outside: touchesResults ? others.filter(handlesResults).map(({ path }) => path) : [],
    };
  } finally {
    types.close();
  }
}
