type Part = "summary" | "results";

const markersOf = (part: Part) => [`<!-- ${part}:start -->`, `<!-- ${part}:end -->`] as const;

export const emptyPage: string = `# Benchmarks\n\n${[...markersOf("summary"), ...markersOf("results")].join("\n")}\n`;

/** Replaces what stands between a part's markers, and keeps the prose around them. */
export function withResults(page: string, results: string, part: Part = "results"): string {
  const [start, end] = markersOf(part);
  const from = page.indexOf(start);
  const to = page.indexOf(end, from);
  if (from < 0 || to < 0) {
    throw new Error(`The Markdown page needs the lines ${start} and ${end} where the tables go.`);
  }
  return `${page.slice(0, from)}${start}\n\n${results}\n\n${page.slice(to)}`;
}
