// The child process behind `execute`.
import type { SourceFile } from "./program.js";
import { runInRealm } from "./realm.js";

process.on("message", async (files: SourceFile[]) => process.send?.(await runInRealm(files)));
