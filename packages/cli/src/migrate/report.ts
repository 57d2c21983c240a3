// What the command prints.
import { relative } from "node:path";
import { structuredPatch } from "diff";
import { printable } from "../printable.js";
import { differences } from "./differences.js";
import type { FilePlan, Plan } from "./plan.js";
import type { Library } from "./site.js";

export const shown = (path: string): string => printable(relative(process.cwd(), path));

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export const isChanged = ({ file, text }: FilePlan): boolean => text !== file.text;

export function diffOf({ file, text }: FilePlan): string {
  const [before = "", after = ""] = [file.text, text].map((each) => each.replace(/\r\n?/g, "\n"));
  const lines = structuredPatch("", "", before, after, "", "", { context: 2 }).hunks.flatMap(
    (hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines.map((line) => line.split("\t").map(printable).join("\t")),
    ],
  );
  return [`--- ${shown(file.path)}`, `+++ ${shown(file.path)}`, ...lines].join("\n");
}

/** A run of fewer files is over too soon to need progress. */
const manyFiles = 50;

/** Rewrites one line on a terminal. A log gets a line for each tenth. */
export function showProgress(done: number, total: number): void {
  if (total < manyFiles) return;
  const line = `Converting: ${done} of ${total} files`;
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${done < total ? line : ""}`);
  else if (done % Math.ceil(total / 10) === 0) console.error(line);
}

function countsOf(library: Library, files: FilePlan[]): string[] {
  const outcomes = files
    .flatMap((each) => each.outcomes)
    .filter((each) => each.library === library);
  const left = outcomes.filter(({ reason }) => reason).length;
  const heldBack =
    library === "neverthrow" ? files.reduce((sum, each) => sum + each.heldBack, 0) : 0;
  const total = outcomes.length + heldBack;
  if (total === 0) return [];
  const counts = `${library}: ${outcomes.length - left} of ${counted(total, "site")} converted, ${left} left`;
  if (heldBack === 0) return [`${counts}.`];
  return [
    `${counts}, ${heldBack} held back.`,
    "  Results cross files, so the sites linked to one that is left wait for it. Mend it by hand and run again,",
    "  or pass --partial to convert them now: the program may then fail until you have mended the rest.",
  ];
}

const listed = (title: string, items: string[]): string[] =>
  items.length > 0 ? [title, ...items.map((item) => `  ${item}`), ""] : [];

const mostOutside = 10;

/** `written` is how many files were changed, if that was asked for. */
export function summaryOf({ files, outside }: Plan, written: number | undefined): string {
  const left = files.flatMap(({ file, fault, outcomes }) => [
    ...(fault ? [`${shown(file.path)}: ${printable(fault)}`] : []),
    ...outcomes.flatMap(({ line, reason }) =>
      reason ? `${shown(file.path)}:${line}: ${printable(reason)}` : [],
    ),
  ]);
  const accepted = new Set(files.flatMap((each) => [...each.accepted]));
  const more = outside.length > mostOutside ? [`and ${outside.length - mostOutside} more`] : [];
  const counts = [...countsOf("ts-pattern", files), ...countsOf("neverthrow", files)];
  const changed = files.filter(isChanged).length;
  const ending =
    changed === 0
      ? "No file changes."
      : written === undefined
        ? `${counted(changed, "file")} would change. Pass --write to change them.`
        : `${counted(written, "file")} changed. Add rusty-enum to your dependencies if it is not there, then run your formatter and tsc.`;
  return [
    ...listed(
      "Differences accepted on purpose:",
      Object.entries(differences).flatMap(([name, text]) =>
        accepted.has(name as keyof typeof differences) ? text : [],
      ),
    ),
    ...listed("Left as it was:", left),
    ...listed(
      "The paths cover only part of the project. Results cross files, and the two libraries' do not mix.\nThese files use neverthrow too, so convert them in the same run:",
      [...outside.slice(0, mostOutside).map(shown), ...more],
    ),
    ...(counts.length > 0 || left.length > 0
      ? counts
      : ["No use of ts-pattern or neverthrow was found."]),
    ending,
  ].join("\n");
}
