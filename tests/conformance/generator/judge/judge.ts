import type { Pipeline } from "../../harness/pipelines.js";
import { missesSites, oddDecisions } from "./decisions.js";
import { isEarlyVar } from "./early-var.js";
import {
  type Difference,
  type Excuse,
  isMarkedBy,
  type Outcome,
  outcomesOf,
  type Pass,
  runsOf,
} from "./observations.js";
import type { Trial } from "./trial.js";

export interface Fault {
  kind: "behaviour" | "decision" | "crash" | "invalid program";
  text: string;
}

/** What became of one program in one pipeline. */
export type Verdict = Pass | Excuse | Fault;

export const isFault = (verdict: Verdict | undefined): verdict is Fault =>
  typeof verdict === "object";

const isDifference = (outcome: Outcome): outcome is Difference => typeof outcome === "object";

/** A `var` has no dead zone, and to a minifier, reading a variable or a member never throws. */
const droppedErrors = { lowers: ["ReferenceError"], minifies: ["ReferenceError", "TypeError"] };

/** Whether the uncompiled run had by then thrown an error that the pipeline may drop or move. */
async function followsDroppedError(
  alone: Trial,
  { lossy }: Pipeline,
  { run, line, actual }: Difference,
): Promise<boolean> {
  if (!lossy) return false;
  const marked = runsOf((await alone.withErrorsMarked())[0])[run];
  // An error that was moved up shows in the compiled run first.
  return droppedErrors[lossy].some((name) =>
    isMarkedBy(marked, `thrown ${name}`, actual.includes(name) ? Number.MAX_VALUE : line),
  );
}

/** The worst of a program's runs, after the slow checks for what neither log nor control shows. */
async function verdictOf(alone: Trial, pipeline: Pipeline, outcomes: Outcome[]): Promise<Verdict> {
  let verdict: Verdict = "agrees";
  for (const outcome of outcomes) {
    if (outcome === "agrees" || (outcome === "follows the host" && verdict !== "agrees")) continue;
    if (!isDifference(outcome)) verdict = outcome;
    else if (isEarlyVar(alone.file, outcome)) verdict = "host is wrong";
    else if (await followsDroppedError(alone, pipeline, outcome)) verdict = "breaks an assumption";
    else {
      const { run, line, expected, actual } = outcome;
      const text = `run ${run + 1}, line ${line + 1}\n  uncompiled: ${expected}\n  compiled:   ${actual}`;
      return { kind: "behaviour", text };
    }
  }
  return verdict;
}

async function compare(trial: Trial, pipeline: Pipeline): Promise<Verdict[]> {
  const { programs } = trial.batch;
  const expected = await trial.reference();
  const output = pipeline.build(trial.file, trial.plugin);
  const actual = await trial.run(output);
  const against = (index: number, control: string | undefined): Outcome[] =>
    outcomesOf(pipeline, { expected: expected[index], actual: actual[index], control });

  // A difference is ours only if the host gets that line right without us. A control of the
  // suspects alone is quick to build, so only a fault is checked against the whole file's.
  const suspects = programs.filter((_, index) =>
    against(index, expected[index]).some(isDifference),
  );
  const controls = suspects.length > 0 ? await trial.with(suspects).control(pipeline) : [];
  const verdicts: Verdict[] = [];
  for (const [index, program] of programs.entries()) {
    if (actual[index] === expected[index]) {
      verdicts.push("agrees");
      continue;
    }
    const alone = trial.with([program]);
    const control = controls[suspects.indexOf(program)] ?? expected[index];
    let verdict = await verdictOf(alone, pipeline, against(index, control));
    if (isFault(verdict) && suspects.length < programs.length) {
      const inFile = (await trial.control(pipeline))[index];
      verdict = await verdictOf(alone, pipeline, against(index, inFile));
    }
    verdicts.push(verdict);
  }

  for (const [index, text] of oddDecisions(trial, pipeline, output)) {
    if (!isFault(verdicts[index])) verdicts[index] = { kind: "decision", text };
  }
  if (missesSites(trial, pipeline, output)) throw new Error("A second pass finds more to compile.");
  return verdicts;
}

async function fails(run: Promise<unknown>): Promise<boolean> {
  const [{ status }] = await Promise.allSettled([run]);
  return status === "rejected";
}

async function blame(trial: Trial, pipeline: Pipeline, text: string): Promise<Verdict> {
  if (await fails(trial.reference())) return { kind: "invalid program", text };
  return (await fails(trial.control(pipeline))) ? "host is wrong" : { kind: "crash", text };
}

/** A verdict for each program. If the file fails as a whole, halving finds the ones that did it. */
export async function judge(trial: Trial, pipeline: Pipeline): Promise<Verdict[]> {
  try {
    return await compare(trial, pipeline);
  } catch (error) {
    const { programs } = trial.batch;
    if (programs.length === 1) return [await blame(trial, pipeline, String(error))];
    const middle = programs.length >> 1;
    const verdicts = [
      ...(await judge(trial.with(programs.slice(0, middle)), pipeline)),
      ...(await judge(trial.with(programs.slice(middle)), pipeline)),
    ];
    if (verdicts.some(isFault)) return verdicts;
    // What only the whole file shows must not be lost.
    const whole = await blame(trial, pipeline, String(error));
    return isFault(whole) ? verdicts.with(0, whole) : verdicts;
  }
}
