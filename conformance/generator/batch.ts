// Runs many programs as one file, because SWC's cost is mostly per file.
import { readFileSync } from "node:fs";
import type { Options, SiteRecord } from "rusty-enum/babel";
import { withBabel } from "../harness/compilers.js";
import { execute } from "../harness/execute.js";
import { babel, type Pipeline } from "../harness/pipelines.js";
import { type SourceFile, sourceFile } from "../harness/program.js";
import { type Piece, print } from "./piece.js";

export interface Batch {
  programs: Piece[];
  fileName: string;
  methods: Options["methods"];
  /** Whether Babel also searches the output for sites, which costs as much as compiling. */
  secondPass: boolean;
}

export interface Fault {
  /** The program's place in the batch, unless the file failed as a whole. */
  index?: number;
  text: string;
}

export interface Verdict {
  fault?: Fault;
  sites: SiteRecord[];
  compared: number;
  /** Programs that ran to their end at least once. */
  finished: number;
}

const support = readFileSync(new URL("support.script.js", import.meta.url), "utf8");

const imports: Record<SourceFile["format"], string> = {
  module: 'import { ifLet, match } from "rusty-enum";',
  commonjs: 'const { ifLet, match } = require("rusty-enum");',
  // A bare `require` would tell the compilers that the file is no classic script.
  script: 'const { ifLet, match } = globalThis.require("rusty-enum");',
};

/** One line for the imports, then one for each program. */
export function fileOf(batch: Batch, asReference = false): SourceFile {
  const typescript = batch.fileName.endsWith(".ts") && !asReference;
  const style = { typescript, watchReceivers: asReference && batch.methods === "assume" };
  const file = sourceFile(batch.fileName, "");
  const lines = batch.programs.map((program) => print(program, style));
  return { ...file, code: [imports[file.format], ...lines].join("\n") };
}

/** Each program's log. A minifier renames functions, so lossy pipelines log no names. */
async function logsOf(file: SourceFile, pipeline: Pipeline): Promise<string[]> {
  const prelude = sourceFile("script.js", `${support}globalThis.seeNames = ${!pipeline.lossy};`);
  const lines = await execute([prelude, file]);
  // The report of a rejection that nobody handled comes late, in another program's log.
  const text = lines.filter((line) => !line.startsWith("unhandled ")).join("\n");
  const [before, ...logs] = text.split(/^program$/m);
  if (before) throw new Error(`${file.name} did not start: ${before}`);
  return logs.map((log) => log.trim());
}

function firstDifference(expected: string, actual = ""): string {
  const [left, right] = [expected.split("\n"), actual.split("\n")];
  const at = [...left, ""].findIndex((line, index) => line !== right[index]);
  return `log line ${at + 1}\n  uncompiled: ${left[at]}\n  compiled:   ${right[at]}`;
}

function isComparable(log: string, pipeline: Pipeline): boolean {
  // `assume` is the user's word that every receiver is ours.
  if (log.includes("not ours")) return false;
  // Minifiers assume that reading a variable or a member does not throw.
  return !(pipeline.lossy && /ReferenceError|TypeError(?!:)/.test(log));
}

function decisionFault(left: string[], wanted: string[]): Fault | undefined {
  const odd =
    left.find((site) => !wanted.includes(site)) ?? wanted.find((site) => !left.includes(site));
  if (odd === undefined) return undefined;
  const who = left.includes(odd) ? "Babel compiles" : "only Babel leaves";
  return { index: Number.parseInt(odd, 10) - 2, text: `${who} the site at ${odd}` };
}

/** Every pipeline is held to Babel's decisions, so a batch goes through Babel once for all. */
const babelOutputs = new WeakMap<Batch, ReturnType<typeof withBabel>>();

async function compare(batch: Batch, pipeline: Pipeline): Promise<Verdict> {
  const plugin = { methods: batch.methods };
  const file = fileOf(batch);
  const expected = await logsOf(fileOf(batch, true), pipeline);
  const byBabel = babelOutputs.get(batch) ?? withBabel(file, { plugin });
  babelOutputs.set(batch, byBabel);
  const output = pipeline === babel ? byBabel : pipeline.build(file, plugin);
  const actual = await logsOf(output, pipeline);
  const verdict: Verdict = { sites: byBabel.sites, compared: 0, finished: 0 };

  let control: string[] | undefined;
  for (const [index, log] of expected.entries()) {
    if (!isComparable(log, pipeline)) continue;
    if (actual[index] !== log) {
      // Where the host gets a program wrong without our plugin, there is nothing to compare with.
      control ??= await logsOf(pipeline.build(file), pipeline);
      if (control[index] !== log) continue;
      return { ...verdict, fault: { index, text: firstDifference(log, actual[index]) } };
    }
    verdict.compared++;
    if (/^@\d+ gives/m.test(log)) verdict.finished++;
  }

  const fault = decisionFault(output.left, byBabel.left);
  if (fault) return { ...verdict, fault };
  if (batch.secondPass && !pipeline.lossy) {
    const missed = withBabel(output, { plugin, keepSyntax: true }).sites.find((s) => s.compiled);
    if (missed) return { ...verdict, fault: { text: "a second pass finds more to compile" } };
  }
  return verdict;
}

/** A crash, or output that does not parse, is a fault like any other, and gets shrunk too. */
export function judge(batch: Batch, pipeline: Pipeline): Promise<Verdict> {
  return compare(batch, pipeline).catch((error) => {
    return { sites: [], compared: 0, finished: 0, fault: { text: String(error) } };
  });
}
