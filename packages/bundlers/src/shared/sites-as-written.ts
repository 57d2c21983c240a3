// An adapter may see a module after other tools have rewritten it, often with no source map. A
// warning has to point into the user's file, so it decides that file's sites once more.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Options } from "../../../syntax/src/options.js";
import type { SiteRecord } from "../../../syntax/src/report.js";
import { compile } from "../compiler.js";

const scriptTags = /(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([\s\S]*?)<\/script>/g;
const frontmatter = /^(\s*---)([\s\S]*?)\n---/g;

/** Where a component keeps its scripts: each match is an opening mark, then the script. */
const scriptBlocks: Record<string, RegExp> = {
  ".vue": scriptTags,
  ".svelte": scriptTags,
  ".astro": frontmatter,
};

/** Blanks all of a component but its scripts, so that lines and columns stay. */
function scriptsOnly(component: string, blocks: RegExp): string {
  const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");
  let scripts = "";
  for (const { index, 1: mark = "", 2: script } of component.matchAll(blocks)) {
    scripts += `${blank(component.slice(scripts.length, index + mark.length - 1))};${script}`;
  }
  return scripts;
}

export function readIfThere(filename: string): string | undefined {
  try {
    return readFileSync(filename, "utf8");
  } catch {
    return undefined;
  }
}

/** All that a report says of a site, but for its place. */
const findingOf = ({ kind, reason, keptArms, warnings }: SiteRecord): string =>
  JSON.stringify([kind, reason, keptArms?.map((arm) => arm.reason), warnings?.length]);

/** The sites of `seen` that have no counterpart in `written`. */
function othersThan(written: SiteRecord[], seen: SiteRecord[]): SiteRecord[] {
  const unpaired = written.map(findingOf);
  return seen.filter((site) => {
    const index = unpaired.indexOf(findingOf(site));
    if (index >= 0) unpaired.splice(index, 1);
    return index < 0;
  });
}

interface Seen {
  filename: string;
  /** The file's own text. */
  written: string;
  /** What the adapter was given, and its sites. */
  code: string;
  sites: SiteRecord[];
}

/** The sites to tell of. Those in a component's markup keep their places in the code seen. */
export function sitesAsWritten(
  { filename, written: text, ...seen }: Seen,
  options: Required<Options>,
  isNotable: (site: SiteRecord) => boolean,
): SiteRecord[] {
  const notable = seen.sites.filter(isNotable);
  if (text === seen.code) return notable;
  const blocks = scriptBlocks[extname(filename)];
  const readings = blocks
    ? (["ts", "tsx"] as const).map((syntax) => ({ code: scriptsOnly(text, blocks), syntax }))
    : [{ code: text, syntax: undefined }];
  for (const { code, syntax } of readings) {
    const written = compile(code, filename, { ...options, syntax }).sites.filter(isNotable);
    if (written.length > 0) return blocks ? [...written, ...othersThan(written, notable)] : written;
  }
  return notable;
}
