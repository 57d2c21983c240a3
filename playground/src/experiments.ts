// Run and Benchmark: the only code that executes a program.
import { compileOnce, executablesOf } from "./compile/client.ts";
import { benchmarkBoth } from "./run/benchmark.ts";
import { runBoth } from "./run/compare.ts";
import type { Pair } from "./run/program.ts";
import type { Executable } from "./run/protocol.ts";
import { compilerNames, type Settings } from "./settings.ts";
import { benchmarkReport } from "./ui/benchmark-report.ts";
import { runReport } from "./ui/run-report.ts";
import { type Report, TaskPanel } from "./ui/task-panel.ts";

const runPanel = new TaskPanel("run", {
  idle: "Run executes the original and the compiled program, and compares what they print.",
  busy: "Running…",
});

const benchmarkPanel = new TaskPanel("benchmark", {
  idle: "Benchmark times the function called bench in both programs, or else the whole programs.",
  busy: "Timing…",
});

async function prepare(
  settings: Settings,
  purpose: "run" | "bench",
): Promise<{ programs: Pair<Executable>; titles: Pair<string> }> {
  const result = await compileOnce(settings);
  if ("error" in result) throw new Error(`The source does not compile: ${result.error.message}`);
  const titles = {
    original: "Original",
    compiled: `Compiled by ${compilerNames[result.compiler]}`,
  };
  return { programs: await executablesOf(result, purpose), titles };
}

export function run(settings: Settings): Promise<Report | undefined> {
  return runPanel.start(async (signal) => {
    const { programs, titles } = await prepare(settings, "run");
    return runReport(await runBoth(programs, signal), titles, settings.methods);
  });
}

export function benchmark(settings: Settings): Promise<Report | undefined> {
  return benchmarkPanel.start(async (signal, onProgress) => {
    const { programs, titles } = await prepare(settings, "bench");
    return benchmarkReport(await benchmarkBoth(programs, signal, onProgress), titles);
  });
}

/** Runs, then benchmarks. Only for the page's own examples, never for code from a link. */
export async function demonstrate(settings: Settings): Promise<void> {
  const report = await run(settings);
  if (report?.tone === "good") await benchmark(settings);
}

export function resetExperiments(): void {
  runPanel.reset();
  benchmarkPanel.reset();
}
