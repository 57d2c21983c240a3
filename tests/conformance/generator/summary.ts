import type { Campaign } from "./campaign.js";

const headings = [
  "Pipeline",
  "programs",
  "agree",
  "as host",
  "host wrong",
  "assumption",
  "faults",
  "per CPU-s",
];

function table(rows: (string | number)[][]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => `${row[column]}`.length));
  const pad = (cell: string | number, column: number): string =>
    column === 0 ? `${cell}`.padEnd(width(0)) : `${cell}`.padStart(width(column));
  return rows.map((row) => row.map(pad).join("  "));
}

const rate = (tally: { programs: number; cpuSeconds: number }): number =>
  tally.cpuSeconds > 0 ? Math.round(tally.programs / tally.cpuSeconds) : 0;

export function summaryOf({ tallies, reference, sites }: Campaign): string {
  const rows = [...tallies].map(([{ name }, tally]) => {
    const { programs, agree, followHost, hostIsWrong, breakAssumption, faults } = tally;
    return [name, programs, agree, followHost, hostIsWrong, breakAssumption, faults, rate(tally)];
  });
  const kinds = Object.entries(sites).map(
    ([kind, { written, compiled }]) => `${kind} ${compiled} of ${written}`,
  );
  return [
    ...table([headings, ...rows]),
    `Uncompiled: ${reference.finished} of ${reference.programs} ran to their end, ${rate(reference)} per CPU-second.`,
    `Sites compiled: ${kinds.sort().join(", ")}.`,
  ].join("\n");
}
