import type { SiteKind } from "./kinds.js";
import type { Reason } from "./reasons.js";

/** What happened to one site. Babel's result lists them in `metadata.rustyEnum.sites`. */
export interface SiteRecord {
  kind: SiteKind;
  /** Where the word that marks the site, such as `match`, stands, counted from 1. */
  line: number;
  column: number;
  compiled: boolean;
  /** Whether the compiled code checks its receiver and keeps the original call for others. */
  guarded: boolean;
  reason?: Reason;
  message?: string;
}

/** One line for each site that was left alone. */
export function reportLines(filename: string, sites: SiteRecord[]): string[] {
  return sites
    .filter((site) => !site.compiled)
    .map(
      ({ line, column, reason, message }) =>
        `rusty-enum: ${filename}:${line}:${column} left to the runtime (${reason}): ${message}`,
    );
}
