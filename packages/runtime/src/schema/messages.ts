// The text of errors and issues. Whatever the input, it stays small and cannot reorder a log line.
import type { Issue } from "./types/standard.js";
import { kindOf } from "./walk.js";

export const refuse = (message: string): never => {
  throw new TypeError(message);
};

/** Throws for a key of `options` that is not among the `known`. */
export function checkOptions(options: object, known: string[], hint = ""): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) refuse(`Unknown option ${unknown}. Use ${known.join(", ")}${hint}`);
}

const mostListed = 20;
const longestName = 200;
const longestMessage = 2000;
const longestPath = 600;
const mostBytes = 900_000;

const clipped = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

export const quoted = (name: string): string => JSON.stringify(clipped(name, longestName));

export const listed = (names: string[]): string =>
  names.slice(0, mostListed).map(quoted).join(", ") +
  (names.length > mostListed ? ` and ${names.length - mostListed} more` : "");

/** A string as itself, and anything else by its kind. */
export const shown = (input: unknown): string =>
  typeof input === "string" ? quoted(input) : kindOf(input);

/** A newline stays, since some libraries' messages have several lines. */
export const printable = (text: string): string =>
  text.replace(
    /(?!\n)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const pathText = (path: readonly PropertyKey[]): string =>
  path.map((key) => quoted(String(key)).slice(1, -1)).join(".");

const clippedKey = (key: PropertyKey): PropertyKey =>
  typeof key === "string" ? clipped(key, longestName) : key;

/** As many of the issues as fit in a megabyte of JSON. */
export function trimmed(issues: Issue[]): Issue[] {
  const kept: Issue[] = [];
  let bytes = 0;
  for (const { message, path } of issues) {
    const issue = {
      message: printable(clipped(String(message), longestMessage)),
      path: path.slice(0, longestPath).map(clippedKey),
    };
    // In UTF-8, a code unit past ASCII takes three bytes at most.
    const json = JSON.stringify({ ...issue, path: issue.path.map(String) });
    bytes += json.replace(/[^ -~]/g, "...").length + 1;
    if (bytes > mostBytes) break;
    kept.push(issue);
  }
  return kept;
}
