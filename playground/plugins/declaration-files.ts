import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

const require = createRequire(import.meta.url);

const moduleId = "virtual:declaration-files";

/** A file that `require` can find, which files beside it to take, and where the checker sees them. */
const folders: [anchor: string, wanted: RegExp, home: string][] = [
  ["typescript-6", /^lib\.(es|dom|decorators).*(?<!\.full)\.d\.ts$/, "/lib"],
  ["rusty-enum", /\.d\.ts$/, "/node_modules/rusty-enum"],
  ["zod/package.json", /^(index|v4\/(classic|core|locales)\/.*)\.d\.ts$/, "/node_modules/zod"],
  ["@types/react/package.json", /^(index|global|jsx-runtime)\.d\.ts$/, "/node_modules/react"],
  ["@types/react-dom/package.json", /^(index|client|server)\.d\.ts$/, "/node_modules/react-dom"],
  ["csstype/package.json", /^index\.d\.ts$/, "/node_modules/csstype"],
];

/** Every declaration that the editor checks against, by its path in the checker's file system. */
export function readDeclarationFiles(): Record<string, string> {
  const files: Record<string, string> = {};
  for (const [anchor, wanted, home] of folders) {
    const folder = dirname(require.resolve(anchor));
    for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
      const name = entry.replaceAll("\\", "/");
      if (wanted.test(name)) files[`${home}/${name}`] = readFileSync(join(folder, name), "utf8");
    }
  }
  return files;
}

/** Bundles the declarations, so that type checking needs no network. */
export function declarationFiles(): Plugin {
  return {
    name: "playground:declaration-files",
    resolveId: (id) => (id === moduleId ? `\0${moduleId}` : undefined),
    load(id) {
      if (id !== `\0${moduleId}`) return;
      const code = `export default ${JSON.stringify(readDeclarationFiles())};`;
      return { code, map: { mappings: "" } };
    },
  };
}
