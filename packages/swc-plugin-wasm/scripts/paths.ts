import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheDir } from "../../../scripts/paths.js";

export { cacheDir };

export const crateDir: string = fileURLToPath(new URL("..", import.meta.url));
export const committedWasm: string = join(crateDir, "wasm/rusty_enum.wasm");
export const committedHash: string = join(crateDir, "wasm/sources.sha256");

export const targetDir: string = resolve(process.env.CARGO_TARGET_DIR || join(cacheDir, "target"));
