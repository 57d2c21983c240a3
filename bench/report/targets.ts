import type { Comparison } from "../results.js";
import { ratio, type Summary, summarize } from "../statistics.js";
import { buildTargets } from "../targets/builds.js";
import { generateTargets } from "../targets/generate.js";
import { patternTargets } from "../targets/patterns.js";
import { schemaTargets } from "../targets/schema.js";
import type { Target } from "../targets/target.js";
import { valueTargets } from "../targets/values.js";
import { type Table, times, withSpread } from "./format.js";

interface Case extends Summary {
  label: string;
  upperBound?: boolean;
}

const targets: Target[] = [
  ...valueTargets,
  ...patternTargets,
  ...schemaTargets,
  ...buildTargets,
  ...generateTargets,
];

function casesOf(target: Target, comparison: Comparison): Case[] {
  return target.pairs(comparison).flatMap(([ours, theirs = ""]) => {
    const { [ours]: above, [theirs]: below } = comparison.samples;
    if (!above || !below) return [];
    return {
      ...ratio(above, below),
      label: `${comparison.work}: ${ours} ÷ ${theirs}`,
      upperBound: comparison.baselineStopped,
    };
  });
}

function verdict(cases: Case[], limit: number): string {
  const missed = cases.filter(({ median }) => !(median <= limit));
  if (missed.length === 0) return "met";
  const share = cases.length > 1 ? ` in ${missed.length} of ${cases.length}` : "";
  return `missed${share}${missed.every(({ low }) => low <= limit) ? ", within the spread" : ""}`;
}

/** A row for each target and host. A target is met only if its worst case meets it. */
export function targetTable(comparisons: Comparison[], listUnmeasured: boolean): Table {
  const rows = targets.flatMap((target) => {
    const { measure, limit, section, work } = target;
    const goal = `≤ ${limit}`;
    const relevant = comparisons.filter(
      (one) => one.section === section && (work?.test(one.work) ?? true),
    );
    const measured = [...new Set(relevant.map(({ host }) => host))].flatMap((host) => {
      const cases = relevant
        .filter((one) => one.host === host)
        .flatMap((one) => casesOf(target, one))
        .sort((a, b) => b.median - a.median);
      const [worst] = cases;
      if (!worst) return [];
      const typical =
        cases.length > 1 ? times(summarize(cases.map(({ median }) => median)).median) : "";
      return [
        [
          measure,
          host,
          goal,
          verdict(cases, limit),
          typical,
          withSpread(worst, worst.upperBound),
          worst.label,
        ],
      ];
    });
    return measured.length === 0 && listUnmeasured
      ? [[measure, "", goal, "not measured"]]
      : measured;
  });
  return [["Measure", "On", "Target", "Verdict", "Median case", "Worst case", "Which"], ...rows];
}
