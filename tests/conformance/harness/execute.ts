// Programs run in a child process: vm modules need a flag, and a miscompiled loop may never end.
import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { SourceFile } from "./program.js";
import type { Reply, Request } from "./sandbox.js";

const patienceMs = 30_000;
/** Node never frees a context that held a vm module. */
const runsPerProcess = 500;
/** Code that runs three times and is dropped gains nothing from V8's background threads. */
const shortLived = ["--no-opt", "--single-threaded-gc", "--min-semi-space-size=32"];

let sandbox: ChildProcess | undefined;
let runs = 0;
let sandboxMicroseconds = 0;
let queue: Promise<unknown> = Promise.resolve();

function start(): ChildProcess {
  const child = fork(fileURLToPath(new URL("sandbox.ts", import.meta.url)), {
    execArgv: ["--experimental-vm-modules", "--no-warnings", "--import", "tsx", ...shortLived],
  });
  child.unref();
  child.channel?.unref();
  return child;
}

function stop(): void {
  sandbox?.kill("SIGKILL");
  sandbox = undefined;
}

function send(request: Request): Promise<string[]> {
  if (++runs % runsPerProcess === 0) stop();
  sandbox ??= start();
  const child = sandbox;
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      clearTimeout(timer);
      child.removeAllListeners("message").removeAllListeners("exit");
    };
    const fail = (why: string): void => {
      settle();
      stop();
      reject(new Error(why));
    };
    const timer = setTimeout(fail, patienceMs, `The program did not end in ${patienceMs} ms.`);
    child.once("exit", (code, signal) => fail(`The sandbox exited with ${code ?? signal}.`));
    child.once("message", ({ lines, cpuMicroseconds }: Reply) => {
      sandboxMicroseconds += cpuMicroseconds;
      settle();
      resolve(lines);
    });
    child.send(request);
  });
}

/** The processor time so far of this process and its sandboxes. */
export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system + sandboxMicroseconds) / 1e6;
}

/** Runs plain JavaScript files as one program and returns what it logged, errors included. */
export function execute(files: SourceFile[], { marksErrors = false } = {}): Promise<string[]> {
  const result = queue.then(() => send({ files, marksErrors }));
  queue = result.catch(() => {});
  return result;
}
