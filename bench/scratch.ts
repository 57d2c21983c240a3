import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../scripts/paths.js";

/** Generated files live inside the workspace so that they resolve its packages. */
export function scratch(...path: string[]): string {
  return join(root, "bench/.scratch", ...path);
}

export function write(file: string, text: string): string {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}
