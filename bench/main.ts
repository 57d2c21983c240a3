import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { type Options, readOptions, usage } from "./options.js";
import { chart } from "./report/chart.js";
import { renderTable } from "./report/format.js";
import { emptyPage, withResults } from "./report/page.js";
import { summaryTable } from "./report/summary.js";
import { detailTable, markdown } from "./report/tables.js";
import { targetTable } from "./report/targets.js";
import { type Comparison, comparisonsOf, type Run, type SectionName } from "./results.js";
import { scratch, write } from "./scratch.js";
import { bundle } from "./sections/bundle.js";
import { generate } from "./sections/generate.js";
import { lint } from "./sections/lint.js";
import { memory } from "./sections/memory.js";
import { next } from "./sections/next.js";
import { scaling } from "./sections/scaling.js";
import { speed } from "./sections/speed.js";
import { types } from "./sections/types.js";
import { vite } from "./sections/vite.js";

type Section = (options: Options) => AsyncGenerator<Comparison>;
const sections: Record<SectionName, Section> = {
  speed,
  memory,
  bundle,
  vite,
  next,
  scaling,
  types,
  lint,
  generate,
};

function readRuns(file: string): Run[] {
  try {
    const runs: Run[] = JSON.parse(readFileSync(file, "utf8"));
    if (runs.every((run) => run.comparisons.every(({ samples }) => samples))) return runs;
    throw new Error("a comparison has no samples");
  } catch (cause) {
    throw new Error(`${file} is not a file that --json wrote: ${(cause as Error).message}`);
  }
}

function pageWith(file: string, runs: Run[]): string {
  const page = existsSync(file) ? readFileSync(file, "utf8") : emptyPage;
  const summary = renderTable(summaryTable(comparisonsOf(runs)));
  return withResults(withResults(page, markdown(runs)), summary, "summary");
}

function startRun(args: string[]): Run {
  // File names say nothing about the method, and belong to one machine.
  const isFileFlag = (arg = "") => /^--(from|json|markdown|svg)$/.test(arg);
  const flags = args
    .filter((arg, index) => !isFileFlag(arg.split("=")[0]) && !isFileFlag(args[index - 1]))
    .map((arg) => (arg.includes("*") ? `"${arg}"` : arg));
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}`,
    command: ["npm run bench", ...(flags.length > 0 ? ["--", ...flags] : [])].join(" "),
    comparisons: [],
  };
}

async function main(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options.help) return console.log(usage);
  // A page without markers should fail now, not after minutes of measuring.
  if (options.markdown) pageWith(options.markdown, []);

  const runs = options.from.flatMap(readRuns);
  const save = () => write(options.json ?? scratch("latest.json"), `${JSON.stringify(runs)}\n`);
  const run = startRun(args);
  if (options.sections.length > 0) runs.push(run);

  for (const name of options.sections) {
    const start = performance.now();
    for await (const comparison of sections[name](options)) {
      run.comparisons.push(comparison);
      // Saved as it goes, so that a later failure loses nothing.
      save();
      console.log(`${renderTable(detailTable(comparison))}\n`);
    }
    console.log(`The ${name} section took ${Math.round((performance.now() - start) / 1000)} s.\n`);
  }

  const comparisons = comparisonsOf(runs);
  if (comparisons.length === 0) throw new Error("None of these contenders does any of this work.");
  console.log(renderTable(targetTable(comparisons, options.sections.length !== 1)));
  save();
  if (options.markdown) write(options.markdown, pageWith(options.markdown, runs));
  if (options.svg) write(options.svg, chart(comparisons));
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
