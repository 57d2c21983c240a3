import type { Pipeline } from "../../harness/pipelines.js";
import { missesSites, oddDecisions } from "./decisions.js";
import { isEarlyVar } from "./early-var.js";
import { breaksAssumption, firstDifference, readsDeadZone, viewsOf } from "./logs.js";
import type { Trial } from "./trial.js";

export interface Fault {
  kind: "behaviour" | "decision" | "crash" | "invalid program";
  text: string;
}

/** What became of one program in one pipeline. */
export type Verdict = "agrees" | "host is wrong" | "breaks an assumption" | Fault;

export const isFault = (verdict: Verdict | undefined): verdict is Fault =>
  typeof verdict === "object";

/** A difference is ours only if the host gets the program right without us. */
function weigh(pipeline: Pipeline, expected = "", actual = "", control = ""): Verdict {
  const view = viewsOf(pipeline).find((view) => view(control) === view(expected));
  if (!view) return "host is wrong";
  if (view(actual) === view(expected)) return "agrees";
  return { kind: "behaviour", text: firstDifference(view(expected), view(actual)) };
}

/** Looks for the causes that neither the log nor the control shows. These checks are slow. */
async function reconsider(alone: Trial, pipeline: Pipeline, fault: Fault): Promise<Verdict> {
  if (isEarlyVar(alone.file, fault)) return "host is wrong";
  const hidesError = pipeline.lossy && (await readsDeadZone(alone.uncompiled()));
  return hidesError ? "breaks an assumption" : fault;
}

async function compare(trial: Trial, pipeline: Pipeline): Promise<Verdict[]> {
  const expected = await trial.reference();
  const output = pipeline.build(trial.file, trial.plugin);
  const actual = await trial.run(output);
  const [strictest] = viewsOf(pipeline);
  const suspects: number[] = [];
  const verdicts = expected.map((log, index): Verdict => {
    if (strictest(actual[index] ?? "") === strictest(log)) return "agrees";
    if (!breaksAssumption(log, pipeline)) suspects.push(index);
    return "breaks an assumption";
  });

  if (suspects.length > 0) {
    // A control of the suspects alone is quick to build. Only a fault is checked in the whole file.
    const few = trial.with(trial.batch.programs.filter((_, index) => suspects.includes(index)));
    for (const [place, control] of (await few.control(pipeline)).entries()) {
      const index = suspects[place] as number;
      const against = (log?: string) => weigh(pipeline, expected[index], actual[index], log);
      const needsAll = isFault(against(control)) && suspects.length < expected.length;
      const verdict = against(needsAll ? (await trial.control(pipeline))[index] : control);
      const alone = trial.with(trial.batch.programs.slice(index, index + 1));
      verdicts[index] = isFault(verdict) ? await reconsider(alone, pipeline, verdict) : verdict;
    }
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
