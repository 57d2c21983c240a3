// Builds the crate into wasm/, with a hash of its sources.
//   --out <file>  write the wasm there instead, and leave wasm/ alone
//   --quick       for development: no LTO, no wasm-opt, no size limit (needs --out)
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { findFaults } from "./inspect-wasm.js";
import { cacheDir, committedHash, committedWasm, crateDir, targetDir } from "./paths.js";
import { main, outputOf, run, type Toolchain, target } from "./run.js";
import { hashSources } from "./source-hash.js";
import { cargoEnv, markCrateChanged, setUpToolchain } from "./toolchain.js";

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

function compile({ cargo, rustflags }: Toolchain, profile: string, env: NodeJS.ProcessEnv): string {
  // The crate's own paths are relative. Naming the checkout here would void the cache per clone.
  const flags = [
    ...rustflags,
    ...dependencyFolders(cargo, env).map((folder) => `--remap-path-prefix=${folder}=crates`),
    `--remap-path-prefix=${targetDir}=target`,
  ];
  const config = `--config=target.${target}.rustflags=${JSON.stringify(flags)}`;
  run(cargo, ["build", `--profile=${profile}`, `--target=${target}`, config], { env });
  return join(targetDir, target, profile, "rusty_enum.wasm");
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

main(() => {
  const { out, quick } = parseArgs({
    options: { out: { type: "string" }, quick: { type: "boolean" } },
  }).values;
  const destination = out === undefined ? committedWasm : resolve(out);
  if (quick && destination === committedWasm) {
    throw new Error("A --quick build must not replace the committed wasm: add --out <file>.");
  }

  const toolchain = setUpToolchain();
  const env = { ...cargoEnv(), RUSTC: toolchain.rustc };
  // Brings Cargo.lock up to date, so that the hash is of what the compiler then reads.
  run(toolchain.cargo, ["update", "--workspace", "--quiet"], { env });
  const hash = hashSources(crateDir);
  markCrateChanged();
  const compiled = compile(toolchain, quick ? "quick" : "release", env);
  const wasm = readFileSync(quick ? compiled : optimise(compiled));

  const faults = quick ? [] : findFaults(wasm, [crateDir, cacheDir, targetDir]);
  if (faults.length > 0) throw new Error(["The wasm was not written.", ...faults].join("\n"));

  replaceFile(destination, wasm);
  if (destination === committedWasm) writeFileSync(committedHash, `${hash}\n`);
  console.log(`${destination}: ${wasm.length} bytes`);
});
