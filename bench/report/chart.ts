import { contenders } from "../programs/contenders.js";
import type { Comparison } from "../results.js";
import { ratio } from "../statistics.js";
import { times } from "./format.js";

const charted = "match-5";
const labelWidth = 285;
const panelWidth = 210;
const barSpace = 150;
const rowHeight = 24;
const top = 84;
// Beyond this, one slow contender would shrink the other bars to nothing.
const longestBar = 12;

// The chart paints its own background, so it is legible even on a page of the other theme.
const style = `
  svg { font: 13px system-ui, sans-serif; }
  .page { fill: #fff; } text { fill: #1f2328; } .quiet { fill: #59636e; } line { stroke: #1f2328; }
  .compiled { fill: #c2410c; } .uncompiled { fill: #eda572; } .other { fill: #9aa4af; }
  @media (prefers-color-scheme: dark) {
    .page { fill: #0d1117; } text { fill: #e6edf3; } .quiet { fill: #9198a1; } line { stroke: #e6edf3; }
    .compiled { fill: #fb923c; } .uncompiled { fill: #a15c2b; } .other { fill: #59636e; }
  }`;

/** Bars of the five-variant match, a panel for each engine, all on one linear scale. */
export function chart(comparisons: Comparison[]): string {
  const panels = comparisons.filter(({ section, work }) => section === "speed" && work === charted);
  if (panels.length === 0) throw new Error(`The chart needs results for --work ${charted}.`);
  const rows = contenders.filter(
    ({ name, role }) => role !== "control" && panels.some(({ samples }) => name in samples),
  );
  const summaries = panels.map(({ samples }) =>
    rows.map(({ name }) => samples[name] && ratio(samples[name], samples.plain ?? [])),
  );
  const highest = Math.max(...summaries.flat().map((summary) => summary?.high ?? 0));
  const longest = Math.min(highest, longestBar);
  const length = (value: number) => Math.round(Math.min(value / longest, 1) * barSpace);
  const middle = (row: number) => top + row * rowHeight + rowHeight / 2;

  const marks = panels.flatMap(({ host }, panel) => [
    `<g transform="translate(${labelWidth + panel * panelWidth})">`,
    `<text y="${top - 8}" font-weight="600">${host}</text>`,
    ...rows.flatMap(({ role }, row) => {
      const summary = summaries[panel]?.[row];
      if (!summary) return [];
      const { median, low, high } = summary;
      const y = middle(row);
      const color = role === "compiled" || role === "uncompiled" ? role : "other";
      return [
        median > longest
          ? `<path class="${color}" d="M0 ${y - 8}h${barSpace - 8}l8 8l-8 8H0z"/>`
          : `<rect class="${color}" y="${y - 8}" width="${length(median)}" height="16"/>`,
        `<line x1="${length(low)}" x2="${length(high)}" y1="${y}" y2="${y}"/>`,
        `<text x="${length(high)}" dx="6" y="${y + 4}">${times(median)}×</text>`,
      ];
    }),
    "</g>",
  ]);

  const width = Math.max(580, labelWidth + panels.length * panelWidth);
  const height = top + rows.length * rowHeight + 16;
  const title = "Time per match, relative to a hand-written switch";
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${title}</title>
<style>${style}
</style>
<rect class="page" width="${width}" height="${height}" rx="8"/>
<text x="16" y="28" font-size="16" font-weight="600">${title}</text>
<text class="quiet" x="16" y="48">Five shuffled variants; medians and quartiles. A pointed bar runs off the scale.</text>
${rows.map(({ label }, row) => `<text x="16" y="${middle(row) + 4}">${label}</text>`).join("\n")}
${marks.join("\n")}
</svg>
`;
}
