// Finds or sets up a Rust toolchain that can build for WASI.
import { spawnSync } from "node:child_process";
import { existsSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { targetDir, workspaceDir } from "./paths.js";
import { products } from "./products.js";
import { outputOf, type Toolchain, target } from "./run.js";
import { debianIsReady, debianToolchain, installDebianToolchain } from "./toolchain-debian.js";

function toolchainOnPath(): Toolchain {
  // With the rust-src component installed, panic messages would name files under the sysroot.
  const sysroot = outputOf("rustc", ["--print", "sysroot"]);
  return { cargo: "cargo", rustc: "rustc", rustflags: [`--remap-path-prefix=${sysroot}=rust`] };
}

function hasTarget(): boolean {
  const { status, stdout } = spawnSync("rustc", ["--print", "target-libdir", "--target", target], {
    encoding: "utf8",
  });
  return status === 0 && existsSync(stdout.trim());
}

export function setUpToolchain(): Toolchain {
  if (hasTarget()) return toolchainOnPath();
  if (debianIsReady()) return debianToolchain();

  spawnSync("rustup", ["target", "add", target], { stdio: "inherit" });
  if (hasTarget()) return toolchainOnPath();

  if (!existsSync("/etc/debian_version")) {
    throw new Error(
      `Rust has no ${target} target. Install rustup, then: rustup target add ${target}`,
    );
  }
  console.log(`rustup could not add ${target}; building it from Debian's packages instead.`);
  installDebianToolchain();
  return debianToolchain();
}

/**
 * Checkouts share one cache, and cargo goes by modification times. Without this, a checkout whose
 * files are older than another's last build would be handed that other's result.
 */
export function markCratesChanged(): void {
  const now = new Date();
  for (const folder of ["compiler", ...products.map(({ name }) => name)]) {
    utimesSync(join(workspaceDir, folder, "src/lib.rs"), now, now);
  }
}

/** The environment for cargo, less the variables that would replace .cargo/config.toml's flags. */
export function cargoEnv(): NodeJS.ProcessEnv {
  const { RUSTFLAGS, CARGO_ENCODED_RUSTFLAGS, ...inherited } = process.env;
  return { ...inherited, CARGO_TARGET_DIR: targetDir };
}
