// Which sites a pipeline compiled, as against what their code does.
import { type Output, withStandalone } from "../../harness/compilers.js";
import type { Pipeline } from "../../harness/pipelines.js";
import type { SourceFile } from "../../harness/program.js";
import type { OutputWithSites } from "../../harness/tools/tool.js";
import type { Trial } from "./trial.js";

/** Each begins with the site's line. */
function decisionsOf({ sites, left }: Output, inFull: boolean): string[] {
  if (!inFull || !sites) return left;
  return sites.map(({ line, column, kind, guarded, reason }) => {
    return `${line}:${column} ${kind}: ${reason ?? (guarded ? "guarded" : "compiled")}`;
  });
}

/** SWC's resolver takes these for shadows, unless they are stripped first. */
const hasTypeOnlyShadow = (program: string): boolean =>
  /declare (class|enum|function|namespace) |export type /.test(program);

/** Whether an engine is known not to see a site that another has. What it does is still compared. */
function mayBeUnseen(program: string, inFull: boolean): boolean {
  if (hasTypeOnlyShadow(program)) return true;
  if (inFull) return false;
  // Before the plugin runs, SWC drops the positions in a decorator, so a site there goes unreported.
  // And in an enum it writes a member `p` as `Enum.p`, so a call may become a method's.
  return program.includes("@decorator(") || /enum \w+ \{[^}]*p = see\(/.test(program);
}

const placeOf = (decision: string): string | undefined => decision.split(" ")[0];
const unguarded = (decision: string): string => decision.replace(/guarded$/, "compiled");

/** Where the pipeline and the arbiter disagree, by the program's place in the batch. */
export function oddDecisions(
  trial: Trial,
  pipeline: Pipeline,
  output: Output,
): Map<number, string> {
  const odd = new Map<number, string>();
  const decided = trial.decisions();
  if (!decided) return odd;
  const inFull = output.sites !== undefined;
  const [own, wanted] = [decisionsOf(output, inFull), decisionsOf(decided, inFull)];
  const note = (name: string, these: string[], others: string[]): void => {
    for (const site of these.filter((site) => !others.includes(site))) {
      const line = Number.parseInt(site, 10);
      const program = trial.file.code.split("\n")[line - 1] ?? "";
      const other = others.find((other) => placeOf(other) === placeOf(site));
      if (other === undefined && mayBeUnseen(program, inFull)) continue;
      // A receiver that seems to be shadowed is not known to be ours.
      if (other && hasTypeOnlyShadow(program) && unguarded(other) === unguarded(site)) continue;
      odd.set(line - 2, `only ${name} has ${site}`);
    }
  };
  note(trial.arbiter.name, wanted, own);
  note(pipeline.name, own, wanted);
  return odd;
}

/** The SWC plugin does not list what it compiled, so a second pass shows a site that it overlooks. */
export function missesSites(trial: Trial, pipeline: Pipeline, output: Output): boolean {
  if (output.sites || pipeline.lossy) return false;
  const again = (file: SourceFile) => withStandalone(file, { plugin: trial.plugin });
  const compilable = ({ sites }: OutputWithSites) => sites.filter((site) => site.compiled).length;
  const leftForName = ({ left }: Output) =>
    left.filter((site) => /generator-call/.test(site)).length;
  const second = again(output);
  // A generator that was left for using its own name is free once SWC has renamed its variables.
  if (compilable(second) <= Math.max(0, leftForName(output) - leftForName(second))) return false;
  // SWC can make a site compilable by itself, by lowering JSX or renaming a function.
  return compilable(again(pipeline.build(trial.file))) === compilable(again(trial.file));
}
