// Runs a file of programs.
import { readFileSync } from "node:fs";
import { execute } from "../../harness/execute.js";
import { type SourceFile, sourceFile } from "../../harness/program.js";

const support = ["effects", "outcomes", "data", "impostors"].map((topic) => {
  const name = `${topic}.script.js`;
  return sourceFile(name, readFileSync(new URL(`../support/${name}`, import.meta.url), "utf8"));
});

/** One log for each of the file's `count` programs. */
export async function logsOf(
  file: SourceFile,
  count: number,
  marksErrors = false,
): Promise<string[]> {
  const lines = await execute([...support, file], { marksErrors });
  // The report of a rejection that nobody handled comes late, in another program's log.
  const text = lines.filter((line) => !line.startsWith("unhandled ")).join("\n");
  const [before, ...logs] = text.split(/^program$/m);
  if (before) throw new Error(`${file.name} did not start: ${before}`);
  if (logs.length !== count) throw new Error(`${logs.length} of ${count} programs ran.`);
  return logs.map((log) => log.trim());
}
