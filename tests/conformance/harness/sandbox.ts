// The child process behind `execute`.
import { Session } from "node:inspector";
import type { SourceFile } from "./program.js";
import { runInRealm } from "./realm.js";

export interface Request {
  files: SourceFile[];
  /** Adds a line for each error that is thrown, even one that the program never shows. It is slow. */
  listsErrors: boolean;
}

export interface Reply {
  lines: string[];
  /** Since the last reply. */
  cpuMicroseconds: number;
}

let reported = 0;

async function withErrorsListed(files: SourceFile[]): Promise<string[]> {
  const thrown: string[] = [];
  const session = new Session();
  session.connect();
  session.on("Debugger.paused", ({ params }) => {
    thrown.push(`thrown ${(params.data as { className?: string } | undefined)?.className}`);
  });
  session.post("Debugger.enable");
  session.post("Debugger.setPauseOnExceptions", { state: "all" });
  const lines = await runInRealm(files);
  session.disconnect();
  return [...lines, ...thrown];
}

process.on("message", async ({ files, listsErrors }: Request) => {
  const lines = await (listsErrors ? withErrorsListed : runInRealm)(files);
  const { user, system } = process.cpuUsage();
  process.send?.({ lines, cpuMicroseconds: user + system - reported } satisfies Reply);
  reported = user + system;
});

// Ctrl-C reaches this process too. It ends with its parent, which would take a death for a fault.
process.on("SIGINT", () => {});
