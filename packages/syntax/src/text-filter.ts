// Cheap looks at a file's text, so that most files are never parsed. The patterns use no
// look-around, because Rolldown and Turbopack run them with Rust's regular expressions.

import { methodWords, siteWords } from "./kinds.js";
import type { Options } from "./options.js";

const anyOf = (words: readonly string[]): string =>
  `(?:${words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|")})`;

const gap = String.raw`\s|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/|//.*\n`;
const typeArguments = "(?:<[^;]{0,500}?>)?";

/** `.match({`, but not `text.match(/…/)`. */
const methodCall = String.raw`\b${anyOf(methodWords)}(?:${gap}|[)!]|\?\.)*${typeArguments}\((?:${gap}|\()*\{`;

/** Every file with a site has one of these words. */
export const siteWord: RegExp = new RegExp(String.raw`\b${anyOf(siteWords)}\b`);

/** Every file with a site matches this too: it names the runtime, or calls a method like ours. */
export function siteHint({ methods, importSources = [], report }: Options): RegExp {
  const runtime = anyOf(["rusty-enum", ...importSources]);
  return new RegExp(methods === "skip" && !report ? runtime : `${runtime}|${methodCall}`);
}

export function mayHoldSite(code: string, options: Options): boolean {
  return siteWord.test(code) && siteHint(options).test(code);
}
