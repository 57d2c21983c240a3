import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("..", import.meta.url));

/** By path, because the older TypeScript versions in the workspace also install a `tsc`. */
export const tsc: string = join(root, "node_modules/typescript/bin/tsc");
