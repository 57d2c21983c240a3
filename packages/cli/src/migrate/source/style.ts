// How a file is laid out, so that new text looks like the rest.
import { printable } from "../../printable.js";
import type { Source } from "./parse.js";
import { isIdentifierName } from "./syntax.js";

export class Style {
  readonly newline: string;
  /** One level of indentation. */
  readonly step: string;
  readonly semicolon: string;
  private readonly quote: string;
  private readonly text: string;

  constructor({ text, program }: Source) {
    this.text = text;
    this.newline = /\r\n|\n|\r/.exec(text)?.[0] ?? "\n";
    const firstIndent = /^(\t| {2,4})[ \t]*[^\s*]/m.exec(text)?.[1];
    this.step = firstIndent ?? "  ";
    const statements = program.node.body;
    const hasSemicolons = statements.some((statement) => text[(statement.end ?? 0) - 1] === ";");
    this.semicolon = hasSemicolons ? ";" : "";
    this.quote = /(?:from\s*|require\()(['"])/.exec(text)?.[1] ?? '"';
  }

  string(value: string): string {
    const double = printable(JSON.stringify(value));
    if (this.quote === '"' || value.includes("'")) return double;
    return `'${double.slice(1, -1).replaceAll('\\"', '"')}'`;
  }

  key(name: string): string {
    return isIdentifierName(name) ? name : this.string(name);
  }

  lineStart(position: number): number {
    let start = position;
    while (start > 0 && !"\r\n".includes(this.text.charAt(start - 1))) start--;
    return start;
  }

  /** The indentation of the line that holds a position. */
  indentAt(position: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(position), position))?.[0] ?? "";
  }

  followsBlankLine(position: number): boolean {
    const start = this.lineStart(position);
    const lineBreak = this.text.startsWith("\r\n", start - 2) ? start - 2 : start - 1;
    return start > 0 && this.text.slice(this.lineStart(lineBreak), start).trim() === "";
  }

  isOneLine(start: number, end: number): boolean {
    return this.lineStart(end) <= start;
  }
}
