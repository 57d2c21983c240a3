// Follows a name back to the runtime, by binding and never by spelling.
//
//   import { match as m, Enum } from "rusty-enum";   m is "match"
//   const Job = Enum();                              Job is "a factory"
//   const idle = Job.Idle();                         idle is "a value"
import type { NodePath } from "@babel/core";
import type * as T from "@babel/types";
import { runtimeName, siteKinds } from "../../../syntax/src/kinds.js";
import { type Call, forEachChild, rootName, t, unwrap } from "../tree/syntax.js";
import { isErased, TypeScopes } from "../tree/type-scopes.js";

/** An export's path in the runtime, such as "match" or "Result.gen", or one of these. */
export type Meaning = "the runtime" | "a factory" | "a constructor" | "a value" | (string & {});

/** The functions whose calls are sites, and the objects that hold them. */
const siteExports = new Set(
  siteKinds.flatMap(({ functions }) => functions.flatMap((path) => [path, ...path.split(".", 1)])),
);

const outcomes = new Set<Meaning | undefined>(["Ok", "Err", "Some", "None"]);

type Binding = NonNullable<ReturnType<NodePath["scope"]["getBinding"]>>;

/** Ends cycles such as `const a = b, b = a`, and keeps long method chains cheap. */
const maxSteps = 12;

function memberOf(owner: Meaning | undefined, name: string | undefined): Meaning | undefined {
  if (owner === undefined || name === undefined) return undefined;
  if (owner === "a factory") return "a constructor";
  const path = owner === "the runtime" ? name : `${owner}.${name}`;
  return path === "Enum" || siteExports.has(path) || outcomes.has(path) ? path : undefined;
}

function fixedName(key: T.Node, computed = false): string | undefined {
  if (computed) return undefined;
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" ? key.value : undefined;
}

function asExpression(name: T.TSEntityName): T.Expression {
  if (name.type !== "TSQualifiedName") return name;
  return t.memberExpression(asExpression(name.left), name.right);
}

/** In sloppy code these also shadow outer names beyond their block, which scopes do not show. */
function blockFunctionNames(program: T.Program): Set<string> {
  const names = new Set<string>();
  function scan(node: T.Node, isFunctionLevel: boolean): void {
    forEachChild(node, (child) => {
      if (child.type === "FunctionDeclaration" && child.id && !isFunctionLevel)
        names.add(child.id.name);
      scan(
        child,
        t.isFunction(node) || t.isExportDeclaration(child) || child.type === "TSModuleBlock",
      );
    });
  }
  scan(program, true);
  return names;
}

export class Bindings {
  /** A script that requires the runtime is CommonJS, so its top level is its own. */
  sawRequire = false;
  private readonly sources: string[];

  private readonly typeScopes = new TypeScopes();
  private readonly outcomeCalls = new Map<T.Node, Meaning>();
  private blockFunctions: Set<string> | undefined;

  constructor(
    private readonly program: T.Program,
    importSources: string[],
  ) {
    this.sources = [runtimeName, ...importSources];
  }

  /** Remembers its answer for `outcomeMadeBy`, which is asked once scopes are out of date. */
  meaningOfCallee(call: NodePath<Call>): Meaning | undefined {
    const meaning = this.meaningOf(call.node.callee, call);
    if (meaning && outcomes.has(meaning)) this.outcomeCalls.set(call.node, meaning);
    return meaning;
  }

  /** "Ok" for a call of the runtime's `Ok`, and likewise "Err", "Some" and "None". */
  outcomeMadeBy(node: T.Node): Meaning | undefined {
    return node.type === "CallExpression" ? this.outcomeCalls.get(node) : undefined;
  }

  /** The module of the `import` that the callee's first name comes from. */
  sourceOfCallee(call: NodePath<Call>): string | undefined {
    const name = rootName(call.node.callee);
    const parent = name === undefined ? undefined : call.scope.getBinding(name)?.path.parent;
    return parent?.type === "ImportDeclaration" ? parent.source.value : undefined;
  }

  /** "match" or "Result.gen" for a callee that an `import { … }` from any module gives by that name. */
  importedAs(call: NodePath<Call>): string | undefined {
    const callee = unwrap(call.node.callee);
    const isMember = callee.type === "MemberExpression";
    const root = isMember ? unwrap(callee.object) : callee;
    if (root.type !== "Identifier") return undefined;
    const { node, parent } = call.scope.getBinding(root.name)?.path ?? {};
    if (node?.type !== "ImportSpecifier" || isErased(node) || isErased(parent as T.Node)) {
      return undefined;
    }
    if (this.typeScopes.shadows(root.name, call, this.program)) return undefined;
    const imported = fixedName(node.imported);
    return isMember ? memberOf(imported, fixedName(callee.property, callee.computed)) : imported;
  }

  meaningOf(expression: T.Node, use: NodePath, steps = maxSteps): Meaning | undefined {
    if (steps === 0) return undefined;
    const node = unwrap(expression);
    switch (node.type) {
      case "Identifier":
        return this.meaningOfName(node.name, use, steps - 1);
      case "MemberExpression":
        return memberOf(
          this.meaningOf(node.object, use, steps - 1),
          fixedName(node.property, node.computed),
        );
      case "CallExpression": {
        if (this.requiresRuntime(node, use)) {
          this.sawRequire = true;
          return "the runtime";
        }
        const callee = this.meaningOf(node.callee, use, steps - 1);
        if (callee === "Enum") return "a factory";
        return callee === "a constructor" || outcomes.has(callee) ? "a value" : undefined;
      }
      default:
        return undefined;
    }
  }

  private requiresRuntime(
    { callee, arguments: [source] }: T.CallExpression,
    use: NodePath,
  ): boolean {
    return (
      callee.type === "Identifier" &&
      callee.name === "require" &&
      source?.type === "StringLiteral" &&
      this.sources.includes(source.value) &&
      !use.scope.getBinding("require") &&
      !this.typeScopes.shadows("require", use, this.program) &&
      !this.mayBeShadowed("require")
    );
  }

  private mayBeShadowed(name: string): boolean {
    this.blockFunctions ??= blockFunctionNames(this.program);
    return this.blockFunctions.has(name);
  }

  private meaningOfName(name: string, use: NodePath, steps: number): Meaning | undefined {
    const binding = use.scope.getBinding(name);
    if (!binding || binding.constantViolations.some((path) => path !== binding.path))
      return undefined;
    const meaning = this.meaningOfBinding(name, binding, steps);
    return meaning && !this.typeScopes.shadows(name, use, binding.scope.block)
      ? meaning
      : undefined;
  }

  private meaningOfBinding(name: string, binding: Binding, steps: number): Meaning | undefined {
    const { node, parent } = binding.path;
    if (isErased(node) || isErased(parent)) return undefined;

    if (parent.type === "ImportDeclaration") {
      if (!this.sources.includes(parent.source.value)) return undefined;
      if (node.type === "ImportNamespaceSpecifier") return "the runtime";
      if (node.type === "ImportSpecifier") return memberOf("the runtime", fixedName(node.imported));
    }
    if (node.type === "TSImportEqualsDeclaration") {
      const source = node.moduleReference;
      if (source.type === "TSExternalModuleReference") {
        return this.sources.includes(source.expression.value) ? "the runtime" : undefined;
      }
      // SWC has made a `const` of `import Result = lib.Result` by the time the plugin runs.
      const isExported = node.isExport || t.isExportDeclaration(parent);
      if (isExported || this.mayBeShadowed(name)) return undefined;
      return this.meaningOf(asExpression(source), binding.path, steps);
    }
    if (node.type !== "VariableDeclarator" || !node.init) return undefined;

    let meaning = this.meaningOf(node.init, binding.path, steps);
    if (node.id.type === "ObjectPattern") {
      const property = node.id.properties.find(
        (item): item is T.ObjectProperty =>
          item.type === "ObjectProperty" &&
          item.value.type === "Identifier" &&
          item.value.name === name,
      );
      meaning = property && memberOf(meaning, fixedName(property.key, property.computed));
    } else if (node.id.type !== "Identifier") return undefined;

    if (!meaning || this.mayBeShadowed(name)) return undefined;

    // A `var` can be read before it is set, so only a `const` proves a receiver.
    const isImportLike = meaning === "the runtime" || siteExports.has(meaning);
    return isImportLike || binding.kind === "const" ? meaning : undefined;
  }
}
