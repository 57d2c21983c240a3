// The child process behind `execute`.
import { Session } from "node:inspector";
import type { SourceFile } from "./program.js";
import { runInRealm } from "./realm.js";

export interface Request {
  files: SourceFile[];
  /** Logs each error as `main` throws it, even one that the program never shows. It is slow. */
  marksErrors: boolean;
}

export interface Reply {
  lines: string[];
  /** Since the last reply. */
  cpuMicroseconds: number;
}

let reported = 0;

async function withErrorsMarked(files: SourceFile[]): Promise<string[]> {
  const lines: string[] = [];
  const ofMain = new Set<string>();
  const session = new Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => {
    if (params.url.startsWith("main.")) ofMain.add(params.scriptId);
  });
  session.on("Debugger.paused", ({ params: { callFrames, data } }) => {
    const { className } = (data ?? {}) as { className?: string };
    if (ofMain.has(callFrames[0]?.location.scriptId ?? "")) lines.push(`thrown ${className}`);
  });
  session.post("Debugger.enable");
  session.post("Debugger.setPauseOnExceptions", { state: "all" });
  await runInRealm(files, lines);
  session.disconnect();
  return lines;
}

process.on("message", async ({ files, marksErrors }: Request) => {
  const lines = await (marksErrors ? withErrorsMarked : runInRealm)(files);
  const { user, system } = process.cpuUsage();
  process.send?.({ lines, cpuMicroseconds: user + system - reported } satisfies Reply);
  reported = user + system;
});

// Ctrl-C reaches this process too. It ends with its parent, which would take a death for a fault.
process.on("SIGINT", () => {});
