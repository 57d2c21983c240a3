import { type Pair, Program, randomSeed } from "./program.ts";
import type { Executable } from "./protocol.ts";
import { type Timer, type Timing, timeInTurns } from "./rounds.ts";

export interface Benchmark extends Pair<Timing> {
  timed: Executable["timed"];
  /** Whether the first call returned the same on both sides. */
  sameResult: boolean;
}

export async function benchmarkBoth(
  executables: Pair<Executable>,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Benchmark> {
  const seed = randomSeed();
  const programs: Program[] = [];
  const prepare = async (executable: Executable): Promise<{ result: string; time: Timer }> => {
    const program = new Program(signal);
    programs.push(program);
    await program.load(executable, seed);
    const result = await program.call((worker) => worker.prepareBench());
    return { result, time: (calls) => program.call((worker) => worker.time(calls)) };
  };
  try {
    const [a, b] = await Promise.all([
      prepare(executables.original),
      prepare(executables.compiled),
    ]);
    const [original, compiled] = await timeInTurns([a.time, b.time], onProgress);
    const { timed } = executables.original;
    return { original, compiled, timed, sameResult: a.result === b.result };
  } finally {
    for (const program of programs) program.stop();
  }
}
