import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { translate } from "../../packages/cli/src/generate/translate.js";
import { root } from "../../scripts/paths.js";
import { Project } from "../install/project.js";
import { type TypeScript, typeCheck } from "../install/typescript.js";

const require = createRequire(import.meta.url);

/** The copy that generated modules load. Its descriptions must meet its own functions. */
export const { decodeJson, encodeJson, variantsOf } = require("rusty-enum/schema");

export const bin = join(root, "packages/cli/bin.js");

export function generate(schema, int64: "bigint" | "number" = "bigint") {
  return translate(schema, { int64 });
}

/** Runs a generated module, and gives its exports. */
export function load(code): any {
  const module = { exports: {} };
  const script = transformSync(code, { loader: "ts", format: "cjs" }).code;
  new Function("module", "require", script)(module, require);
  return module.exports;
}

/** Gives "" if the modules check, and rejects with tsc's errors if not. */
export async function checkTypes(version: TypeScript, modules: Record<string, string>) {
  const project = new Project();
  try {
    symlinkSync(join(root, "node_modules"), project.path("node_modules"));
    const files = Object.entries(modules).map(([name, code]) => {
      const file = `${name.replace(/\W+/g, "-")}.ts`;
      project.write(file, code);
      return file;
    });
    return await typeCheck(project, version, files, {
      module: "nodenext",
      lib: ["es2022"],
      skipLibCheck: true,
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
      exactOptionalPropertyTypes: true,
    });
  } finally {
    project.remove();
  }
}
