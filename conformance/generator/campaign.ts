import fc from "fast-check";
import { withBabel } from "../harness/compilers.js";
import type { Pipeline } from "../harness/pipelines.js";
import { parse } from "../harness/syntax.js";
import { functionPrograms, topLevelPrograms } from "./arbitrary.js";
import { type Batch, type Fault, fileOf, judge } from "./batch.js";

export interface Tally {
  pipeline: Pipeline;
  programs: number;
  compared: number;
  finished: number;
  sites: number;
  compiledSites: number;
}

const programsPerFile = 50;
const fileNames = ["main.js", "main.cjs", "main.ts"];
const methodModes = ["guard", "assume", "guard", "guard"] as const;

/** Files of many functions, each followed by a file that is one top-level program. */
function* batches(seed: number, count: number): Generator<Batch> {
  const seeds = fc.sample(fc.noBias(fc.integer()), { seed, numRuns: count });
  for (let round = 0, left = count; left > 0; round++) {
    const methods = methodModes[round % methodModes.length] ?? "guard";
    const fileName = fileNames[round % fileNames.length] ?? "main.js";
    const shared = { methods, fileName, secondPass: round % 5 === 0 };
    const numRuns = Math.min(left, programsPerFile);
    const options = { seed: seeds[round] ?? seed, numRuns: numRuns - 1 };
    left -= numRuns;
    if (numRuns > 1) yield { ...shared, programs: fc.sample(functionPrograms, options) };
    yield {
      ...shared,
      fileName: round % 5 === 1 ? "main.script.js" : fileName,
      programs: fc.sample(topLevelPrograms, { ...options, numRuns: 1 }),
    };
  }
}

async function faultOf(batch: Batch, pipeline: Pipeline): Promise<Fault | undefined> {
  try {
    parse(fileOf(batch));
    parse(fileOf(batch, true));
  } catch {
    return undefined; // Shrinking cut something that the syntax needs.
  }
  return (await judge(batch, pipeline)).fault;
}

/** Finds the batch's first faulty program, shrinks it, and writes it up. */
async function explain(batch: Batch, pipeline: Pipeline, fault: Fault): Promise<string> {
  const { index = 0 } = fault;
  const suspects = batch.programs.slice(index, fault.index === undefined ? undefined : index + 1);
  const property = fc.asyncProperty(functionPrograms, async (program) => {
    return !(await faultOf({ ...batch, programs: [program] }, pipeline));
  });
  const { counterexample } = await fc.check(property, {
    examples: suspects.map((program): [typeof program] => [program]),
    numRuns: suspects.length,
  });
  const smallest = { ...batch, programs: counterexample ?? batch.programs };
  const file = fileOf(smallest);
  const { text } = (await faultOf(smallest, pipeline)) ?? fault;
  const readable = counterexample ? withBabel(file, { keepSyntax: true }).code : file.code;
  return `${pipeline.name}, ${file.name}, methods: "${batch.methods}": ${text}\n\n${readable}`;
}

/** Checks `count` programs in each pipeline, or throws an error that shows a small faulty one. */
export async function campaign(
  pipelines: Pipeline[],
  seed: number,
  count: number,
): Promise<Tally[]> {
  const empty = { programs: 0, compared: 0, finished: 0, sites: 0, compiledSites: 0 };
  const tallies = pipelines.map((pipeline) => ({ pipeline, ...empty }));
  for (const batch of batches(seed, count)) {
    for (const tally of tallies) {
      const { fault, sites, compared, finished } = await judge(batch, tally.pipeline);
      if (fault) throw new Error(`Seed ${seed}. ${await explain(batch, tally.pipeline, fault)}`);
      tally.programs += batch.programs.length;
      tally.compared += compared;
      tally.finished += finished;
      tally.sites += sites.length;
      tally.compiledSites += sites.filter((site) => site.compiled).length;
    }
  }
  return tallies;
}
