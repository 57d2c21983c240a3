// The names that TypeScript's own syntax declares, which Babel's scopes miss or misplace.
//
//   constructor(private match: any) { match(…); }   the parameter, not the import
//   declare const job: Job;                         nothing: `job` is still a global
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import { boundNames, t } from "./syntax.js";

/** `A` and `B` in `namespace A.B {}`, which Babel 8 spells as one qualified name. */
function namesInId(id: T.Node): string[] {
  if (id.type === "TSQualifiedName") return [...namesInId(id.left), id.right.name];
  return id.type === "Identifier" ? [id.name] : [];
}

function withoutExport(statement: T.Node): T.Node {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

/** `namespace A.B {}` means `namespace A { export namespace B {} }`. */
function bodyOf({ body }: T.TSModuleDeclaration): T.Node[] {
  if (body?.type === "TSModuleDeclaration") return [t.exportNamedDeclaration(body)];
  return body?.body ?? [];
}

function declaredBy(statement: T.Node): string[] {
  const node = withoutExport(statement);
  if (node.type === "VariableDeclaration") return boundNames(node);
  const id = t.isDeclaration(node) && "id" in node ? node.id : undefined;
  return id ? namesInId(id).slice(0, 1) : [];
}

/** Whether the statement is gone once types are stripped. */
export function isErased(statement: T.Node): boolean {
  const node = withoutExport(statement);
  if ("declare" in node && node.declare) return true;
  if ("importKind" in node && node.importKind === "type") return true;
  if (node.type === "TSModuleDeclaration") return bodyOf(node).every(isErased);
  return ["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "TSDeclareFunction"].includes(
    node.type,
  );
}

/** The names that the node seems to declare, though nothing is behind them at run time. */
export function ambientNames(node: T.Node): string[] {
  if (!isErased(node)) return [];
  if (node.type === "ImportSpecifier") return [node.local.name];
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  return declaredBy(node);
}

function statementsOf(node: T.Node): T.Node[] {
  if (node.type === "SwitchStatement") return node.cases.flatMap(({ consequent }) => consequent);
  return t.isBlock(node) || node.type === "StaticBlock" ? node.body : [];
}

/** A namespace can be declared in parts, and each part sees what the others export. */
function namespaceMembers(path: NodePath): string[] {
  const [own, ...inner] = namesInId((path.node as T.TSModuleDeclaration).id);
  const outer = path.findParent((parent) => parent.isProgram()) as NodePath<T.Program>;
  const exported = (node: T.Node, isPart: boolean): string[] => {
    const declaration = withoutExport(node);
    const isExported = declaration !== node || ("isExport" in node && !!node.isExport);
    const names = isPart && isExported && !isErased(node) ? declaredBy(node) : [];
    if (declaration.type !== "TSModuleDeclaration") return names;
    const isSame = namesInId(declaration.id).includes(own ?? "");
    return [...names, ...bodyOf(declaration).flatMap((member) => exported(member, isSame))];
  };
  return [...inner, ...outer.node.body.flatMap((statement) => exported(statement, false))];
}

function namesSeenInside(path: NodePath): string[] {
  const { node } = path;
  if (t.isFunction(node)) {
    return node.params.flatMap((one) =>
      one.type === "TSParameterProperty" ? boundNames(one.parameter) : [],
    );
  }
  if (node.type === "TSModuleDeclaration")
    return [...namesInId(node.id), ...namespaceMembers(path)];
  if (node.type === "TSEnumDeclaration") {
    const { members } = (node as { body?: T.TSEnumBody }).body ?? node;
    return members.map(({ id }) => (id.type === "Identifier" ? id.name : id.value));
  }
  const declares = (statement: T.Node): boolean => {
    const { type } = withoutExport(statement);
    // Even a namespace of types alone, as SWC's resolver has it: the call is then left as it is.
    return type === "TSModuleDeclaration" || (type.startsWith("TS") && !isErased(statement));
  };
  return statementsOf(node).filter(declares).flatMap(declaredBy);
}

export class TypeScopes {
  private readonly seenInside = new Map<T.Node, Set<string>>();

  /** Whether TypeScript declares `name` between its use and the scope where Babel found it. */
  shadows(name: string, use: NodePath, found: T.Node): boolean {
    for (let path = use.parentPath; path && path.node !== found; path = path.parentPath) {
      const names = this.seenInside.get(path.node) ?? new Set(namesSeenInside(path));
      this.seenInside.set(path.node, names);
      if (names.has(name)) return true;
    }
    return false;
  }
}
