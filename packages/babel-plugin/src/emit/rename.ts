// Renames an arm's parameters. Inner declarations of the same name are renamed too, which keeps
// every reference pointing where it did without resolving a single scope.
import type * as T from "@babel/types";
import { forEachChild, isNameOnly } from "../tree/syntax.js";

/** `<Item />` and `<item.Row />` read a variable; `<item />` and attribute names do not. */
function isJsxVariable(parent: T.Node, name: string): boolean {
  if (parent.type === "JSXMemberExpression") return true;
  const isTag = parent.type === "JSXOpeningElement" || parent.type === "JSXClosingElement";
  return isTag && !/^[a-z]/.test(name);
}

export function rename(node: T.Node, renames: Map<string, string>, parent?: T.Node): void {
  if (renames.size === 0) return;
  const isVariable =
    node.type === "Identifier" ||
    (node.type === "JSXIdentifier" && !!parent && isJsxVariable(parent, node.name));
  if (isVariable) node.name = renames.get(node.name) ?? node.name;

  if (node.type === "ObjectProperty" && node.shorthand) {
    if (renames.has((node.key as T.Identifier).name)) {
      node.shorthand = false;
      // Other plugins may have used one node as both key and value.
      node.key = { ...node.key };
    }
  }
  forEachChild(node, (child, key) => {
    if (!isNameOnly(node, key)) rename(child, renames, node);
  });
}
