// The child process behind `execute`.
import type { SourceFile } from "./program.js";
import { runInRealm } from "./realm.js";

export interface Reply {
  lines: string[];
  /** Since the last reply. */
  cpuMicroseconds: number;
}

let reported = 0;

process.on("message", async (files: SourceFile[]) => {
  const lines = await runInRealm(files);
  const { user, system } = process.cpuUsage();
  process.send?.({ lines, cpuMicroseconds: user + system - reported } satisfies Reply);
  reported = user + system;
});

// Ctrl-C reaches this process too. It ends with its parent, which would take a death for a fault.
process.on("SIGINT", () => {});
