import babel from "@babel/core";
import * as t from "@babel/types";

import type { SourceFile } from "./program.js";
import { parseOptions } from "./tools/babel.js";

export function parse(file: SourceFile): t.File {
  const tree = babel.parseSync(file.code, parseOptions(file));
  if (!tree) throw new Error(`Babel gave no tree for ${file.name}.`);
  return tree;
}

export function nodesOf(file: SourceFile): t.Node[] {
  const nodes: t.Node[] = [];
  t.traverseFast(parse(file), (node) => void nodes.push(node));
  return nodes;
}
