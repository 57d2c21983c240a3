// Builds every package, or those named: an ES module, a CommonJS twin, and types for each.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { build, type Plugin } from "rolldown";
import { declarations } from "./declarations.js";
import { root } from "./paths.js";

const entries: Record<string, string[]> = {
  runtime: ["index", "schema"],
  "babel-plugin": ["index"],
  bundlers: ["vite", "next"],
};

/** `require` gives a plugin itself. `.default` is for configs compiled from ES modules. */
const exportFunction = "module.exports = Object.assign(exports.default, exports);";

/** An entry that held its own copy of the runtime would give values a second prototype. */
const shareRuntime: Plugin = {
  name: "share-runtime",
  resolveId: (id, importer) =>
    importer && join(dirname(importer), id) === join(root, "packages/runtime/src/index.js")
      ? { id: "./index.js", external: true }
      : null,
};

async function bundle(home: string, entry: string, format: "esm" | "cjs"): Promise<string> {
  const { output } = await build({
    input: join(home, "src", `${entry}.ts`),
    cwd: root,
    platform: format === "esm" ? "neutral" : "node",
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    plugins: [shareRuntime],
    write: false,
    output: {
      format,
      exports: "named",
      codeSplitting: false,
      footer: ({ exports }) =>
        format === "cjs" && exports.includes("default") ? exportFunction : "",
    },
  });
  return output[0].code;
}

/** Leaves unchanged files alone, so a running dev server or test never finds one missing. */
function sync(dist: string, files: Map<string, string>): void {
  const wanted = new Set<string>();
  for (const [name, text] of files) {
    const path = join(dist, name);
    for (let kept = path; kept !== dist; kept = dirname(kept)) wanted.add(kept);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
  for (const name of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    const path = join(dist, name);
    if (!wanted.has(path)) rmSync(path, { recursive: true, force: true });
  }
}

const requested = process.argv.slice(2);
for (const name of requested.length > 0 ? requested : Object.keys(entries)) {
  const names = entries[name];
  if (!names) throw new Error(`No package "${name}". Choose from: ${Object.keys(entries)}.`);
  const home = join(root, "packages", name);
  const files = declarations(home, names);
  files.set("cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  for (const entry of names) {
    files.set(`${entry}.js`, await bundle(home, entry, "esm"));
    files.set(`cjs/${entry}.js`, await bundle(home, entry, "cjs"));
  }
  sync(join(home, "dist"), files);
}
