import { type ParserPlugin, parse } from "@babel/parser";
import babelTraverse, { type NodePath } from "@babel/traverse";
import type * as t from "@babel/types";

export interface Range {
  start: number;
  end: number;
}

/** A parsed file. Positions count from after any byte order mark, as TypeScript's do. */
export interface Source {
  path: string;
  text: string;
  isTypeScript: boolean;
  program: NodePath<t.Program>;
  comments: t.Comment[];
}

/** The package is CommonJS, and loaders differ on what its default export is. */
const traverse = ((babelTraverse as { default?: unknown }).default ??
  babelTraverse) as typeof import("@babel/traverse").default;

function treeOf(path: string, text: string, isTypeScript: boolean): t.File {
  const language: ParserPlugin[] = /\.[cm]?ts$/.test(path) ? [] : ["jsx"];
  if (isTypeScript) language.push(["typescript", { dts: /\.d\.[cm]?ts$/.test(path) }]);
  const withDecorators = (decorators: ParserPlugin): t.File =>
    parse(text, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      attachComment: false,
      plugins: [...language, decorators, "decoratorAutoAccessors", "deprecatedImportAssert"],
    });
  try {
    return withDecorators("decorators-legacy");
  } catch (error) {
    try {
      return withDecorators("decorators");
    } catch {
      throw error;
    }
  }
}

/** Throws if the text does not parse. */
export function parseSource(path: string, text: string): Source {
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  const tree = treeOf(path, text, isTypeScript);
  let program!: NodePath<t.Program>;
  traverse(tree, {
    Program(found) {
      program = found;
      found.skip();
    },
  });
  return { path, text, isTypeScript, program, comments: tree.comments ?? [] };
}

export const rangeOf = (part: NodePath | t.Node | t.Comment | Range): Range =>
  ("node" in part ? part.node : part) as Range;

export const contains = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
