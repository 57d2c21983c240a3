/** Runs that many calls and resolves with the milliseconds they took. */
export type Timer = (calls: number) => Promise<number>;

export const warmUpMs = 200;
export const roundCount = 15;

/** Long enough for a browser's clock, which may tick only once a millisecond. */
export const roundMs = 30;

export interface Timing {
  /** Milliseconds per call, one for each round, ascending. */
  rounds: number[];
  median: number;
}

/** Warms both up, then alternates them, so that a busy moment of the machine hits both alike. */
export async function timeInTurns(
  timers: [Timer, Timer],
  onProgress: (fraction: number) => void,
): Promise<[Timing, Timing]> {
  const first = await warmUp(timers[0]);
  const second = await warmUp(timers[1]);
  for (let round = 0; round < roundCount; round++) {
    for (const { time, calls, rounds } of round % 2 === 0 ? [first, second] : [second, first]) {
      rounds.push((await time(calls)) / calls);
    }
    onProgress((round + 1) / roundCount);
  }
  return [summarise(first.rounds), summarise(second.rounds)];
}

/** Also finds how many calls fill a round. */
async function warmUp(time: Timer): Promise<{ time: Timer; calls: number; rounds: number[] }> {
  let calls = 1;
  for (let spent = 0; spent < warmUpMs; ) {
    const elapsed = await time(calls);
    spent += elapsed;
    calls = Math.ceil(calls * Math.min(4, roundMs / elapsed));
  }
  return { time, calls, rounds: [] };
}

function summarise(rounds: number[]): Timing {
  const sorted = rounds.toSorted((a, b) => a - b);
  return { rounds: sorted, median: quantile(sorted, 0.5) };
}

function quantile(sorted: number[], fraction: number): number {
  return sorted[Math.round((sorted.length - 1) * fraction)] ?? Number.NaN;
}

/**
 * How many times faster `b` is than `a`. Undefined when noise could explain it: the middle halves
 * of their rounds overlap, or the medians are within 5%.
 */
export function speedUp(a: Timing, b: Timing): number | undefined {
  const [fast, slow] = a.median < b.median ? [a, b] : [b, a];
  const apart = quantile(fast.rounds, 0.75) < quantile(slow.rounds, 0.25);
  return apart && slow.median > fast.median * 1.05 ? a.median / b.median : undefined;
}
