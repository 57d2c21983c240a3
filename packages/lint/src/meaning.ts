// Follows a name back to the runtime, by binding and never by spelling.
import type { File } from "./file.js";
import { isNeverReassigned, variableNamed } from "./tree/names.js";
import { fixedName, type Node, unwrap } from "./tree/nodes.js";

/** The path of an export, such as "match" or "Result.gen". "" is the module itself. */
type Path = string;

/** Ends cycles such as `const a = b, b = a`. */
const maxSteps = 12;

const runtimeDeclarations = /\/packages\/runtime\/dist\//;

const memberOf = (owner: Path | undefined, name: string | undefined): Path | undefined =>
  owner === undefined || name === undefined ? undefined : owner ? `${owner}.${name}` : name;

function isRuntime(file: File, source: Node | undefined): boolean {
  const name = source?.type === "Literal" ? String(source.value) : undefined;
  return name === "rusty-enum" || file.options.importSources.some((one) => one === name);
}

/** Where the value of a name that is never reassigned is declared. */
export function declarationOf(file: File, node: Node): Node | undefined {
  const variable = node.type === "Identifier" && variableNamed(file.source, node.name, node);
  if (!variable || !isNeverReassigned(variable)) return undefined;
  return variable.defs.find(({ type }) => type !== "Type")?.node;
}

/** The expression that a name was given, if it keeps it. */
export function initializerOf(file: File, node: Node): Node | undefined {
  const declarator = declarationOf(file, node);
  const isWhole = declarator?.type === "VariableDeclarator" && declarator.id.type === "Identifier";
  return isWhole && declarator.init ? unwrap(declarator.init) : undefined;
}

function follow(file: File, expression: Node, mayAsk: boolean, steps: number): Path | undefined {
  if (steps === 0) return undefined;
  const node = unwrap(expression);
  const next = (inner: Node) => follow(file, inner, mayAsk, steps - 1);
  const originOf = (name: Node): Path | undefined => {
    const origin = mayAsk ? file.ask((types) => types.originOf(name)) : undefined;
    return origin && runtimeDeclarations.test(origin.file) ? origin.name : undefined;
  };

  if (node.type === "CallExpression") {
    const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
    return isRequire && isRuntime(file, node.arguments[0]) ? "" : undefined;
  }
  if (node.type === "MemberExpression") {
    const owner = next(node.object);
    if (owner !== undefined) return memberOf(owner, fixedName(node.property, node.computed));
    return declarationOf(file, node.object)?.type === "ImportNamespaceSpecifier"
      ? originOf(node.property)
      : undefined;
  }
  const declaration = declarationOf(file, node);
  if (declaration?.parent?.type === "ImportDeclaration") {
    const isNamespace = declaration.type === "ImportNamespaceSpecifier";
    if (!isRuntime(file, declaration.parent.source))
      return isNamespace ? undefined : originOf(node);
    if (declaration.type === "ImportSpecifier") return fixedName(declaration.imported, false);
    return isNamespace ? "" : undefined;
  }
  if (declaration?.type !== "VariableDeclarator" || !declaration.init) return undefined;
  if (declaration.id.type === "Identifier") return next(declaration.init);
  if (declaration.id.type !== "ObjectPattern" || node.type !== "Identifier") return undefined;
  for (const property of declaration.id.properties) {
    const isOwn = property.value?.type === "Identifier" && property.value.name === node.name;
    if (isOwn && property.type === "Property") {
      return memberOf(next(declaration.init), fixedName(property.key, property.computed));
    }
  }
  return undefined;
}

/** Which of the runtime's exports `node` is, as far as this file's text shows. */
export const writtenMeaningOf = (file: File, node: Node): Path | undefined =>
  follow(file, node, false, maxSteps);

/** The same, and with types also through other modules' re-exports. */
export const meaningOf = (file: File, node: Node): Path | undefined =>
  follow(file, node, true, maxSteps);
