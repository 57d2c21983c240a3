// What a name stands for, from its declaration alone. This needs nothing to be installed.
import { dirname, resolve, sep } from "node:path";
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { FileText } from "./files.js";
import { parseSource, type Source } from "./source/parse.js";
import { importsOf } from "./source/references.js";
import {
  annotationOf,
  child,
  children,
  keyOf,
  namesOf,
  seesItsCall,
  withoutTypes,
} from "./source/syntax.js";
import type { Literal } from "./types/type.js";

export type Known =
  /** `value` is there if it is the same in every run. */
  | {
      kind: "primitive";
      value?: [Literal];
      isEnumMember?: boolean;
      isConstEnum?: boolean;
      mayBeNumber?: boolean;
      mayBeUndefined?: boolean;
    }
  | { kind: "function"; arity: number; isPredicate: boolean }
  | { kind: "object" }
  /** `mayBePattern`: it is built in a file that uses ts-pattern's `P`. */
  | { kind: "unknown"; mayBePattern?: boolean };

const unknown: Known = { kind: "unknown" };

/** Names that lead to one another in a circle end here. */
const maxSteps = 16;

/** The value of a literal, in a list so that `undefined` can be told from none. */
export function literalOf(expression: NodePath): [Literal] | undefined {
  const path = withoutTypes(expression);
  const { node } = path;
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return [node.value];
    case "NullLiteral":
      return [null];
    case "TemplateLiteral":
      return node.expressions.length === 0 ? [node.quasis[0]?.value.cooked] : undefined;
    case "UnaryExpression": {
      const [operand] = literalOf(child(path, "argument")) ?? [];
      if (typeof operand !== "number") return undefined;
      return node.operator === "-"
        ? [-operand]
        : node.operator === "void"
          ? [undefined]
          : undefined;
    }
    case "Identifier":
      return path.scope.getBinding(node.name) ? undefined : globalLiterals.get(node.name);
    default:
      return undefined;
  }
}

const globalLiterals = new Map<string, [Literal]>([
  ["undefined", [undefined]],
  ["NaN", [Number.NaN]],
  ["Infinity", [Infinity]],
]);

export const knownFunction = (fn: NodePath): Known & { kind: "function" } => ({
  kind: "function",
  arity: seesItsCall(fn) ? Infinity : children(fn, "params").length,
  isPredicate:
    ((fn.node as t.Function).returnType as t.TSTypeAnnotation | undefined)?.typeAnnotation.type ===
    "TSTypePredicate",
});

function enumMember({ members, const: isConstEnum }: t.TSEnumDeclaration, name: string): Known {
  let value: Literal = -1;
  for (const { id, initializer } of members) {
    if (!initializer) value = typeof value === "number" ? value + 1 : undefined;
    else if (initializer.type === "StringLiteral" || initializer.type === "NumericLiteral")
      value = initializer.value;
    else value = undefined;
    if ((id.type === "Identifier" ? id.name : id.value) !== name) continue;
    return {
      kind: "primitive",
      value: value === undefined ? undefined : [value],
      isEnumMember: true,
      isConstEnum: !!isConstEnum,
    };
  }
  return unknown;
}

/** Babel's scopes hold no enums. */
function enumNamed(from: NodePath, name: string): NodePath<t.TSEnumDeclaration> | undefined {
  for (let block: NodePath | null = from; block; block = block.parentPath) {
    if (!/^(Program|BlockStatement|TSModuleBlock)$/.test(block.node.type)) continue;
    for (const statement of children(block, "body")) {
      const inner =
        statement.node.type === "ExportNamedDeclaration"
          ? child(statement, "declaration")
          : statement;
      if (inner.isTSEnumDeclaration() && inner.node.id.name === name) return inner;
    }
  }
  return undefined;
}

function fromAnnotation(type: t.Node | undefined): Known {
  const members = type?.type === "TSUnionType" ? type.types : [type];
  const kinds = members.map((member) => member?.type ?? "");
  const isPrimitive = (kind: string) =>
    /^TS(String|Number|Boolean|Null|Undefined|Symbol|BigInt)Keyword$|^TSLiteralType$/.test(kind);
  if (!kinds.every(isPrimitive)) return unknown;
  return {
    kind: "primitive",
    mayBeNumber: kinds.includes("TSNumberKeyword"),
    mayBeUndefined: true,
  };
}

export class Declarations {
  private readonly parsed = new Map<FileText, Source | undefined>();
  private exporters: Map<string, FileText[]> | undefined;

  constructor(private readonly files: FileText[]) {}

  /** What an expression gives, or the field at `keys` inside it. */
  of(source: Source, expression: NodePath, keys: string[] = [], steps = 0): Known {
    if (steps > maxSteps) return unknown;
    const path = withoutTypes(expression);
    const literal = literalOf(path);
    if (literal) return keys.length === 0 ? { kind: "primitive", value: literal } : unknown;
    const [root, ...rest] = namesOf(path) ?? [];
    if (root !== undefined) return this.named(source, path, root, [...rest, ...keys], steps + 1);
    const callee =
      path.node.type === "CallExpression" ? namesOf(child(path, "callee"))?.join(".") : "";
    const [frozen] = callee === "Object.freeze" ? children(path, "arguments") : [];
    if (frozen) return this.of(source, frozen, keys, steps + 1);
    if (keys.length > 0 && path.node.type === "ObjectExpression")
      return this.field(source, path, keys, steps);
    if (keys.length === 0) {
      const { type } = path.node;
      if (type.endsWith("FunctionExpression")) return knownFunction(path);
      if (/^(Object|Array|New)Expression$|^RegExpLiteral$/.test(type)) return { kind: "object" };
      if (/^(Template|BigInt)Literal$/.test(type) || /^Symbol(\.for)?$/.test(callee ?? ""))
        return { kind: "primitive" };
    }
    return { kind: "unknown", mayBePattern: usesPatterns(source) };
  }

  private field(source: Source, object: NodePath, [key, ...keys]: string[], steps: number): Known {
    const property = children(object, "properties").findLast((each) =>
      [key, undefined].includes(keyOf(each)),
    );
    if (!property || keyOf(property) === undefined)
      return { kind: "unknown", mayBePattern: usesPatterns(source) };
    if (property.node.type === "ObjectMethod") {
      return property.node.kind === "method" && keys.length === 0
        ? knownFunction(property)
        : unknown;
    }
    const known = this.of(source, child(property, "value"), keys, steps + 1);
    if (known.kind !== "primitive" || isFixed(object)) return known;
    // The field can be assigned to. It is trusted to keep its type, but not its value.
    const [value] = known.value ?? [];
    return known.value
      ? {
          kind: "primitive",
          mayBeNumber: typeof value === "number",
          mayBeUndefined: value === undefined,
        }
      : known;
  }

  private named(
    source: Source,
    from: NodePath,
    name: string,
    keys: string[],
    steps: number,
  ): Known {
    const binding = from.scope.getBinding(name);
    const declaredEnum = enumNamed(from, name);
    if (declaredEnum && (!binding || declaredEnum.isDescendant(binding.scope.path))) {
      return keys.length === 1 ? enumMember(declaredEnum.node, keys[0] as string) : unknown;
    }
    if (!binding) return unknown;
    if (binding.scope.path.isProgram()) {
      for (const { module, specifiers } of importsOf(source)) {
        const imported = specifiers.find(({ local }) => local === name)?.imported;
        if (imported === undefined) continue;
        if (module.value === "ts-pattern") return { kind: "object" };
        const [exported, ...rest] = imported === "*" ? keys : [imported, ...keys];
        return exported ? this.imported(source, module.value, exported, rest, steps) : unknown;
      }
    }
    const { path, constant } = binding;
    const { node } = path;
    if (constant && node.type === "FunctionDeclaration" && keys.length === 0)
      return knownFunction(path);
    const isPlainConstant =
      constant && node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.init;
    const known = isPlainConstant ? this.of(source, child(path, "init"), keys, steps) : unknown;
    if (known.kind !== "unknown" || keys.length > 0 || from.node.type !== "Identifier")
      return known;
    const annotated = fromAnnotation(annotationOf(from));
    return annotated.kind === "unknown" ? known : annotated;
  }

  /**
   * Aliases and barrels cannot be resolved without the project's tools. So the export is looked
   * for by its name, in the files that the module's name could stand for.
   */
  private imported(
    from: Source,
    module: string,
    name: string,
    keys: string[],
    steps: number,
  ): Known {
    const stem = module.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, "");
    const wanted = module.startsWith(".")
      ? resolve(dirname(from.path), stem)
      : sep + stem.split("/").at(-1);
    const couldBe = ({ path }: Source) =>
      path.includes(wanted + sep) || path.replace(/(\.d)?\.\w+$/, "").endsWith(wanted);
    const sources = this.exportersOf(name);
    const lookUp = (source: Source) => this.named(source, source.program, name, keys, steps + 1);
    const [only, ...others] = sources.filter(couldBe);
    if (only && others.length === 0) return lookUp(only);
    const isDoubtful = (known: Known) =>
      known.kind === "unknown" ? known.mayBePattern : known.kind !== "primitive";
    return { kind: "unknown", mayBePattern: sources.map(lookUp).some(isDoubtful) };
  }

  private exportersOf(name: string): Source[] {
    this.exporters ??= indexExports(this.files);
    return (this.exporters.get(name) ?? []).flatMap((file) => {
      if (!this.parsed.has(file)) {
        try {
          this.parsed.set(file, parseSource(file.path, file.text));
        } catch {
          this.parsed.set(file, undefined);
        }
      }
      return this.parsed.get(file) ?? [];
    });
  }
}

/** Whether an object literal is frozen, or is under `as const`. */
const isFixed = (object: NodePath): boolean =>
  object.parent.type === "CallExpression" ||
  !!object.find(
    ({ node }) =>
      node.type === "TSAsExpression" &&
      node.typeAnnotation.type === "TSTypeReference" &&
      (node.typeAnnotation.typeName as t.Identifier).name === "const",
  );

const usesPatterns = (source: Source): boolean =>
  importsOf(source).some(
    ({ module, specifiers }) =>
      module.value === "ts-pattern" &&
      specifiers.some(({ imported }) => ["P", "Pattern", "*"].includes(imported)),
  );

const exportedNames =
  /\bexport\s+(?:(?:declare|async)\s+)?(?:const\s+enum|const|let|var|enum|function)\s+([\w$]+)|\bexport\s*\{([^{}]*)\}(?!\s*from)|\bexports\s*=\s*\{([^{}]*)\}/g;

function indexExports(files: FileText[]): Map<string, FileText[]> {
  const index = new Map<string, FileText[]>();
  for (const file of files) {
    const lists = [...file.text.matchAll(exportedNames)].map(
      (found) => found[1] ?? found[2] ?? found[3],
    );
    for (const name of new Set(
      lists.flatMap((list = "") => list.split(",").map((each) => each.trim())),
    )) {
      index.set(name, [...(index.get(name) ?? []), file]);
    }
  }
  return index;
}
