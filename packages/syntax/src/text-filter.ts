// Cheap looks at a file's text, so that most files are never parsed. A file let through in vain
// costs one parse, and one held back is never heard of, so each pattern errs towards the first.
// They use no look-around, because Rolldown and Turbopack run them with Rust's regular expressions.

import { functionWords, methodWords, siteWords } from "./kinds.js";
import type { Options } from "./options.js";

const anyOf = (words: readonly string[]): string =>
  `(?:${words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|")})`;

const lineEnds = String.raw`\n\r\u2028\u2029`;
const lineComment = `//[^${lineEnds}]*[${lineEnds}]`;
const blockComment = String.raw`/\*[^*]*\*+(?:[^*/][^*]*\*+)*/`;
/** Rust's `\s` lacks the byte order mark. */
const gap = String.raw`[\s\uFEFF]|${blockComment}|${lineComment}`;

/** No pattern can tell where a type ends, so its start has to do. `</p>` starts none. */
const startOfType = String.raw`<[^/]|</[*/]|as\b|satisfies\b`;

/** `.match({`, but not `text.match(/…/)`. */
const methodCall = String.raw`\b${anyOf(methodWords)}\b(?:${gap}|[)!]|\?\.)*(?:${startOfType}|\((?:${gap}|\()*[{<])`;

/** One of our functions' names in a list of imports, or called with no literal text or RegExp. */
const functionUse = String.raw`\b${anyOf(functionWords)}\b(?:${gap})*(?:[,:}]|${startOfType}|\((?:[^/"']|/[*/]))`;

/** `\u006datch` is `match`. */
const escapedLetter = String.raw`\\u(?:00|\{0*)[4-7][0-9a-fA-F]`;

/** Every file with a site has one of these words. */
export const siteWord: RegExp = new RegExp(String.raw`\b${anyOf(siteWords)}\b|${escapedLetter}`);

/**
 * Every file with a site matches this too: it names the runtime, or calls a method like ours.
 * A report also tells of calls that are never compiled, such as those imported through a barrel.
 */
export function siteHint({ methods, importSources = [], report }: Options): RegExp {
  const hints = [anyOf(["rusty-enum", ...importSources])];
  if (methods !== "skip" || report) hints.push(methodCall, escapedLetter);
  if (report) hints.push(functionUse);
  return new RegExp(hints.join("|"));
}

export function mayHoldSite(code: string, options: Options): boolean {
  return siteWord.test(code) && siteHint(options).test(code);
}
