export const sectionNames = [
  "speed",
  "memory",
  "bundle",
  "vite",
  "next",
  "scaling",
  "types",
  "lint",
  "generate",
] as const;
export type SectionName = (typeof sectionNames)[number];

export type Samples = Record<string, number[]>;

/** Several contenders doing one piece of work. */
export interface Comparison {
  section: SectionName;
  work: string;
  /** The JavaScript engine, or the tool under test, with its version. */
  host: string;
  unit: string;
  /** By contender, the baseline first. Samples at the same index were taken in the same turn. */
  samples: Samples;
  /** The baseline was stopped before it finished, so ratios to it are upper bounds. */
  baselineStopped?: boolean;
}

export interface Run {
  date: string;
  machine: string;
  command: string;
  comparisons: Comparison[];
}

/** Every run's comparisons; where two runs measured the same thing, the later one stands. */
export function comparisonsOf(runs: Run[]): Comparison[] {
  const all = runs.flatMap((run) => run.comparisons);
  return [...new Map(all.map((one) => [`${one.section} ${one.work} ${one.host}`, one])).values()];
}
