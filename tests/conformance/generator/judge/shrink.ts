import { withBabel } from "../../harness/compilers.js";
import { bareStandalone, type Pipeline } from "../../harness/pipelines.js";
import { type Piece, smaller } from "../write/piece.js";
import { type Fault, isFault, judge } from "./judge.js";
import type { Trial } from "./trial.js";

/** Takes cuts for as long as the same kind of fault remains. */
async function shrink(trial: Trial, pipeline: Pipeline, program: Piece, fault: Fault) {
  const arbiter = fault.kind === "decision" ? trial.arbiter : bareStandalone;
  let best = { program, fault };
  // Going on from the last cut that worked spares trying again all those that did not.
  for (let from = 0, isSmallest = false; !isSmallest; ) {
    const cuts = [...smaller(best.program)];
    isSmallest = true;
    for (let tried = 0; tried < cuts.length && isSmallest; tried++) {
      const at = (from + tried) % cuts.length;
      const next = cuts[at] as Piece;
      const cut = trial.with([next], arbiter);
      if (!(await cut.reference().catch(() => undefined))) continue;
      const [verdict] = await judge(cut, pipeline);
      if (!isFault(verdict) || verdict.kind !== fault.kind) continue;
      best = { program: next, fault: verdict };
      [from, isSmallest] = [at, false];
    }
  }
  return best;
}

/** Writes up a fault, with the smallest program that still shows it. */
export async function explain(
  trial: Trial,
  pipeline: Pipeline,
  index: number,
  fault: Fault,
): Promise<string> {
  const { programs, fileName, methods } = trial.batch;
  const title = `${pipeline.name}, ${fileName}, methods: "${methods}"`;
  const alone = trial.with(programs.slice(index, index + 1));
  const [program] = alone.batch.programs;
  if (!program || fault.kind === "invalid program") {
    return `${title}: ${fault.kind}: ${fault.text}\n\n${alone.file.code}`;
  }
  if (!isFault((await judge(alone, pipeline))[0])) {
    const where = `only among the file's other programs, on line ${index + 2}`;
    return `${title}: ${fault.kind} ${where}: ${fault.text}\n\n${trial.file.code}`;
  }
  const smallest = await shrink(trial, pipeline, program, fault);
  const { code } = withBabel(trial.with([smallest.program]).file, { keepSyntax: true });
  return `${title}: ${fault.kind}: ${smallest.fault.text}\n\n${code}`;
}
