import { connect, type Remote } from "../connect.ts";
import type { Executable, ProgramEvent } from "./protocol.ts";
import type { RunWorker } from "./worker.ts";
import workerUrl from "./worker.ts?worker&url";

export const timeLimitMs = 3000;

export class TimeLimitError extends Error {
  constructor() {
    super(`Stopped after ${timeLimitMs / 1000} s: the program may never end.`);
  }
}

/** The original and the compiled form of something. */
export interface Pair<T> {
  original: T;
  compiled: T;
}

// A worker started from a blob inherits the page's Content-Security-Policy; one from a URL does not.
const starter = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerUrl, document.baseURI))};`], {
    type: "text/javascript",
  }),
);

export const randomSeed = (): number => Math.floor(Math.random() * 2 ** 32);

/** A program in a fresh worker, so that it shares no state and no JIT feedback with its twin. */
export class Program {
  readonly #worker = new Worker(starter, { type: "module" });
  readonly #remote = connect<RunWorker>(this.#worker, "The runner");

  /** The worker ends when `signal` aborts, or at `stop`. */
  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener("abort", () => this.stop());
  }

  onEvent(listener: (event: ProgramEvent) => void): void {
    this.#worker.addEventListener("message", ({ data }) => {
      if (data?.line || data?.overflow) listener(data);
    });
  }

  /** Has no time limit: it waits for the network, and runs none of the program. */
  load(executable: Executable, seed: number): Promise<void> {
    return this.#untilAborted(this.#remote.load(executable, seed));
  }

  async call<T>(step: (worker: Remote<RunWorker>) => Promise<T>): Promise<T> {
    let timer: number | undefined;
    const limit = new Promise<never>((_, reject) => {
      timer = window.setTimeout(() => reject(new TimeLimitError()), timeLimitMs);
    });
    try {
      return await this.#untilAborted(Promise.race([step(this.#remote), limit]));
    } finally {
      clearTimeout(timer);
    }
  }

  stop(): void {
    this.#worker.terminate();
  }

  #untilAborted<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject);
      this.signal.throwIfAborted();
      this.signal.addEventListener("abort", () => reject(this.signal.reason));
    });
  }
}
