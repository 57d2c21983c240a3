import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheDir } from "../../../scripts/paths.js";

export { cacheDir };

export const workspaceDir: string = fileURLToPath(new URL("..", import.meta.url));
export const committedDir: string = join(workspaceDir, "wasm");

export const targetDir: string = resolve(process.env.CARGO_TARGET_DIR || join(cacheDir, "target"));
