import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { contains, type Range, rangeOf } from "./parse.js";

export type Part = NodePath | t.Node | t.Comment | Range;

export interface Edit extends Range {
  text: string;
}

export const edit = (part: Part, text: string): Edit => {
  const { start, end } = rangeOf(part);
  return { start, end, text };
};

/** An empty edit at the very edge of a range belongs to the text beside it. */
const isInside = (range: Range, inner: Range): boolean =>
  contains(range, inner) && inner.end > range.start && inner.start < range.end;

/** Edits to one text. They are made from the inside out: an edit takes the place of those in it. */
export class Editor {
  private edits: Edit[] = [];

  constructor(private readonly original: string) {}

  apply(change: Edit): void {
    this.edits = this.edits.filter((earlier) => !isInside(change, earlier));
    this.edits.push(change);
  }

  /** The text of a part as it now stands, or as it would with `more`. */
  text(part: Part, ...more: Edit[]): string {
    const range = rangeOf(part);
    const made = this.edits.filter(
      (each) => isInside(range, each) && !more.some((change) => isInside(change, each)),
    );
    let text = "";
    let position = Math.max(range.start, 0);
    for (const each of [...made, ...more].sort((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.original.slice(position, each.start) + each.text;
      position = each.end;
    }
    return text + this.original.slice(position, range.end);
  }

  toString(): string {
    return this.text({ start: -1, end: this.original.length + 1 });
  }
}
