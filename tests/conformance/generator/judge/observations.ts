// Compares logs line by line. An excuse covers the line at which it applies. If the program takes
// another path from there, the rest of that run is lost, but its other runs still count.
import type { Pipeline } from "../../harness/pipelines.js";

export type Excuse = "host is wrong" | "breaks an assumption";

/** The first line of a run that differs with no excuse. */
export interface Difference {
  run: number;
  line: number;
  expected: string;
  actual: string;
}

/** A run that follows the host is judged in full: each line is the reference's or the control's. */
export type Pass = "agrees" | "follows the host";

export type Outcome = Pass | Excuse | Difference;

export interface Run {
  lines: string[];
  /** For each mark, how many lines came before it was first made. */
  marks: Map<string, number>;
}

/** The lines of a reference run that no compiled program logs. */
const mark = /^(not ours|thrown \w+)$/;

export function runsOf(log = ""): Run[] {
  return log.split(/^run$/m).map((text) => {
    const run: Run = { lines: [], marks: new Map() };
    for (const line of text.split("\n").filter(Boolean)) {
      if (!mark.test(line)) run.lines.push(line);
      else if (!run.marks.has(line)) run.marks.set(line, run.lines.length);
    }
    return run;
  });
}

export const isMarkedBy = (run: Run | undefined, name: string, line: number): boolean =>
  (run?.marks.get(name) ?? Infinity) <= line;

type View = (line: string) => string;

const whole: View = (line) => line;
const withoutNames: View = (line) => line.replace(/<function [^>]*>/g, "<function>");
const withoutTicks: View = (line) => line.replace(/^@\d+ /, "");
const withoutEither: View = (line) => withoutNames(withoutTicks(line));

/** The ways to read a line. It is held to the strict one if the host passes that. */
function viewsOf({ lossy }: Pipeline): [strict: View, loose: View] {
  // SWC's minifier may write `return;` as `return void 0`, which an async generator awaits.
  if (lossy === "minifies") return [withoutEither, withoutEither];
  return lossy === "lowers" ? [withoutTicks, withoutEither] : [whole, withoutNames];
}

/** To a minifier, JSX and `toString` have no effects, so it may drop or move them. */
const isMovable = ({ lossy }: Pipeline, line: string): boolean =>
  lossy === "minifies" && /^@\d+ see (h|toString) /.test(line);

/** What became of each run of a program. `control` is the pipeline's log without our compiler. */
export function outcomesOf(
  pipeline: Pipeline,
  logs: Record<"expected" | "actual" | "control", string | undefined>,
): Outcome[] {
  const views = viewsOf(pipeline);
  const [strict, loose] = views;
  const all = [logs.expected, logs.actual, logs.control].map(runsOf);

  function outcomeOf(run: number): Outcome {
    const runs = all.map((ofLog) => ofLog[run]);
    const length = Math.max(...runs.map((one) => one?.lines.length ?? 0));
    let outcome: Outcome = "agrees";
    for (let line = 0; line < length; line++) {
      const [expected = "", actual = "", control = ""] = runs.map((one) => one?.lines[line]);
      if (strict(actual) === strict(expected)) continue;
      if (isMarkedBy(runs[0], "not ours", line)) return "breaks an assumption";
      if (isMovable(pipeline, expected) || isMovable(pipeline, actual))
        return "breaks an assumption";

      const passed = views.find((view) => view(control) === view(expected));
      if (passed && passed(actual) !== passed(expected)) return { run, line, expected, actual };
      if (passed) continue;
      if (loose(actual) !== loose(control)) return "host is wrong";
      outcome = "follows the host";
    }
    return outcome;
  }

  const length = Math.max(...all.map((runs) => runs.length));
  return Array.from({ length }, (_, run) => outcomeOf(run));
}
