import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path in the environment's `setting`, or else the first of `names` that is on PATH. */
export function findProgram(title: string, names: string[], setting: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env[setting] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${title} is not on PATH. Install it, or set ${setting}.`);
  return found;
}
