// Builds every package, or those named: an ES module, a CommonJS twin, and types for each.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { build, type OutputChunk, type Plugin } from "rolldown";
import { declarations } from "./declarations.js";
import { licences } from "./licences.js";
import { root } from "./paths.js";

/** What a package's own package.json says of its build. One with no entries is not built. */
interface Package {
  entries?: string[];
  /** CommonJS modules that are run by their path. They need neither types nor an ES module. */
  internalEntries?: string[];
}

const manifestOf = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Any other library is bundled, so that the package has no dependencies. */
const peers = Object.keys(manifestOf(root).peerDependencies);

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

/** One file for each entry: loading more would slow the start of every user's build. */
async function bundle(home: string, entry: string, format: "esm" | "cjs"): Promise<OutputChunk> {
  const { output } = await build({
    input: join(home, "src", `${entry}.ts`),
    cwd: root,
    platform: format === "esm" ? "neutral" : "node",
    resolve: { mainFields: ["module", "main"] },
    external: (id) => isBuiltin(id) || peers.includes(id),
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
  return output[0];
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

async function buildPackage(home: string): Promise<void> {
  const { entries, internalEntries = [] }: Package = manifestOf(home);
  if (!entries) return;
  const files = declarations(home, entries);
  files.set("cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  const modules: string[] = [];
  for (const format of ["esm", "cjs"] as const) {
    for (const entry of format === "cjs" ? [...entries, ...internalEntries] : entries) {
      const { code, moduleIds } = await bundle(home, entry, format);
      files.set(format === "cjs" ? `cjs/${entry}.js` : `${entry}.js`, code);
      modules.push(...moduleIds);
    }
  }
  const notices = licences(modules);
  if (notices) files.set("LICENSES.txt", notices);
  sync(join(home, "dist"), files);
}

const names = readdirSync(join(root, "packages"));
const requested = process.argv.slice(2);
for (const name of requested.length > 0 ? requested : names) {
  if (!names.includes(name)) throw new Error(`No package "${name}". Choose from: ${names}.`);
  await buildPackage(join(root, "packages", name));
}
