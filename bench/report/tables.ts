import { speedWork } from "../programs/catalog.js";
import { contenderNamed, contenders } from "../programs/contenders.js";
import type { Comparison, Run, SectionName } from "../results.js";
import { comparisonsOf } from "../results.js";
import { ratio, summarize } from "../statistics.js";
import { figure, renderTable, type Table, withSpread } from "./format.js";
import { targetTable } from "./targets.js";

function amount({ samples, unit, baselineStopped }: Comparison, name: string): string {
  const prefix = baselineStopped && name === Object.keys(samples)[0] ? "stopped at " : "";
  return `${prefix}${figure(summarize(samples[name] ?? []).median)} ${unit}`;
}

function relative({ samples, baselineStopped }: Comparison, name: string): string {
  return withSpread(ratio(samples[name] ?? [], Object.values(samples)[0] ?? []), baselineStopped);
}

/** One comparison in full, for the terminal. */
export function detailTable(comparison: Comparison): Table {
  return [
    [`${comparison.work}, ${comparison.host}`, "Median", "Ratio (quartiles)"],
    ...Object.keys(comparison.samples).map((name, index) => [
      name,
      amount(comparison, name),
      index === 0 ? "" : relative(comparison, name),
    ]),
  ];
}

/** Contenders down the side, and a column for each comparison. */
function grid(
  columns: Comparison[],
  heading: (column: Comparison) => string,
  cell: (column: Comparison, name: string) => string,
): Table {
  const present = contenders.filter(({ name }) => columns.some(({ samples }) => name in samples));
  return [
    ["Contender", ...columns.map(heading)],
    ...present.map(({ name, label }) => [
      label,
      ...columns.map((column) => (name in column.samples ? cell(column, name) : "")),
    ]),
  ];
}

function speedCell(column: Comparison, name: string): string {
  return contenderNamed(name)?.role === "baseline" ? amount(column, name) : relative(column, name);
}

function toolTable(comparisons: Comparison[]): Table {
  const rows = comparisons.flatMap((comparison) => {
    const [baseline = "", ...others] = Object.keys(comparison.samples);
    return others.map((name) => [
      comparison.host,
      comparison.work,
      `${baseline}: ${amount(comparison, baseline)}`,
      `${name}: ${amount(comparison, name)}`,
      relative(comparison, name),
    ]);
  });
  return [["Tool", "Work", "Baseline", "Measured", "Ratio"], ...rows];
}

/** The results as part of a Markdown page. */
export function markdown(runs: Run[]): string {
  const comparisons = comparisonsOf(runs);
  const within = (...sections: SectionName[]) =>
    comparisons.filter(({ section }) => sections.includes(section));
  const parts = [
    runs.map(({ date, machine, command }) => `- \`${command}\`, ${date}, ${machine}`).join("\n"),
    "## Targets",
    renderTable(targetTable(comparisons, true)),
  ];

  if (within("speed").length > 0) {
    parts.push(
      "## Speed",
      "The first row is the time of one operation. The others are multiples of it: the median, with the quartiles in brackets.",
    );
  }
  for (const { name, description } of speedWork) {
    const columns = within("speed").filter(({ work }) => work === name);
    if (columns.length === 0) continue;
    parts.push(
      `### \`${name}\`: ${description}`,
      renderTable(grid(columns, ({ host }) => host, speedCell)),
    );
  }

  for (const host of new Set(within("memory").map((one) => one.host))) {
    const columns = within("memory").filter((one) => one.host === host);
    const heading = ({ work }: Comparison) => work.replaceAll("-", " ");
    parts.push(`## Bytes per value, ${host}`, renderTable(grid(columns, heading, amount)));
  }

  const tools = within("bundle", "vite", "next", "scaling", "types", "lint", "generate");
  if (tools.length > 0)
    parts.push("## Bundles, builds and type checks", renderTable(toolTable(tools)));
  return parts.join("\n\n");
}
