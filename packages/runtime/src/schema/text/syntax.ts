// Finds the fault in text that `JSON.parse` refused. Engines' own messages differ, and some give no place.
import { printable, quoted } from "../messages.js";
import type { Issue } from "../types/standard.js";

const space = /[ \t\n\r]*/y;
const digits = /\d+/y;
const word = /true|false|null/y;
const unescaped = /[ !#-[\]-\uffff]*/y;
const escapeCode = /["\\/bfnrt]|u[\da-fA-F]{4}/y;

/** The offset of the first fault, and what should stand there. It loops, so any depth is safe. */
function findFault(text: string): [offset: number, expected: string] {
  let offset = 0;
  const take = (token: RegExp | string): boolean => {
    if (typeof token === "string") return text[offset] === token && !!++offset;
    token.lastIndex = offset;
    if (!token.test(text)) return false;
    offset = token.lastIndex;
    return true;
  };
  const takeNext = (token: RegExp | string): boolean => take(space) && take(token);

  // Each of these gives what it missed, if anything.
  const restOfString = (): string | undefined => {
    while (take(unescaped) && take("\\")) if (!take(escapeCode)) return "a valid escape";
    return take('"') ? undefined : "the end of the string";
  };
  const key = (): string | undefined =>
    takeNext('"') ? (restOfString() ?? (takeNext(":") ? undefined : '":"')) : "a key in quotes";
  const scalar = (): string | undefined => {
    if (take('"')) return restOfString();
    if (take(word)) return;
    const isNegative = take("-");
    if (!take("0") && !take(digits)) return isNegative ? "a digit" : "a value";
    if ((take(".") && !take(digits)) || (take(/[eE][+-]?/y) && !take(digits))) return "a digit";
  };

  const closers: string[] = [];
  for (;;) {
    const missedKey = closers.at(-1) === "}" && key();
    if (missedKey) return [offset, missedKey];
    const opened = takeNext("[") ? "]" : take("{") && "}";
    if (opened && !takeNext(opened)) {
      closers.push(opened);
      continue;
    }
    const missedValue = !opened && scalar();
    if (missedValue) return [offset, missedValue];
    while (closers.length && takeNext(closers.at(-1) as string)) closers.pop();
    take(space);
    if (!closers.length) return [offset, "the end of the text"];
    if (!take(",")) return [offset, `"," or "${closers.at(-1)}"`];
  }
}

function nameOf(code: number | undefined): string {
  if (code === undefined) return "the end of the text";
  if (code === 0xfeff) return "a byte order mark";
  const character = printable(quoted(String.fromCodePoint(code)));
  // A curly quote or a no-break space looks like what it should have been.
  const number = code.toString(16).toUpperCase().padStart(4, "0");
  return code < 0x80 ? character : `${character} (U+${number})`;
}

export function syntaxIssue(text: string): Issue {
  const [offset, expected] = findFault(text);
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  const column = offset - lineStart + 1;
  const got = nameOf(text.codePointAt(offset));
  return {
    message: `Invalid JSON at line ${line}, column ${column}: expected ${expected}, got ${got}`,
    path: [],
    position: { offset, line, column },
  };
}
