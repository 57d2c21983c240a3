import { type Contender, contenderNamed } from "../programs/contenders.js";
import type { Comparison, SectionName } from "../results.js";
import { summarize } from "../statistics.js";

export type Pair = [ours: string, theirs: string | undefined];

export interface Target {
  measure: string;
  limit: number;
  section: SectionName;
  work?: RegExp;
  pairs(comparison: Comparison): Pair[];
}

export function withRole({ samples }: Comparison, role: Contender["role"]): string[] {
  return Object.keys(samples).filter((name) => contenderNamed(name)?.role === role);
}

export function fastestPeer(comparison: Comparison): string | undefined {
  const median = (name: string) => summarize(comparison.samples[name] ?? []).median;
  return withRole(comparison, "peer").sort((a, b) => median(a) - median(b))[0];
}

export function pair(ours: string, theirs: string): Target["pairs"] {
  return () => [[ours, theirs]];
}

export function compiledAgainst(theirs: string): Target["pairs"] {
  return (comparison) => withRole(comparison, "compiled").map((name) => [name, theirs]);
}
