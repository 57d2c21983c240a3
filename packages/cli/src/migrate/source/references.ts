// Where a file imports a library, and where it uses what it imported.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Source } from "./parse.js";
import { child, children, keyOf, memberOf } from "./syntax.js";

export interface Specifier {
  node: t.Node;
  /** The export's name, or "*" for the whole module. */
  imported: string;
  local: string;
  isType: boolean;
}

/** An `import`, or a `const … = require(…)`, at the top of the file. */
export interface Import {
  statement: t.Node;
  module: t.StringLiteral;
  specifiers: Specifier[];
}

export interface Reference {
  /** The name, or `namespace.name`. */
  path: NodePath;
  /** The export that it stands for. */
  name: string;
  specifier: Specifier;
}

export interface Usage {
  imports: Import[];
  references: Reference[];
  /** The module's name anywhere else: in `export … from`, `import()` or a mock. */
  mentions: NodePath[];
}

export const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === "Identifier" ? node.name : node.value;

function readImport(statement: t.ImportDeclaration): Import {
  const specifiers = statement.specifiers.map((node) => ({
    node,
    imported: node.type === "ImportSpecifier" ? nameOf(node.imported) : "*",
    local: node.local.name,
    isType: statement.importKind === "type" || ("importKind" in node && node.importKind === "type"),
  }));
  return { statement, module: statement.source, specifiers };
}

function readRequire(statement: NodePath<t.VariableDeclaration>): Import | undefined {
  const [only, ...others] = statement.get("declarations");
  const init = only?.node.init;
  if (!only || others.length > 0 || init?.type !== "CallExpression") return undefined;
  const [module] = init.arguments;
  const isRequire = init.callee.type === "Identifier" && init.callee.name === "require";
  if (!isRequire || module?.type !== "StringLiteral") return undefined;
  const id = child(only, "id");
  const specifiers: Specifier[] = [];
  for (const part of id.node.type === "ObjectPattern" ? children(id, "properties") : [id]) {
    const local = part === id ? id.node : child(part, "value").node;
    const imported = part === id ? "*" : keyOf(part);
    if (local?.type !== "Identifier" || imported === undefined) return undefined;
    if (!statement.scope.getBinding(local.name)?.constant) return undefined;
    specifiers.push({ node: part.node, imported, local: local.name, isType: false });
  }
  return { statement: statement.node, module, specifiers };
}

export function importsOf({ program }: Source): Import[] {
  return program.get("body").flatMap((statement) => {
    if (statement.node.type === "ImportDeclaration") return readImport(statement.node);
    return (statement.isVariableDeclaration() && readRequire(statement)) || [];
  });
}

/** Babel takes every name inside a type for a reference, and knows no scopes of types. */
function refersToTopLevel(path: NodePath<t.Identifier>): boolean {
  const { name } = path.node;
  if (path.parent.type.startsWith("TS")) {
    const places = ["typeName", "exprName", "expression", "left", "initializer"];
    if (!places.includes(String(path.key))) return false;
    if (path.key === "typeName") return !path.find((outer) => declaresType(outer.node, name));
  } else if (!(path as NodePath).isReferencedIdentifier()) return false;
  return path.scope.getBinding(name)?.scope.path.isProgram() ?? false;
}

function declaresType(node: t.Node, name: string): boolean {
  if (node.type === "BlockStatement" || node.type === "TSModuleBlock") {
    return node.body.some((statement) => {
      const inner = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (!inner || !/^(TS|Class)/.test(inner.type) || !("id" in inner)) return false;
      return inner.id?.type === "Identifier" && inner.id.name === name;
    });
  }
  const declared = "typeParameters" in node ? node.typeParameters : undefined;
  return (
    declared?.type === "TSTypeParameterDeclaration" &&
    declared.params.some((parameter: t.TSTypeParameter) => parameter.name === name)
  );
}

function referenceAt(path: NodePath, specifier: Specifier): Reference {
  if (specifier.imported !== "*") return { path, name: specifier.imported, specifier };
  if (path.parentPath && path.parent.type === "TSQualifiedName") {
    return { path: path.parentPath, name: path.parent.right.name, specifier };
  }
  const member = memberOf(path);
  const name = member && keyOf(member);
  return member && name ? { path: member, name, specifier } : { path, name: "*", specifier };
}

function namesModule({ parent }: NodePath): boolean {
  if (parent.type !== "CallExpression") return /Import|Export|ExternalModule/.test(parent.type);
  const { callee } = parent;
  const name = callee.type === "MemberExpression" ? callee.property : callee;
  return (
    name.type === "Import" || (name.type === "Identifier" && /require|mock|import/i.test(name.name))
  );
}

export function usageOf(source: Source, library: string): Usage {
  const isLibrary = ({ value }: t.StringLiteral): boolean => value.split("/")[0] === library;
  const imports = importsOf(source).filter(({ module }) => module.value === library);
  const specifiers = imports.flatMap((each) => each.specifiers);
  const usage: Usage = { imports, references: [], mentions: [] };
  source.program.traverse({
    Identifier(path) {
      const specifier = specifiers.find(({ local }) => local === path.node.name);
      if (specifier && refersToTopLevel(path)) usage.references.push(referenceAt(path, specifier));
    },
    StringLiteral(path) {
      const isRead = imports.some(({ module }) => module === path.node);
      if (!isRead && isLibrary(path.node) && namesModule(path)) usage.mentions.push(path);
    },
  });
  return usage;
}
