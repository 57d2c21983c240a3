// The part of the harness that runs inside the engine, beside one contender's program.
import { Bench } from "tinybench";
import { summarize } from "../statistics.js";

export interface Program {
  batches: unknown[];
  /** How many operations one batch holds. */
  operations: number;
  /** An async function, where the work awaits. */
  run(batch: unknown): number | Promise<number>;
  /** For work whose product is not the number that `run` returns. */
  readBack?(): number[];
  /** In memory programs, the only export. */
  make(n: number): unknown;
}

export interface Probe {
  /** Everything that the program computes, to compare with the baseline's. */
  answers(): Promise<string>;
  /** Runs for this long and returns the mean nanoseconds per operation, collections included. */
  time(milliseconds: number): Promise<number>;
  bytesPerValue(): number;
}

function liveBytes(): number {
  const { gc, process, performance } = globalThis as unknown as {
    gc(): void;
    process?: NodeJS.Process;
    performance: { memory: { usedJSHeapSize: number } };
  };
  gc();
  return process ? process.memoryUsage().heapUsed : performance.memory.usedJSHeapSize;
}

export function attach({ batches, operations, run, readBack, make }: Program): Probe {
  let cursor = 0;
  // Results go where the engine must assume that they are read.
  const kept: { sum?: unknown; values?: unknown[] } = {};
  Object.assign(globalThis, { kept });
  // A memory program has no `run`.
  const isAsync = run?.constructor.name === "AsyncFunction";
  const step = (): unknown => {
    kept.sum = run(batches[cursor++ % batches.length]);
    return kept.sum;
  };

  return {
    async answers() {
      const answers: unknown[] = [];
      for (const batch of batches) answers.push([await run(batch), readBack?.()]);
      return JSON.stringify(answers);
    },
    async time(milliseconds) {
      const bench = new Bench({ time: milliseconds, iterations: 2, warmup: false, throws: true });
      bench.add("program", step, { async: isAsync });
      const result = (isAsync ? await bench.run() : bench.runSync())[0]?.result;
      if (result?.state !== "completed") throw new Error(`The timing ended ${result?.state}.`);
      return (result.latency.mean * 1e6) / operations;
    },
    bytesPerValue() {
      // The median of several lots, as compiled code and caches come and go on the same heap.
      const lots = 7;
      const size = 20_000;
      const values: unknown[] = Array.from({ length: lots * size }, () => null);
      kept.values = values;
      let live = liveBytes();
      const growth = Array.from({ length: lots }, (_, lot) => {
        for (let index = lot * size; index < (lot + 1) * size; index++) values[index] = make(index);
        const before = live;
        live = liveBytes();
        return live - before;
      });
      return Math.round(summarize(growth).median / size);
    },
  };
}
