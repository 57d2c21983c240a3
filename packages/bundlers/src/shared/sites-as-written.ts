// An adapter may see a module after other tools have rewritten it, often with no source map. A
// report has to point into the user's file, so it decides that file's sites once more.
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

function readIfThere(filename: string): string | undefined {
  try {
    return readFileSync(filename, "utf8");
  } catch {
    return undefined;
  }
}

/** Falls back on the sites seen for a virtual module, or where they are in a component's markup. */
export function sitesAsWritten(
  filename: string,
  options: Required<Options>,
  seen: { code: string; sites: SiteRecord[] },
): SiteRecord[] {
  const text = readIfThere(filename);
  if (text === undefined || text === seen.code) return seen.sites;
  const blocks = scriptBlocks[extname(filename)];
  const readings = blocks
    ? (["ts", "tsx"] as const).map((syntax) => ({ code: scriptsOnly(text, blocks), syntax }))
    : [{ code: text, syntax: undefined }];
  for (const { code, syntax } of readings) {
    const { sites } = compile(code, filename, { ...options, syntax });
    if (sites.some((site) => !site.compiled)) return sites;
  }
  return seen.sites;
}
