const start = "<!-- results:start -->";
const end = "<!-- results:end -->";

export const emptyPage: string = `# Benchmarks\n\n${start}\n${end}\n`;

/** Replaces what stands between the markers, and keeps the prose around them. */
export function withResults(page: string, results: string): string {
  const from = page.indexOf(start);
  const to = page.indexOf(end, from);
  if (from < 0 || to < 0) {
    throw new Error(`The Markdown page needs the lines ${start} and ${end} where the tables go.`);
  }
  return `${page.slice(0, from)}${start}\n\n${results}\n\n${page.slice(to)}`;
}
