import * as t from "@babel/types";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Output } from "./compilers.js";
import type { SourceFile } from "./program.js";
import { nodesOf } from "./syntax.js";

/** Statements and calls that the compilers never write, so each must come from the user. */
function landmarks(file: SourceFile): t.SourceLocation["start"][] {
  return nodesOf(file).flatMap((node) => {
    const isLog = t.isCallExpression(node) && t.isIdentifier(node.callee, { name: "log" });
    return (isLog || t.isTryStatement(node)) && node.loc ? node.loc.start : [];
  });
}

/** The input's landmarks, as `line:column`, to which no landmark of the output maps back. */
export function unmappedLandmarks(input: SourceFile, output: Output): string[] {
  if (!output.map) throw new Error(`${input.name} came back without a source map.`);
  const map = new TraceMap(output.map);
  const label = ({ line, column }: { line: number | null; column: number | null }) =>
    `${line}:${column}`;
  const reached = new Set(landmarks(output).map((at) => label(originalPositionFor(map, at))));
  return landmarks(input)
    .map(label)
    .filter((position) => !reached.has(position));
}
