import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const crateDir: string = fileURLToPath(new URL("..", import.meta.url));
export const committedWasm: string = join(crateDir, "wasm/rusty_enum.wasm");
export const committedHash: string = join(crateDir, "wasm/sources.sha256");

/** Outside the checkout, so that a fresh clone reuses the compiled dependencies. */
export const cacheDir: string = join(
  process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
  "rusty-enum",
);
export const targetDir: string = resolve(process.env.CARGO_TARGET_DIR || join(cacheDir, "target"));
