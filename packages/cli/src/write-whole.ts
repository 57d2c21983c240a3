import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { CommandError, reasonOf } from "./command.js";

/**
 * Writes a file whole or not at all, by renaming a finished copy over it. A file that is there
 * keeps its mode, a link to it stays a link, and one that is read-only is refused.
 */
export function writeWhole(path: string, contents: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new Error("it is not a regular file");
    if (existing) accessSync(path, constants.W_OK);
    replace(existing ? realpathSync(path) : path, contents, existing?.mode);
  } catch (error) {
    throw new CommandError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}

function replace(path: string, contents: string | Uint8Array, mode: number | undefined): void {
  const copy = join(dirname(path), `.rusty-enum-${randomUUID()}.tmp`);
  try {
    writeFileSync(copy, contents, { flag: "wx", mode });
    // The mode of a new file is cut down by the umask.
    if (mode !== undefined) chmodSync(copy, mode);
    renameSync(copy, path);
  } finally {
    rmSync(copy, { force: true });
  }
}
