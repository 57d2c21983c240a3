import * as t from "@babel/types";
import type { SourceFile } from "./program.js";
import { nodesOf } from "./syntax.js";
import type { OutputWithSites } from "./tools/tool.js";

function statementsIn(node: t.Node): t.Statement[] {
  if (t.isSwitchCase(node)) return node.consequent;
  return t.isBlock(node) || t.isStaticBlock(node) ? node.body : [];
}

/** The statements that stand in a list, outermost first. */
export const listedStatements = (file: SourceFile): t.Statement[] =>
  nodesOf(file).flatMap(statementsIn);

function holds({ loc }: t.Node, { line, column }: { line: number; column: number }): boolean {
  const from = (at: { line: number; column: number }) => at.line - line || at.column + 1 - column;
  return !!loc && from(loc.start) <= 0 && from(loc.end) > 0;
}

/** The import that the compiler's own has been put after, if it has added one. */
function extendedImport(statements: t.Statement[], { code }: SourceFile): t.Statement[] {
  if (!/^\s*import \{ \$\w+ as _\w+.* from "rusty-enum";/m.test(code)) return [];
  const imports = statements.filter((statement) => t.isImportDeclaration(statement));
  return imports
    .filter(({ source, importKind }) => source.value === "rusty-enum" && importKind !== "type")
    .slice(0, 1);
}

/** The text between the statements that hold a compiled site. */
function gaps(input: SourceFile, output: OutputWithSites): string[] {
  const statements = listedStatements(input);
  const rewritten = output.sites
    .filter((site) => site.compiled)
    .flatMap((site) => statements.findLast((statement) => holds(statement, site)) ?? [])
    .concat(extendedImport(statements, output))
    .sort((a, b) => Number(a.start) - Number(b.start));
  const texts: string[] = [];
  let from = 0;
  for (const { start, end } of rewritten) {
    if (Number(start) >= from) texts.push(input.code.slice(from, Number(start)));
    from = Math.max(from, Number(end));
  }
  return [...texts, input.code.slice(from)];
}

/** The first stretch of text outside the rewritten statements that did not come out byte for byte. */
export function alteredText(input: SourceFile, output: OutputWithSites): string | undefined {
  const texts = gaps(input, output);
  let from = 0;
  for (const [index, text] of texts.entries()) {
    const isLast = index === texts.length - 1;
    const at = isLast ? output.code.length - text.length : output.code.indexOf(text, from);
    if (at < from || (index === 0 && at > 0) || !output.code.startsWith(text, at)) return text;
    from = at + text.length;
  }
  return undefined;
}
