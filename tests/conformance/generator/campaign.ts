import { cpuSeconds } from "../harness/execute.js";
import { babel, bareStandalone, type Pipeline } from "../harness/pipelines.js";
import { batchesOf } from "./batches.js";
import { type Fault, isFault, judge } from "./judge/judge.js";
import { explain } from "./judge/shrink.js";
import { Trial } from "./judge/trial.js";

export interface Tally {
  programs: number;
  /** Programs that did what the uncompiled one does. */
  agree: number;
  /** The other tools get them wrong, and in the very same way without us. */
  followHost: number;
  /** Set aside: the other tools get a line wrong without us, and in another way with us. */
  hostIsWrong: number;
  /** Set aside: they differ, and do what `assume` or a lossy tool may assume no program does. */
  breakAssumption: number;
  faults: number;
  cpuSeconds: number;
}

export interface Finding extends Fault {
  pipeline: Pipeline;
  round: number;
  /** Shrinks the program, which takes seconds. */
  explain(): Promise<string>;
}

const columns = {
  agrees: "agree",
  "follows the host": "followHost",
  "host is wrong": "hostIsWrong",
  "breaks an assumption": "breakAssumption",
} as const;

/** Tries a seed's programs in some pipelines, and keeps count. It can be read at any time. */
export class Campaign {
  readonly tallies = new Map<Pipeline, Tally>();
  /** For each kind of site, how many were written and how many compiled. */
  readonly sites: Record<string, { written: number; compiled: number }> = {};
  /** What all pipelines share: writing the programs, and running them uncompiled. */
  readonly reference = { programs: 0, finished: 0, cpuSeconds: 0 };
  private readonly arbiter: Pipeline;

  constructor(
    pipelines: Pipeline[],
    private readonly seed: number,
  ) {
    // Babel takes ten times as long, so it decides only where it runs anyway.
    this.arbiter = pipelines.includes(babel) ? babel : bareStandalone;
    const empty = {
      programs: 0,
      agree: 0,
      followHost: 0,
      hostIsWrong: 0,
      breakAssumption: 0,
      faults: 0,
    };
    for (const pipeline of pipelines) this.tallies.set(pipeline, { ...empty, cpuSeconds: 0 });
  }

  async *play(round: number): AsyncGenerator<Finding> {
    const batches = await timed(this.reference, async () => batchesOf(this.seed, round));
    for (const batch of batches) {
      const trial = new Trial(batch, this.arbiter);
      // A failure here comes again in `judge`, which finds the program that caused it.
      const logs = await timed(this.reference, () => trial.reference().catch(() => []));
      this.reference.programs += batch.programs.length;
      this.reference.finished += logs.filter((log) => /^@\d+ gives/m.test(log)).length;

      for (const [pipeline, tally] of this.tallies) {
        const verdicts = await timed(tally, () => judge(trial, pipeline));
        tally.programs += verdicts.length;
        for (const verdict of verdicts) tally[isFault(verdict) ? "faults" : columns[verdict]]++;
        for (const [index, fault] of verdicts.entries()) {
          if (!isFault(fault)) continue;
          yield {
            ...fault,
            pipeline,
            round,
            explain: () => explain(trial, pipeline, index, fault),
          };
        }
      }
      for (const { kind, compiled } of trial.decisions()?.sites ?? []) {
        this.sites[kind] ??= { written: 0, compiled: 0 };
        this.sites[kind].written++;
        if (compiled) this.sites[kind].compiled++;
      }
    }
  }
}

async function timed<T>(account: { cpuSeconds: number }, work: () => Promise<T>): Promise<T> {
  const before = cpuSeconds();
  const result = await work();
  account.cpuSeconds += cpuSeconds() - before;
  return result;
}
