import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("..", import.meta.url));

/** By path, because the older TypeScript versions in the workspace also install a `tsc`. */
export const tsc: string = join(root, "node_modules/typescript/bin/tsc");

/** Outside the checkout, so that a fresh clone reuses cargo's output and large downloads. */
export const cacheDir: string = join(
  process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
  "rusty-enum",
);
