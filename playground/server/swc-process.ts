import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { SwcReply, SwcRequest } from "../src/compile/swc-protocol.ts";

/**
 * SWC in a process of its own, one request at a time. Deeply nested input overflows SWC's native
 * stack, which would take the whole server down with it.
 */
export class SwcProcess {
  #child: ChildProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly timeLimitMs = 30_000) {}

  compile(request: SwcRequest): Promise<SwcReply> {
    const reply = this.#queue.then(() => this.#ask(request));
    this.#queue = reply.catch(() => {});
    return reply;
  }

  stop(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  #ask(request: SwcRequest): Promise<SwcReply> {
    if (!this.#child?.connected) this.#child = start();
    const child = this.#child;
    return new Promise((resolve) => {
      const finish = (reply: SwcReply): void => {
        clearTimeout(timer);
        child.off("message", finish).off("exit", onExit).off("error", onError);
        resolve(reply);
      };
      const fail = (error: string): void => {
        this.stop();
        finish({ error });
      };
      const onError = (error: Error): void => fail(`SWC could not be run: ${error.message}`);
      const onExit = (code: number | null, signal: string | null): void =>
        fail(
          signal
            ? `SWC crashed on this program (${signal}). It may be nested too deeply.`
            : `SWC exited with code ${code}. The server's terminal has the details.`,
        );
      const timer = setTimeout(
        () => fail(`SWC was stopped after ${this.timeLimitMs / 1000} s.`),
        this.timeLimitMs,
      );
      child.on("message", finish).on("exit", onExit).on("error", onError).send(request);
    });
  }
}

function start(): ChildProcess {
  return fork(fileURLToPath(new URL("swc-child.ts", import.meta.url)), {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    execArgv: ["--import", "tsx"],
  });
}
