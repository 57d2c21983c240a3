// Builds every package, or those named: an ES module, a CommonJS twin, and types for each.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { build, type OutputChunk, type Plugin } from "rolldown";
import { declarations } from "./declarations.js";
import { licences } from "./licences.js";
import { root } from "./paths.js";

interface Package {
  entries: string[];
  /** Modules that are required by their path. They need neither types nor an ES module. */
  internal?: string[];
}

const packages: Record<string, Package> = {
  runtime: { entries: ["index", "schema"] },
  "babel-plugin": { entries: ["index"] },
  bundlers: {
    entries: ["compiler", "vite", "rollup", "rolldown", "esbuild", "webpack", "rspack", "next"],
    internal: ["loader", "globs"],
  },
};

/** Any other library is bundled, so that the package has no dependencies. */
const peers = Object.keys(
  JSON.parse(readFileSync(join(root, "package.json"), "utf8")).peerDependencies,
);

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

async function buildPackage(home: string, { entries, internal = [] }: Package): Promise<void> {
  const files = declarations(home, entries);
  files.set("cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  const modules: string[] = [];
  for (const format of ["esm", "cjs"] as const) {
    for (const entry of format === "cjs" ? [...entries, ...internal] : entries) {
      const { code, moduleIds } = await bundle(home, entry, format);
      files.set(format === "cjs" ? `cjs/${entry}.js` : `${entry}.js`, code);
      modules.push(...moduleIds);
    }
  }
  const notices = licences(modules);
  if (notices) files.set("LICENSES.txt", notices);
  sync(join(home, "dist"), files);
}

const requested = process.argv.slice(2);
for (const name of requested.length > 0 ? requested : Object.keys(packages)) {
  const found = packages[name];
  if (!found) throw new Error(`No package "${name}". Choose from: ${Object.keys(packages)}.`);
  await buildPackage(join(root, "packages", name), found);
}
