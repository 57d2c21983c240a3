import type { Summary } from "../statistics.js";

export type Table = string[][];

/** About three significant digits, without exponents. */
export function figure(value: number): string {
  if (Number.isInteger(value) || value >= 100) return Math.round(value).toLocaleString("en");
  return value.toFixed(value >= 10 ? 1 : 2);
}

export function times(value: number): string {
  return value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3);
}

export function withSpread({ median, low, high }: Summary, upperBound = false): string {
  if (upperBound) return `< ${(Math.ceil(median * 100) / 100).toFixed(2)}`;
  return low === high ? times(median) : `${times(median)} (${times(low)}–${times(high)})`;
}

/** A Markdown table, padded so that it reads in a terminal too. The first row is the heading. */
export function renderTable([heading = [], ...body]: Table): string {
  const widths = heading.map((title, column) =>
    Math.max(3, title.length, ...body.map((row) => row[column]?.length ?? 0)),
  );
  const rule = widths.map((width) => "-".repeat(width));
  return [heading, rule, ...body]
    .map(
      (row) =>
        `| ${widths.map((width, column) => (row[column] ?? "").padEnd(width)).join(" | ")} |`,
    )
    .join("\n");
}
