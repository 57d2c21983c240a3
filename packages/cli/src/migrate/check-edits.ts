// What any new text could get wrong, whichever site it comes from.
import type { NodePath } from "@babel/traverse";
import { type Context, leave } from "./site.js";
import type { Edit } from "./source/editor.js";
import { contains, rangeOf } from "./source/parse.js";

/** The globals that new text may name. */
const globals = [
  "Array",
  "Boolean",
  "Error",
  "Map",
  "Number",
  "Object",
  "Promise",
  "Reflect",
  "Set",
];

const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

const timesIn = (text: string, name: string): number =>
  text.split(/[^\w$]+/).filter((word) => word === name).length;

export function checkEdits({ source, text }: Context, site: NodePath, edits: Edit[]): void {
  const written = edits.map((each) => each.text).join(" ");
  for (const comment of source.comments) {
    const isReplaced = edits.some((each) => contains(each, rangeOf(comment)));
    if (isReplaced && !withoutSpace(written).includes(withoutSpace(text(comment)))) {
      leave("a comment here would be lost: move it out");
    }
  }
  for (const name of globals.filter((each) => site.scope.getBinding(each))) {
    const replaced = edits.map((each) => text(each)).join(" ");
    if (timesIn(written, name) > timesIn(replaced, name))
      leave(`the global ${name} is needed here, and a name hides it`);
  }
  const start = site.getStatementParent()?.node.start;
  if (
    edits.some(
      (each) => each.start === start && /^[([]/.test(each.text) && !/^[([]/.test(text(each)),
    )
  ) {
    leave("the statement would start with a bracket, and could run on from the line before");
  }
}
