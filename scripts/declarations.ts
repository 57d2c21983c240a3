// The .d.ts files of a package: those that its entries reach, in both module formats.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, posix } from "node:path";
import { tsc } from "./paths.js";

const relativeImport = /(?<=from "|import\(")\.\.?\/[^"]+(?=\.js")/g;
const packageImport = /^import (?:type )?\{([^}]+)\} from ("[^".][^"]*");$/gm;
const defaultFunction = /^export default function (\w+)/m;
const defaultObject = /^export default (\w+);$/m;

/** A module's path in `dist`. Types taken from another package are copied, under its name. */
function distName(home: string, module: string): string {
  const [owner, , ...rest] = module.split("/");
  return posix.join(owner === basename(home) ? "" : (owner as string), ...rest);
}

function reachable(folder: string, home: string, entries: string[]): Map<string, string> {
  const modules = new Set(entries.map((entry) => `${basename(home)}/src/${entry}`));
  const texts = new Map<string, string>();
  for (const module of modules) {
    const name = distName(home, module);
    const text = readFileSync(join(folder, `${module}.d.ts`), "utf8");
    const relinked = text.replace(relativeImport, (specifier) => {
      const target = posix.join(posix.dirname(module), specifier);
      modules.add(target);
      const path = posix.relative(posix.dirname(name), distName(home, target));
      return path.startsWith(".") ? path : `./${path}`;
    });
    texts.set(name, relinked);
  }
  return texts;
}

/** Vite has only ES module types, which a CommonJS declaration must ask for by name. */
function importingEsmTypes(text: string): string {
  return text.replace(packageImport, (_, names: string, source: string) => {
    const bare = names.replaceAll("type ", "");
    return `import type {${bare}} from ${source} with { "resolution-mode": "import" };`;
  });
}

/** Describes `module.exports = plugin`, with the module's types and `default` as its members. */
function exportingDefault(text: string): string {
  const object = defaultObject.exec(text);
  if (object) {
    const [statement, value] = object;
    const whole = `declare const whole: typeof ${value} & { default: typeof ${value} };`;
    return text.replace(statement, `${whole}\nexport = whole;`);
  }
  const name = defaultFunction.exec(text)?.[1];
  if (!name) return text;
  const members = [`${name} as default`];
  const body = text
    .replace(defaultFunction, "declare function $1")
    .replace(/^export ((?:interface|type) (\w+))/gm, (_, declaration: string, type: string) => {
      members.push(type);
      return declaration;
    })
    .replace(/^export type \{ (.+) \} from (".+");\n/gm, (_, types: string, source: string) =>
      types
        .split(", ")
        .map((type) => {
          members.push(`_${type} as ${type}`);
          return `import type { ${type} as _${type} } from ${source};\n`;
        })
        .join(""),
    );
  const left = /^export .*/m.exec(body);
  if (left) throw new Error(`Only types can be exported beside a default function: ${left[0]}`);
  const namespace = `declare namespace ${name} {\n    export { ${members.join(", ")} };\n}`;
  return `${body}${namespace}\nexport = ${name};\n`;
}

/** Each declaration file's text, by its path inside `dist`. */
export function declarations(home: string, entries: string[]): Map<string, string> {
  const emitted = mkdtempSync(join(tmpdir(), "rusty-enum-types-"));
  try {
    const flags = [
      "--noEmit",
      "false",
      "--declaration",
      "--emitDeclarationOnly",
      "--noCheck",
      "--stripInternal",
    ];
    const folders = ["--rootDir", dirname(home), "--outDir", emitted];
    execFileSync(process.execPath, [tsc, "-p", home, ...flags, ...folders], { stdio: "inherit" });
    const files = new Map<string, string>();
    for (const [name, text] of reachable(emitted, home, entries)) {
      const commonJs = importingEsmTypes(text);
      files.set(`${name}.d.ts`, text);
      files.set(`cjs/${name}.d.ts`, entries.includes(name) ? exportingDefault(commonJs) : commonJs);
    }
    return files;
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
