// Runs a file of programs, and says what may be compared of their logs.
import { readFileSync } from "node:fs";
import { execute } from "../../harness/execute.js";
import type { Pipeline } from "../../harness/pipelines.js";
import { type SourceFile, sourceFile } from "../../harness/program.js";

const support = ["effects", "outcomes", "impostors"].map((topic) => {
  const name = `${topic}.script.js`;
  return sourceFile(name, readFileSync(new URL(`../support/${name}`, import.meta.url), "utf8"));
});

/** One log for each of the file's `count` programs. */
export async function logsOf(file: SourceFile, count: number): Promise<string[]> {
  const lines = await execute([...support, file]);
  // The report of a rejection that nobody handled comes late, in another program's log.
  const text = lines.filter((line) => !line.startsWith("unhandled ")).join("\n");
  const [before, ...logs] = text.split(/^program$/m);
  if (before) throw new Error(`${file.name} did not start: ${before}`);
  if (logs.length !== count) throw new Error(`${logs.length} of ${count} programs ran.`);
  return logs.map((log) => log.trim());
}

/** Whether the file reads a variable in its dead zone. A `finally` or a promise may hide that error. */
export async function readsDeadZone(file: SourceFile): Promise<boolean> {
  const lines = await execute([...support, file], { listsErrors: true });
  return lines.includes("thrown ReferenceError");
}

export type View = (log: string) => string;

const whole: View = (log) => log;
const withoutNames: View = (log) => log.replace(/<function [^>]*>/g, "<function>");
const withoutTicks: View = (log) => log.replace(/^@\d+ /gm, "");
const withoutEither: View = (log) => withoutNames(withoutTicks(log));

/** The ways to read a log, strictest first. A program is held to the strictest that the host passes. */
export function viewsOf({ lossy }: Pipeline): [View, ...View[]] {
  // SWC's minifier may write `return;` as `return void 0`, which an async generator awaits.
  if (lossy === "minifies") return [withoutEither];
  if (lossy === "lowers") return [withoutTicks, withoutEither];
  return [whole, withoutNames];
}

/** Whether the program does something that the pipeline is entitled to assume no program does. */
export function breaksAssumption(log: string, { lossy }: Pipeline): boolean {
  if (log.includes("not ours")) return true;
  // To a minifier, reading a variable or a member never throws, and JSX and `toString` have no effects.
  if (lossy === "minifies") return /ReferenceError|TypeError(?!:)|see (h|toString) /.test(log);
  // A `var` has no dead zone.
  return lossy === "lowers" && log.includes("ReferenceError");
}

export function firstDifference(expected: string, actual: string): string {
  const [left, right] = [expected.split("\n"), actual.split("\n")];
  const at = [...left, undefined].findIndex((line, index) => line !== right[index]);
  return `log line ${at + 1}\n  uncompiled: ${left[at]}\n  compiled:   ${right[at]}`;
}
