import type { NodePath, PluginObj, types as t } from "@babel/core";
import { packages, transform } from "@babel/standalone";
import { stripTypes } from "../compile/babel.ts";
import { type Executable, type Importable, importable, placeholder } from "./protocol.ts";

const { types } = packages;

/**
 * Makes a source or an output runnable: no types, no JSX, and imports that the worker can fill in.
 * It stays an ES module, because CommonJS interop would add its own cost to the benchmark.
 */
export function toExecutable(
  text: string,
  dialect: "ts" | "tsx" | "jsx",
  purpose: "run" | "bench",
): Executable {
  const untyped = dialect === "jsx" ? text : stripTypes(text, dialect === "tsx").code;
  const lowered = transform(untyped, {
    plugins: [["proposal-decorators", { version: "2023-11" }]],
    presets: [["react", { runtime: "automatic" }]],
    compact: false,
  });
  const imports = new Set<Importable>();
  let missing: string | undefined;
  let timed: Executable["timed"];

  const note = (name: string): void => {
    if (importable.includes(name as Importable)) imports.add(name as Importable);
  };
  const linker: PluginObj = {
    visitor: {
      StringLiteral({ node, parent, key }) {
        const callee = parent.type === "CallExpression" && key === 0 ? parent.callee : undefined;
        if (types.isIdentifier(callee, { name: "require" })) note(node.value);
        if (key !== "source" && callee?.type !== "Import") return;
        note(node.value);
        if (imports.has(node.value as Importable)) node.value = placeholder(node.value);
        else missing ??= node.value;
      },
      Program: {
        exit(program) {
          if (purpose === "bench") timed = exportBench(program);
        },
      },
    },
  };
  const { code } = transform(lowered.code ?? "", { plugins: [linker], compact: false });
  if (missing !== undefined) {
    throw new Error(`"${missing}" is not here. A program can import ${importable.join(", ")}.`);
  }
  return { code: code ?? "", imports: [...imports], timed };
}

/** Exports the program's own `bench`, or else one that holds the whole program. */
function exportBench(program: NodePath<t.Program>): Executable["timed"] {
  const { body } = program.node;
  const name = program.scope.generateUidIdentifier("bench");
  const exported = (local: t.Identifier): t.Statement =>
    types.exportNamedDeclaration(null, [types.exportSpecifier(local, types.identifier("$bench"))]);

  if (program.scope.hasOwnBinding("bench")) {
    body.push(exported(types.identifier("bench")));
    return "bench";
  }
  const statements = types.blockStatement(body.flatMap(withoutModuleSyntax));
  program.node.body = [
    ...body.filter((statement) => statement.type === "ImportDeclaration"),
    types.functionDeclaration(name, [], statements, false, awaitsAtTopLevel(program)),
    exported(name),
  ];
  return "program";
}

function withoutModuleSyntax(statement: t.Statement): t.Statement[] {
  if (!types.isImportOrExportDeclaration(statement)) return [statement];
  const inner = "declaration" in statement ? statement.declaration : undefined;
  if (!inner) return [];
  if (types.isExpression(inner)) return [types.expressionStatement(inner)];
  return "id" in inner && !inner.id ? [] : [inner];
}

function awaitsAtTopLevel(program: NodePath<t.Program>): boolean {
  let awaits = false;
  program.traverse({
    enter(path) {
      const { node } = path;
      if (path.isFunction()) path.skip();
      awaits ||=
        node.type === "AwaitExpression" ||
        (node.type === "ForOfStatement" && node.await) ||
        (node.type === "VariableDeclaration" && node.kind === "await using");
    },
  });
  return awaits;
}
