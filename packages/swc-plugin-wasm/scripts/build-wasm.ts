// Builds both wasm files into wasm/, each with a hash of its sources.
//   plugin, standalone  build only that one
//   --out <folder>      write there instead, and leave wasm/ alone
//   --quick             for development: incremental, barely optimised, unchecked (needs --out)
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { findFaults } from "./inspect-wasm.js";
import { cacheDir, committedDir, targetDir, workspaceDir } from "./paths.js";
import { hashFileOf, type Product, products, wasmFileOf } from "./products.js";
import { main, outputOf, run, type Toolchain, target } from "./run.js";
import { hashSources } from "./source-hash.js";
import { cargoEnv, markCratesChanged, setUpToolchain } from "./toolchain.js";

interface Metadata {
  packages: { source: string | null; manifest_path: string }[];
}

/** The folders that cargo unpacks dependencies into, whose names include the registry's host. */
function dependencyFolders(cargo: string, env: NodeJS.ProcessEnv): string[] {
  const args = ["metadata", "--format-version=1", `--filter-platform=${target}`];
  const { packages }: Metadata = JSON.parse(outputOf(cargo, args, { env }));
  const folders = packages
    .filter(({ source }) => source !== null)
    .map(({ manifest_path }) => dirname(dirname(manifest_path)));
  return [...new Set(folders)].sort();
}

/** Keeps the machine's paths out of panic messages. */
function releaseFlags({ cargo, rustflags }: Toolchain, env: NodeJS.ProcessEnv): string[] {
  // Our own crates' paths are relative. Naming the checkout here would void the cache per clone.
  return [
    ...rustflags,
    ...dependencyFolders(cargo, env).map((folder) => `--remap-path-prefix=${folder}=crates`),
    `--remap-path-prefix=${targetDir}=target`,
  ];
}

/** One at a time: built together, both would get the plugin's features, which call on its host. */
function compile(
  product: Product,
  toolchain: Toolchain,
  quick: boolean,
  env: NodeJS.ProcessEnv,
): string {
  const profile = quick ? "quick" : "release";
  // A quick build's flags do not name the target folder, so a copy of a warm one stays warm.
  const flags = quick ? toolchain.rustflags : releaseFlags(toolchain, env);
  const config = `--config=target.${target}.rustflags=${JSON.stringify(flags)}`;
  const args = [`--package=${product.crate}`, `--profile=${profile}`, `--target=${target}`, config];
  run(toolchain.cargo, ["build", ...args], { env });
  return join(targetDir, target, profile, wasmFileOf(product));
}

function optimise(input: string): string {
  const wasmOpt = createRequire(import.meta.url).resolve("binaryen/bin/wasm-opt");
  const output = input.replace(/\.wasm$/, ".opt.wasm");
  // What rustc enables for the target. Stripping removed the section that would say so.
  const features = [
    "bulk-memory",
    "multivalue",
    "mutable-globals",
    "nontrapping-float-to-int",
    "reference-types",
    "sign-ext",
  ].map((feature) => `--enable-${feature}`);
  run(process.execPath, [wasmOpt, "-Os", ...features, input, "--output", output]);
  return output;
}

/** By renaming, so that a running host never reads half a file. */
function replaceFile(file: string, content: Buffer): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.tmp`, content);
  renameSync(`${file}.tmp`, file);
}

function productNamed(name: string): Product {
  const product = products.find((candidate) => candidate.name === name);
  if (product) return product;
  throw new Error(`No wasm "${name}". Choose from: ${products.map((p) => p.name).join(", ")}.`);
}

main(() => {
  const { values, positionals } = parseArgs({
    options: { out: { type: "string" }, quick: { type: "boolean" } },
    allowPositionals: true,
  });
  const { out = committedDir, quick = false } = values;
  const folder = resolve(out);
  if (quick && folder === committedDir) {
    throw new Error("A --quick build must not replace the committed wasm: add --out <folder>.");
  }
  const wanted = positionals.length > 0 ? positionals.map(productNamed) : products;

  const toolchain = setUpToolchain();
  const env = { ...cargoEnv(), RUSTC: toolchain.rustc };
  // Brings Cargo.lock up to date, so that the hash is of what the compiler then reads.
  run(toolchain.cargo, ["update", "--workspace", "--quiet"], { env });
  markCratesChanged();
  for (const product of wanted) {
    const hash = hashSources(workspaceDir, product);
    const compiled = compile(product, toolchain, quick, env);
    const wasm = readFileSync(quick ? compiled : optimise(compiled));
    const file = join(folder, wasmFileOf(product));

    const builtIn = [workspaceDir, cacheDir, targetDir];
    const faults = quick ? [] : findFaults(wasm, product.sizeLimit, builtIn);
    if (faults.length > 0) throw new Error([`${file} was not written.`, ...faults].join("\n"));

    replaceFile(file, wasm);
    if (folder === committedDir) writeFileSync(join(folder, hashFileOf(product)), `${hash}\n`);
    console.log(`${file}: ${wasm.length} bytes`);
  }
});
