// Runs cargo on a crate, with its output outside the checkout.
import { execFileSync } from "node:child_process";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { cacheDir } from "./paths.js";

export const targetDir: string = join(cacheDir, "serde-oracle");

export function cargoIn(crateDir: string, ...args: string[]): void {
  // Checkouts share the cache, and cargo goes by modification times.
  const now = new Date();
  utimesSync(join(crateDir, "src/main.rs"), now, now);
  execFileSync("cargo", args, {
    cwd: crateDir,
    env: { ...process.env, CARGO_TARGET_DIR: targetDir },
    stdio: ["ignore", "inherit", "inherit"],
  });
}
