import type { types as t } from "@babel/core";
import { packages } from "@babel/standalone";
import type { SiteRecord } from "rusty-enum/babel";
import type { Note, Site, Span } from "./result.ts";

const { types } = packages;

export function spanOf(node: { start?: number | null; end?: number | null }): Span {
  return { from: node.start ?? 0, to: node.end ?? 0 };
}

/** Turns a 1-based line and a 0-based column into an offset, counting lines as JavaScript does. */
export function offsetsIn(text: string): (line: number, column: number) => number {
  const breaks = text.matchAll(/\r\n|[\n\r\u2028\u2029]/g);
  const starts = [0, ...Array.from(breaks, (found) => found.index + found[0].length)];
  return (line, column) => Math.min((starts[line - 1] ?? text.length) + column, text.length);
}

/** Finds each site's call in the source, and the arms of those calls. */
export function locateSites(
  source: string,
  ast: t.File,
  records: SiteRecord[],
): { sites: Site[]; arms: Span[] } {
  const calls = new Map<number, { call: Call; word: t.Node }>();
  types.traverseFast(ast, (node) => {
    if (node.type !== "CallExpression" && node.type !== "OptionalCallExpression") return;
    const callee = unwrap(node.callee);
    const word = "property" in callee ? callee.property : callee;
    calls.set(spanOf(word).from, { call: node, word });
  });

  const offsetAt = offsetsIn(source);
  const sites: Site[] = [];
  const arms: Span[] = [];
  for (const record of records) {
    const from = offsetAt(record.line, record.column - 1);
    const found = calls.get(from);
    const to = found ? spanOf(found.word).to : from;
    const callee = source.slice(found ? spanOf(found.call.callee).from : from, to);
    const own = found ? armsOf(found.call, record) : [];
    sites.push({
      ...record,
      from,
      to,
      callee: shorten(callee),
      notes: notesOf(record, own, offsetAt),
    });
    arms.push(...own.map(spanOf));
  }
  return { sites, arms };
}

type Call = t.CallExpression | t.OptionalCallExpression;

function notesOf(
  { warnings = [], keptArms = [] }: SiteRecord,
  arms: t.Node[],
  offsetAt: (line: number, column: number) => number,
): Note[] {
  const kept = keptArms.map(({ message, remedy, ...place }) => ({
    ...place,
    message: `this arm stays a function: ${message}. To change that, ${remedy}.`,
  }));
  return [...warnings, ...kept].map(({ line, column, message }, index) => {
    const from = offsetAt(line, column - 1);
    const arm = arms.find(({ start }) => start === from);
    const to = arm && "key" in arm ? spanOf(arm.key).to : from + 1;
    return { from, to, line, column, message, isWarning: index < warnings.length };
  });
}

/** A site takes its code last, or before its constants: an object of arms, a generator or a function. */
function armsOf(call: Call, { kind, compiled }: SiteRecord): t.Node[] {
  const last = call.arguments.at(kind === "matchPattern" ? 1 : -1);
  if (!last) return [];
  const code = unwrap(last);
  if (code.type === "ObjectExpression") return code.properties;
  if (code.type === "FunctionExpression" && code.generator) return statementsIn(code.body);
  return compiled ? [last] : [];
}

function statementsIn(body: t.BlockStatement): t.Node[] {
  const statements: t.Node[] = [];
  types.traverseFast(body, (node) => {
    if (types.isStatement(node) && node.type !== "BlockStatement") statements.push(node);
  });
  return statements;
}

function unwrap(node: t.Node): t.Node {
  return node.type.startsWith("TS") && "expression" in node && typeof node.expression === "object"
    ? unwrap(node.expression)
    : node;
}

function shorten(callee: string): string {
  const oneLine = callee.replace(/\s*\n\s*/g, "");
  return oneLine.length > 28 ? `…${oneLine.slice(-27)}` : oneLine;
}
