import type { SiteKind } from "./kinds.js";
import type { Explanation, KeptReason, Reason } from "./reasons.js";

/** Counted from 1. */
export interface Place {
  line: number;
  column: number;
}

/** An arm that is called in place rather than inlined. */
export interface KeptArm extends Place, Explanation {
  reason: KeptReason;
}

/** An arm that can never be reached. The message names the arms that hide it. */
export interface ArmWarning extends Place {
  message: string;
}

/**
 * What happened to one site, at the word that marks it, such as `match`. Babel's result lists these
 * in `metadata.rustyEnum.sites`.
 */
export interface SiteRecord extends Place, Partial<Explanation> {
  kind: SiteKind;
  compiled: boolean;
  /** Whether the compiled code checks its receiver and keeps the original call for others. */
  guarded: boolean;
  reason?: Reason;
  keptArms?: KeptArm[];
  warnings?: ArmWarning[];
}

function lineAt(filename: string, { line, column }: Place, text: string): string {
  return `rusty-enum: ${filename}:${line}:${column} ${text}`;
}

function explain(what: string, { reason, message, remedy }: SiteRecord | KeptArm): string {
  return `${what} (${reason}): ${message}. To change that, ${remedy}.`;
}

const maxKeysNamed = 3;

/** For an arm that the arms with the keys `hiddenBy` cover. The keys stay on one line, as text. */
export function unreachableMessage(key: string, hiddenBy: string[]): string {
  const named = hiddenBy.slice(0, maxKeysNamed).map((one) => JSON.stringify(one));
  const more = hiddenBy.length > maxKeysNamed ? ` and ${hiddenBy.length - maxKeysNamed} more` : "";
  return `the arm ${JSON.stringify(key)} can never be reached: it is hidden by ${named.join(", ")}${more}.`;
}

/** What is printed whatever `report` says. */
export function warningLines(filename: string, sites: SiteRecord[]): string[] {
  return sites.flatMap(({ warnings = [] }) =>
    warnings.map((warning) => lineAt(filename, warning, warning.message)),
  );
}

/** One line for each site that was left alone, and for each arm that stays a function. */
export function reportLines(filename: string, sites: SiteRecord[]): string[] {
  return sites.flatMap((site) =>
    site.compiled
      ? (site.keptArms ?? []).map((arm) =>
          lineAt(filename, arm, explain("this arm stays a function", arm)),
        )
      : lineAt(filename, site, explain("left to the runtime", site)),
  );
}

/** The last line of a report. A plugin that sees one file at a time names the file. */
export function summaryLine(sites: Pick<SiteRecord, "compiled">[], filename?: string): string {
  const compiled = sites.filter((site) => site.compiled).length;
  const count = `${compiled} of ${sites.length} ${sites.length === 1 ? "site" : "sites"} compiled`;
  return `rusty-enum: ${count}${filename ? ` in ${filename}` : ""}.`;
}
