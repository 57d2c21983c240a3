// Holds one program for one run or one benchmark, and is then terminated.
import { expose } from "comlink";
import { captureConsole, show, silenceConsole } from "./console.ts";
import { link, withModuleNames } from "./modules.ts";
import type { Executable } from "./protocol.ts";
import { watchTimers } from "./timers.ts";

const now = performance.now.bind(performance);
const post = self.postMessage.bind(self);

let evaluate: () => Promise<Record<string, unknown>>;
let bench: () => unknown;
let benchIsAsync = false;

/** Results are stored here so that the engine cannot drop the calls as unused. */
const sink: { last?: unknown } = {};

const uncaught = new Promise<never>((_, reject) => {
  self.addEventListener("error", (event) => {
    event.preventDefault();
    reject(event.error);
  });
  self.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    reject(event.reason);
  });
});
uncaught.catch(() => {});

const describe = (thrown: unknown): string => `Uncaught ${withModuleNames(show(thrown))}`;

/** Gives both programs the same "random" numbers, from a 32-bit xorshift. */
function seedRandom(seed: number): void {
  let state = seed | 1;
  Math.random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

const api = {
  async load(executable: Executable, seed: number): Promise<void> {
    evaluate = await link(executable);
    seedRandom(seed);
  },

  /** Resolves when the program has nothing left to do, with its uncaught error if it has one. */
  async run(): Promise<string | undefined> {
    captureConsole((event) => post(event));
    const idle = watchTimers();
    return Promise.race([evaluate().then(idle), uncaught]).then(() => undefined, describe);
  },

  /** Evaluates the program and calls its benchmark once. Returns that call's result, as text. */
  async prepareBench(): Promise<string> {
    silenceConsole();
    try {
      const { $bench } = await evaluate();
      if (typeof $bench !== "function") throw new TypeError("bench is not a function");
      bench = $bench as () => unknown;
      const result = bench();
      benchIsAsync = result instanceof Promise;
      return show(await result);
    } catch (thrown) {
      throw new Error(describe(thrown));
    }
  },

  /** Milliseconds for that many calls. */
  async time(calls: number): Promise<number> {
    const start = now();
    try {
      if (benchIsAsync) for (let call = 0; call < calls; call++) sink.last = await bench();
      else repeat(calls);
    } catch (thrown) {
      throw new Error(describe(thrown));
    }
    return now() - start;
  },
};

function repeat(calls: number): void {
  for (let call = 0; call < calls; call++) sink.last = bench();
}

export type RunWorker = typeof api;

expose(api);
