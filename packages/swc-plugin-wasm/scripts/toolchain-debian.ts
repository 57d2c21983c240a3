// The fallback for Debian machines where rustup cannot download. Debian packages a current rustc
// and the standard library's source, but no WASI build of it, so one is compiled into the cache.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { cacheDir } from "./paths.js";
import { outputOf, run, type Toolchain, target } from "./run.js";

const cargo = "/usr/bin/cargo";
const rustc = "/usr/bin/rustc";
const stdSource = "/usr/lib/rustlib/src/rust/library";
const wasiLibc = "/usr/lib/wasm32-wasi";
const sysroot = join(cacheDir, "sysroot");
const stamp = join(sysroot, "rustc-version");

const rustcVersion = (): string => outputOf(rustc, ["-vV"]);
const llvmMajor = (): string | undefined => /^LLVM version: (\d+)/m.exec(rustcVersion())?.[1];
const linker = (): string => `/usr/bin/wasm-ld-${llvmMajor()}`;

/** Panic messages name the standard library's files; this keeps the machine out of them. */
const stdRemaps = (): string[] =>
  [stdSource, realpathSync(stdSource)].map((folder) => `--remap-path-prefix=${folder}=std`);

export function debianIsReady(): boolean {
  return (
    [stamp, cargo, rustc, stdSource].every(existsSync) &&
    readFileSync(stamp, "utf8") === rustcVersion() &&
    existsSync(linker())
  );
}

export function debianToolchain(): Toolchain {
  return {
    cargo,
    rustc,
    rustflags: [`--sysroot=${sysroot}`, `-Clinker=${linker()}`, ...stdRemaps()],
  };
}

function aptInstall(...packages: string[]): void {
  if (process.getuid?.() !== 0) {
    throw new Error(`Run this, then build again: sudo apt-get install ${packages.join(" ")}`);
  }
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-qq", "--yes", "--no-install-recommends", ...packages]);
}

/** Cargo compiles the standard library only as a dependency, so it gets a crate with no code. */
function compileStd(folder: string): string[] {
  writeFileSync(join(folder, "lib.rs"), "");
  writeFileSync(
    join(folder, "Cargo.toml"),
    'package = { name = "placeholder", edition = "2024" }\nlib = { path = "lib.rs" }\n',
  );
  const offline = [
    "--offline",
    '--config=source.crates-io.replace-with="debian"',
    `--config=source.debian.directory="${stdSource}/vendor"`,
  ];
  run(
    cargo,
    ["build", "--release", `--target=${target}`, "-Zbuild-std=std,panic_abort", ...offline],
    {
      cwd: folder,
      env: {
        ...process.env,
        RUSTC: rustc,
        // Unlocks -Zbuild-std on a stable compiler.
        RUSTC_BOOTSTRAP: "1",
        CARGO_HOME: join(folder, "home"),
        CARGO_TARGET_DIR: folder,
        // The plugin's link-time optimisation needs the bitcode.
        CARGO_ENCODED_RUSTFLAGS: ["-Cembed-bitcode=yes", ...stdRemaps()].join("\x1f"),
      },
    },
  );
  const built = join(folder, target, "release/deps");
  return readdirSync(built)
    .filter((name) => /\.(rlib|rmeta)$/.test(name) && !name.startsWith("libplaceholder"))
    .map((name) => join(built, name));
}

function copyInto(folder: string, files: string[]): void {
  mkdirSync(folder, { recursive: true });
  for (const file of files) copyFileSync(file, join(folder, basename(file)));
}

export function installDebianToolchain(): void {
  if (![cargo, rustc, stdSource, wasiLibc].every(existsSync)) {
    aptInstall("rustc-web", "cargo-web", "rust-web-src", "wasi-libc");
  }
  if (!existsSync(linker())) aptInstall(`lld-${llvmMajor()}`);

  const scratch = mkdtempSync(join(tmpdir(), "rusty-enum-std-"));
  try {
    const libraries = compileStd(scratch);
    const libdir = join(sysroot, "lib/rustlib", target, "lib");
    rmSync(sysroot, { recursive: true, force: true });
    copyInto(libdir, libraries);
    copyInto(
      join(libdir, "self-contained"),
      ["libc.a", "crt1-command.o", "crt1-reactor.o"].map((name) => join(wasiLibc, name)),
    );
    writeFileSync(stamp, rustcVersion());
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
