import { type ParserPlugin, parse } from "@babel/parser";
import babelTraverse, { type NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { getOuterBindingIdentifiers } from "@babel/types";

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

/**
 * TypeScript lets a file import a type and declare a value of the same name, which Babel's scopes
 * refuse. Such an import is hidden from them, unless it is one that we may have to rewrite.
 */
function hideShadowedImports({ body }: t.Program): void {
  const declared = body.flatMap((statement) =>
    statement.type === "ImportDeclaration"
      ? []
      : Object.keys(getOuterBindingIdentifiers(statement)),
  );
  for (const statement of body) {
    if (
      statement.type !== "ImportDeclaration" ||
      /^(ts-pattern|neverthrow)$/.test(statement.source.value)
    )
      continue;
    statement.specifiers = statement.specifiers.filter(
      ({ local }) => !declared.includes(local.name),
    );
  }
}

/** Throws if the text does not parse. */
export function parseSource(path: string, text: string): Source {
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  const tree = treeOf(path, text, isTypeScript);
  if (isTypeScript) hideShadowedImports(tree.program);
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
