import * as t from "@babel/types";
import type { SourceFile } from "./program.js";
import { nodesOf } from "./syntax.js";

/** Rewrites each `match(x, {…})` as `x.match({…})`, so one fixture tries a hazard in both forms. */
export function inMethodForm(file: SourceFile): SourceFile {
  const edits = nodesOf(file).flatMap((node) => {
    if (!t.isCallExpression(node) || !t.isIdentifier(node.callee, { name: "match" })) return [];
    const [receiver, arms] = node.arguments;
    if (!t.isExpression(receiver) || !t.isObjectExpression(arms)) return [];
    // Parentheses around an argument lie outside its range, and the edits would cut them.
    if (receiver.extra?.parenthesized || arms.extra?.parenthesized) return [];
    const bare = ["Identifier", "CallExpression", "MemberExpression"].includes(receiver.type);
    return [
      { from: node.start, to: receiver.start, text: bare ? "" : "(" },
      { from: receiver.end, to: arms.start, text: bare ? ".match(" : ").match(" },
    ];
  });
  const code = edits
    .map(({ from, to, text }) => ({ from: Number(from), to: Number(to), text }))
    .sort((a, b) => b.from - a.from)
    .reduce((code, { from, to, text }) => code.slice(0, from) + text + code.slice(to), file.code);
  return { ...file, code };
}
