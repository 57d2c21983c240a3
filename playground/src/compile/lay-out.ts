// Babel and SWC print differently, and both put a conditional chain on one line. The page shows
// Prettier's layout of either, and carries the source map across token by token.
import type { types as t } from "@babel/core";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { diffArrays } from "diff";
import * as babelSyntax from "prettier/plugins/babel";
import * as estreePrinter from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { parseOutput } from "./babel.ts";
import { offsetsIn, spanOf } from "./locate.ts";
import type { MappedToken, RawOutput } from "./result.ts";

interface Token {
  type: unknown;
  value?: unknown;
  start: number;
  end: number;
  loc: { start: { line: number; column: number } };
}

/** Aligning is quadratic in the tokens that Prettier adds or drops. */
const maxTokenChanges = 2000;

export async function layOut(
  raw: RawOutput,
  source: string,
): Promise<{ code: string; tokens: MappedToken[] }> {
  const formatted = await format(raw.code, {
    parser: "babel",
    plugins: [babelSyntax, estreePrinter],
    printWidth: 72,
    quoteProps: "preserve",
    objectWrap: "collapse",
    embeddedLanguageFormatting: "off",
  });
  const rawTokens = tokensOf(raw.code);
  const code = separateStatements(formatted);
  const pairs = align(rawTokens, tokensOf(code));
  if (pairs) return { code, tokens: trace(pairs, raw.maps, source) };
  const unmoved = rawTokens.map((token): [Token, Token] => [token, token]);
  return { code: raw.code, tokens: trace(unmoved, raw.maps, source) };
}

/** Compilers drop blank lines. Only one-line statements of one kind stay together. */
function separateStatements(code: string): string {
  const { body } = parseOutput(code).program;
  const isTall = ({ loc }: t.Node): boolean => loc?.start.line !== loc?.end.line;
  let result = "";
  let copied = 0;
  for (const [index, statement] of body.entries()) {
    const next = body[index + 1];
    if (!next) break;
    const apart =
      statement.type !== next.type || isTall(statement) || isTall(next) || next.leadingComments;
    // After the last comment that starts on the statement's own line.
    const last = statement.trailingComments?.findLast(
      (comment) => comment.loc?.start.line === statement.loc?.end.line,
    );
    const lineEnd = spanOf(last ?? statement).to;
    if (!apart || code.startsWith("\n\n", lineEnd)) continue;
    result += `${code.slice(copied, lineEnd)}\n`;
    copied = lineEnd;
  }
  return result + code.slice(copied);
}

function tokensOf(code: string): Token[] {
  const tokens: Token[] = parseOutput(code).tokens ?? [];
  // A comment's type is a string. Source maps do not cover comments.
  return tokens.filter(({ type, start, end }) => typeof type !== "string" && start < end);
}

function align(before: Token[], after: Token[]): [Token, Token][] | undefined {
  const changes = diffArrays(before, after, {
    comparator: (a, b) => a.type === b.type && a.value === b.value,
    maxEditLength: maxTokenChanges,
  });
  if (!changes) return undefined;
  const pairs: [Token, Token][] = [];
  let next = 0;
  for (const { added, removed, value } of changes) {
    if (added) continue;
    for (const token of value) {
      const original = before[next++];
      if (original && !removed) pairs.push([original, token]);
    }
  }
  return pairs;
}

function trace(pairs: [Token, Token][], maps: string[], source: string): MappedToken[] {
  const lastPassFirst = maps.map((map) => new TraceMap(map)).reverse();
  const offsetAt = offsetsIn(source);
  return pairs.flatMap(([printed, shown]) => {
    let position = printed.loc.start;
    for (const map of lastPassFirst) {
      const earlier = originalPositionFor(map, position);
      if (earlier.line === null) return [];
      position = earlier;
    }
    return { from: shown.start, to: shown.end, origin: offsetAt(position.line, position.column) };
  });
}
