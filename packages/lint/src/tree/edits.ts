// Edits that keep the layout and the comments around them.
import type { Edit, SourceCode } from "./context.js";
import { freshName, isIdentifier, variableNamed } from "./names.js";
import { fixedName, type Node, type NodeOf } from "./nodes.js";

export const replace = (node: { range: [number, number] }, text: string): Edit => ({
  range: node.range,
  text,
});

export const insert = (at: number, text: string): Edit => ({ range: [at, at], text });

export const wrap = (node: Node, before: string, after = ""): Edit[] => [
  insert(node.range[0], before),
  insert(node.range[1], after),
];

export const keyText = (name: string): string => {
  // Written plainly, this key would set the prototype.
  if (name === "__proto__") return '["__proto__"]';
  return isIdentifier(name) ? name : JSON.stringify(name);
};

const lineEnd = ({ text }: SourceCode): string => (text.includes("\r\n") ? "\r\n" : "\n");

const lineBefore = ({ text }: SourceCode, at: number): string =>
  text.slice(text.lastIndexOf("\n", at - 1) + 1, at);

const indentAt = (source: SourceCode, at: number): string =>
  /^[ \t]*/.exec(lineBefore(source, at))?.[0] ?? "";

/** What goes between `property` and a neighbour, after the comma. */
export function gapBefore(source: SourceCode, property: Node): string {
  const before = lineBefore(source, property.range[0]);
  return before.trim() === "" ? lineEnd(source) + before : " ";
}

export function appendProperties(
  source: SourceCode,
  object: NodeOf<"ObjectExpression">,
  texts: string[],
): Edit[] {
  const last = object.properties.at(-1);
  const [start, end] = object.range;
  const filledUntil = source.text.slice(0, end - 1).trimEnd().length;
  const inside = source.text.slice(start, end);
  if (last && !source.text.slice(filledUntil, end).includes("\n")) {
    return [insert(last.range[1], texts.map((text) => `, ${text}`).join(""))];
  }
  const outer = indentAt(source, last && inside.includes("\n") ? end - 1 : start);
  const indent = last ? indentAt(source, last.range[0]) : outer + (outer[0] === "\t" ? "\t" : "  ");
  const lines = texts.map((text) => `${lineEnd(source)}${indent}${text},`).join("");
  if (!last) return [{ range: [filledUntil, end - 1], text: lines + lineEnd(source) + outer }];
  const comma = source.getTokenAfter(last)?.value === "," ? "" : ",";
  if (filledUntil === last.range[1]) return [insert(filledUntil, comma + lines)];
  return [insert(last.range[1], comma), insert(filledUntil, lines)];
}

/** Takes the comma too, and the whole line if nothing else is on it. */
export function removeProperty(source: SourceCode, property: Node): Edit {
  const next = source.getTokenAfter(property);
  const [start] = property.range;
  const [, end] = next?.value === "," ? next.range : property.range;
  const after = /^[ \t]*(\r?\n)?/.exec(source.text.slice(end)) as RegExpExecArray;
  const before = lineBefore(source, start);
  if (!after[1]) return { range: [start, end + after[0].length], text: "" };
  if (before.trim() === "")
    return { range: [start - before.length, end + after[0].length], text: "" };
  return { range: [start - (before.length - before.trimEnd().length), end], text: "" };
}

/** How to spell one of the runtime's exports at each of `places`, and the edits that import it. */
export function importing(
  source: SourceCode,
  exported: string,
  places: Node[],
): { name: string; edits: Edit[] } {
  const { body } = source.ast;
  const imports = body.filter((statement) => statement.type === "ImportDeclaration");
  const specifiers = imports
    .filter((one) => one.source.value === "rusty-enum" && one.importKind !== "type")
    .flatMap((one) => one.specifiers)
    .filter((one) => one.type === "ImportSpecifier");
  const seenAs = (name: string) => places.map((at) => variableNamed(source, name, at));

  const existing = specifiers.find(
    (one) =>
      fixedName(one.imported, false) === exported &&
      one.importKind !== "type" &&
      seenAs(one.local.name).every((variable) => variable?.defs[0]?.node === one),
  );
  if (existing) return { name: existing.local.name, edits: [] };

  const name = freshName(exported, (one) => seenAs(one).some(Boolean));
  const aliased = (word: string) => (name === exported ? name : `${exported}${word}${name}`);
  const last = specifiers.at(-1);
  if (last) return { name, edits: [insert(last.range[1], `, ${aliased(" as ")}`)] };

  const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
  const statement = isModule
    ? `import { ${aliased(" as ")} } from "rusty-enum";`
    : `const { ${aliased(": ")} } = require("rusty-enum");`;
  const first = imports[0] ?? body.find((one) => !("directive" in one && one.directive));
  return { name, edits: [insert(first?.range[0] ?? 0, statement + lineEnd(source))] };
}
