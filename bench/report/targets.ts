import { type Contender, contenderNamed } from "../programs/contenders.js";
import type { Comparison, SectionName } from "../results.js";
import { ratio, type Summary, summarize } from "../statistics.js";
import { type Table, times, withSpread } from "./format.js";

type Pair = [ours: string, theirs: string | undefined];

interface Target {
  measure: string;
  limit: number;
  section: SectionName;
  work?: RegExp;
  pairs(comparison: Comparison): Pair[];
}

interface Case extends Summary {
  label: string;
  upperBound?: boolean;
}

function withRole({ samples }: Comparison, role: Contender["role"]): string[] {
  return Object.keys(samples).filter((name) => contenderNamed(name)?.role === role);
}

function fastestPeer(comparison: Comparison): string | undefined {
  const median = (name: string) => summarize(comparison.samples[name] ?? []).median;
  return withRole(comparison, "peer").sort((a, b) => median(a) - median(b))[0];
}

function pair(ours: string, theirs: string): Target["pairs"] {
  return () => [[ours, theirs]];
}

function compiledAgainst(theirs: string): Target["pairs"] {
  return (comparison) => withRole(comparison, "compiled").map((name) => [name, theirs]);
}

function largeAndSmall({ samples }: Comparison): Pair[] {
  const [small, large = ""] = Object.keys(samples);
  return [[large, small]];
}

function build(name: string, limit: number, section: SectionName, work: RegExp): Target {
  return { measure: `${name}, plugin ÷ none`, limit, section, work, pairs: pair("plugin", "none") };
}

const targets: Target[] = [
  {
    measure: "compiled match ÷ hand-written switch",
    limit: 1.05,
    section: "speed",
    work: /^match-/,
    pairs: compiledAgainst("plain"),
  },
  {
    measure: "uncompiled match ÷ fastest peer",
    limit: 1,
    section: "speed",
    work: /^match-(?!result)/,
    pairs: (comparison) =>
      withRole(comparison, "uncompiled").map((name) => [name, fastestPeer(comparison)]),
  },
  // neverthrow's match is faster still, but it takes two functions and builds no arms object.
  {
    measure: "uncompiled Result match ÷ true-myth",
    limit: 1,
    section: "speed",
    work: /^match-result$/,
    pairs: pair("runtime", "true-myth"),
  },
  {
    measure: "compiled gen ÷ early returns",
    limit: 1.25,
    section: "speed",
    work: /^gen$/,
    pairs: compiledAgainst("by-hand"),
  },
  {
    measure: "compiled async gen ÷ await and early returns",
    limit: 1.25,
    section: "speed",
    work: /^gen-async$/,
    pairs: compiledAgainst("by-hand"),
  },
  {
    measure: "compiled matchPattern ÷ nested switches",
    limit: 1.25,
    section: "speed",
    work: /^pattern-/,
    pairs: compiledAgainst("plain"),
  },
  {
    measure: "uncompiled matchPattern ÷ ts-pattern",
    limit: 0.33,
    section: "speed",
    work: /^pattern-/,
    pairs: pair("runtime", "ts-pattern"),
  },
  {
    measure: "decode ÷ zod's discriminatedUnion",
    limit: 1,
    section: "speed",
    work: /^decode$/,
    pairs: pair("runtime", "zod"),
  },
  {
    measure: "construct ÷ object literal",
    limit: 1.25,
    section: "speed",
    work: /^construct/,
    pairs: pair("runtime", "plain"),
  },
  {
    measure: "isX() ÷ tag comparison",
    limit: 1.25,
    section: "speed",
    work: /^is$/,
    pairs: pair("runtime", "plain"),
  },
  {
    measure: "Result chain ÷ neverthrow",
    limit: 1,
    section: "speed",
    work: /^chain$/,
    pairs: pair("runtime", "neverthrow"),
  },
  {
    measure: "bundle, guard ÷ uncompiled",
    limit: 1.15,
    section: "bundle",
    pairs: pair("guard", "uncompiled"),
  },
  {
    measure: "bundle, assume ÷ uncompiled",
    limit: 1.05,
    section: "bundle",
    pairs: pair("assume", "uncompiled"),
  },
  build("Vite build", 1.3, "vite", /^vite$/),
  build("Vite build with no site", 1.03, "vite", /^vite-no-site$/),
  build("Turbopack build", 1.2, "next", /^turbopack$/),
  build("Next's webpack build", 1.15, "next", /^webpack$/),
  {
    measure: "compile time at 10× the sites",
    limit: 12,
    section: "scaling",
    work: /^time/,
    pairs: largeAndSmall,
  },
  {
    measure: "compile memory at 10× the sites",
    limit: 12,
    section: "scaling",
    work: /^memory/,
    pairs: largeAndSmall,
  },
  {
    measure: "tsc on match ÷ ts-pattern",
    limit: 0.5,
    section: "types",
    work: /^match,/,
    pairs: pair("rusty-enum", "ts-pattern"),
  },
  {
    measure: "tsc on matchPattern ÷ ts-pattern",
    limit: 1,
    section: "types",
    work: /^matchPattern,/,
    pairs: pair("rusty-enum", "ts-pattern"),
  },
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
