// The short table that leads the page.
import { contenderNamed } from "../programs/contenders.js";
import type { Comparison } from "../results.js";
import { ratio } from "../statistics.js";
import { type Table, times } from "./format.js";

const headlines: Record<string, string> = {
  "match-5": "`match` on five variants",
  "match-2": "`match` on two, half of them tuples",
  "data-reducer": "`matchTag` in a reducer",
  "data-reply": "`matchPattern` on an API reply, with guards",
  gen: "`gen` with three steps",
  "gen-async": "The same, async",
  evaluator: "A whole program: the example's evaluator",
};

function rowOf(label: string, { samples }: Comparison): string[] {
  const [baseline = []] = Object.values(samples);
  const median = (name: string): number => ratio(samples[name] ?? [], baseline).median;
  const cell = (name: string): string => (name in samples ? times(median(name)) : "");
  const peers = Object.keys(samples)
    .filter((name) => contenderNamed(name)?.role === "peer")
    .sort((a, b) => median(a) - median(b))
    .map((name) => `${contenderNamed(name)?.label} ${cell(name)}`);
  return [label, cell("compiled"), cell("runtime"), peers.join(", ")];
}

/** Each row is from the first engine that did its work. */
export function summaryTable(comparisons: Comparison[]): Table {
  const rows = Object.entries(headlines).flatMap(([work, label]) => {
    const found = comparisons.find((one) => one.section === "speed" && one.work === work);
    return found ? [rowOf(label, found)] : [];
  });
  return [
    ["Time, as a multiple of hand-written code", "Compiled", "Runtime alone", "Others"],
    ...rows,
  ];
}
