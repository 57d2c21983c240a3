// Lays code out: a list goes on one line if it fits, and otherwise takes a line for each item.
import { printable, quoted } from "../../printable.js";
import type { Doc } from "../model.js";

const width = 100;

export type Code = string | List;

interface List {
  open: string;
  close: string;
  items: Item[];
  separator: string;
  /** How it looks on one line, unless it must take several. */
  flat: string | undefined;
}

export interface Item {
  code: Code;
  doc?: Doc;
}

const flatOf = (code: Code): string | undefined => (typeof code === "string" ? code : code.flat);

function list(open: string, items: Item[], close: string, separator = ","): Code {
  if (items.length === 0) return open + close;
  const flats = items.map(({ code, doc }) =>
    commentLines(doc).length > 0 ? undefined : flatOf(code),
  );
  const space = open === "{" ? " " : "";
  const flat = flats.includes(undefined)
    ? undefined
    : open + space + flats.join(`${separator} `) + space + close;
  return { open, close, items, separator, flat };
}

export function around(before: string, code: Code, after = ""): Code {
  if (typeof code === "string") return before + code + after;
  const { open, close, flat } = code;
  return {
    ...code,
    open: before + open,
    close: close + after,
    flat: flat && before + flat + after,
  };
}

/** The same code, with its outermost list never on one line. */
export function expanded(code: Code): Code {
  return typeof code === "string" ? code : { ...code, flat: undefined };
}

const itemsOf = (codes: Code[]): Item[] => codes.map((code) => ({ code }));

export const brackets = (elements: Code[]): Code => list("[", itemsOf(elements), "]");
export const braces = (members: Item[], separator = ","): Code =>
  list("{", members, "}", separator);

export function call(callee: string, ...args: Code[]): Code {
  const [first, second] = args;
  const hugs = typeof first === "object" && second === undefined && /^[[{]/.test(first.open);
  return hugs ? around(`${callee}(`, first, ")") : list(`${callee}(`, itemsOf(args), ")");
}

export function generic(name: string, ...args: Code[]): Code {
  const [first = "", second] = args;
  return second === undefined
    ? around(`${name}<`, first, ">")
    : list(`${name}<`, itemsOf(args), ">");
}

export function keyText(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);
}

/** In an object literal, a plain `__proto__` would set the prototype. */
export function property(key: string, value: Code): Item {
  return { code: around(`${key === "__proto__" ? '["__proto__"]' : keyText(key)}: `, value) };
}

export function jsonCode(json: unknown): Code {
  if (typeof json === "string") return quoted(json);
  if (typeof json === "bigint") return `${json}n`;
  if (typeof json !== "object" || json === null) return String(json);
  if (Array.isArray(json)) return brackets(json.map(jsonCode));
  return braces(Object.entries(json).map(([key, value]) => property(key, jsonCode(value))));
}

/** Nothing in the text can end the comment, or pass for a directive such as `@ts-ignore`. */
function commentLines({ text = "", deprecated }: Doc = {}): string[] {
  const escaped = text
    .trim()
    .replaceAll("*/", "*\\/")
    .replace(/(?<![\p{L}\p{N}])@(?=\w)/gu, "\\@");
  const lines = escaped ? escaped.split(/\r\n?|\n/) : [];
  const shown = lines.map((line) => printable(line.replaceAll("\t", "  ").trimEnd()));
  return deprecated ? [...shown, "@deprecated"] : shown;
}

function comment(doc: Doc | undefined, indent: string): string {
  const lines = commentLines(doc).flatMap((line) => wrapped(line, width - indent.length - 3));
  const [first, second] = lines;
  if (first === undefined) return "";
  const short = `${indent}/** ${first} */`;
  if (second === undefined && short.length <= width) return `${short}\n`;
  const body = lines.map((line) => `${indent} * ${line}`.trimEnd());
  return [`${indent}/**`, ...body, `${indent} */\n`].join("\n");
}

/** schemars 0.8 joins each paragraph into one line. Indented lines and tables are left alone. */
function wrapped(line: string, room: number): string[] {
  if (line.length <= room || /^[ |]/.test(line)) return [line];
  const lines: string[] = [];
  for (const word of line.split(" ")) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= room) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

export function render({ code, doc }: Item, indent = "", end = ""): string {
  const start = comment(doc, indent) + indent;
  if (typeof code === "string") return start + code + end;
  const { open, close, items, separator, flat } = code;
  if (flat && indent.length + flat.length + end.length <= width) return start + flat + end;
  // TypeScript refuses a comma after the last type argument.
  const last = open.endsWith("<") ? "" : separator;
  const lines = items.map((item, index) =>
    render(item, `${indent}  `, index < items.length - 1 ? separator : last),
  );
  return [start + open, ...lines, indent + close + end].join("\n");
}
