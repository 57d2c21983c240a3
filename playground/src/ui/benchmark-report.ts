import type { Benchmark } from "../run/benchmark.ts";
import type { Pair } from "../run/program.ts";
import { roundCount, speedUp, type Timing, warmUpMs } from "../run/rounds.ts";
import { element, type Tone } from "./dom.ts";
import type { Report } from "./task-panel.ts";

export function benchmarkReport(benchmark: Benchmark, titles: Pair<string>): Report {
  const { original, compiled, timed, sameResult } = benchmark;
  // One slow round must not shrink both bars to nothing.
  const scale = Math.min(
    Math.max(...original.rounds, ...compiled.rounds),
    Math.max(original.median, compiled.median) * 1.5,
  );
  const subject =
    timed === "bench"
      ? "One call of bench()"
      : "One run of the whole program, console muted (define bench() to time less)";
  const method = `${subject}, in this browser. Bars are medians, and ticks the ${roundCount} alternating rounds after a ${warmUpMs} ms warm-up.`;
  const [tone, verdict] = judge(speedUp(original, compiled));
  return {
    tone: sameResult ? tone : "warn",
    verdict,
    details: [
      !sameResult && element("p", "remark", "bench() returned different values on the two sides."),
      bar("original", titles.original, original, scale),
      bar("compiled", titles.compiled, compiled, scale),
      element("p", "hint", method),
    ],
  };
}

function judge(ratio: number | undefined): [Tone, string] {
  if (ratio === undefined) return ["plain", "No clear difference"];
  return ratio > 1
    ? ["good", `${ratio.toFixed(1)}× as fast`]
    : ["warn", `${(1 / ratio).toFixed(1)}× as slow`];
}

function bar(side: string, title: string, { median, rounds }: Timing, scale: number): HTMLElement {
  const reaching = (className: string, time: number): HTMLElement => {
    const mark = element("span", className);
    mark.style.setProperty("--reach", `${Math.min(100, (time / scale) * 100)}%`);
    return mark;
  };
  const ticks = rounds.map((time) => reaching("tick", time));
  return element(
    "div",
    `timing ${side}`,
    element("h3", "", title),
    element("span", "time", duration(median)),
    element("div", "track", reaching("fill", median), ...ticks),
  );
}

function duration(ms: number): string {
  const [amount, unit] = ms < 1e-3 ? [ms * 1e6, "ns"] : ms < 1 ? [ms * 1e3, "µs"] : [ms, "ms"];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}
