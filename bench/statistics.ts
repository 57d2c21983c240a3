/** A median with its first and third quartiles. */
export interface Summary {
  median: number;
  low: number;
  high: number;
}

export function summarize(values: number[]): Summary {
  const sorted = values.toSorted((a, b) => a - b);
  const quantile = (share: number): number => {
    const position = share * (sorted.length - 1);
    const below = sorted[Math.floor(position)] ?? Number.NaN;
    const above = sorted[Math.ceil(position)] ?? Number.NaN;
    return below + (above - below) * (position % 1);
  };
  return { median: quantile(0.5), low: quantile(0.25), high: quantile(0.75) };
}

/** Divides turn by turn, so that a slow spell of the machine cancels out. */
export function ratio(samples: number[], baseline: number[]): Summary {
  return summarize(samples.map((sample, turn) => sample / (baseline[turn] ?? Number.NaN)));
}
