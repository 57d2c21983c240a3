// Under `report: true`, a build ends with how many sites compiled. Each module's count is stored
// with the host's own record of it, so that a module from the host's cache still counts.
import type { SiteRecord } from "../../../syntax/src/report.js";

export interface Tally {
  compiled: number;
  total: number;
}

export const tallyOf = (sites: SiteRecord[]): Tally => ({
  compiled: sites.filter((site) => site.compiled).length,
  total: sites.length,
});

export function sumOf(tallies: (Tally | undefined)[]): Tally {
  const sum = { compiled: 0, total: 0 };
  for (const tally of tallies) {
    sum.compiled += tally?.compiled ?? 0;
    sum.total += tally?.total ?? 0;
  }
  return sum;
}

export const summaryLine = ({ compiled, total }: Tally): string =>
  `rusty-enum: ${compiled} of ${total} ${total === 1 ? "site" : "sites"} compiled.`;
