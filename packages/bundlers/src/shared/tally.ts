// Under `report: true`, a build ends with how many sites compiled. Each module's tally is stored
// with the host's own record of it, so that a module from the host's cache still counts.
import { type SiteRecord, summaryLine } from "../../../syntax/src/report.js";

export type Tally = Pick<SiteRecord, "compiled">[];

export const tallyOf = (sites: SiteRecord[]): Tally => sites.map(({ compiled }) => ({ compiled }));

/** Nothing for a build with no site, as most workers are. */
export function summaryOf(tallies: (Tally | undefined)[]): string | undefined {
  const sites = tallies.flatMap((tally) => tally ?? []);
  return sites.length > 0 ? summaryLine(sites) : undefined;
}
