import { node24 } from "../node24.js";
import { startChromium } from "./chromium.js";
import type { Engine } from "./engine.js";
import { startNode } from "./node.js";

const starters = {
  node: () => startNode(process.execPath),
  node24: () => startNode(node24()),
  chromium: startChromium,
};

export type EngineName = keyof typeof starters;
export const engineNames = Object.keys(starters) as EngineName[];

/** Yields each engine in turn, and stops it when the loop moves on or fails. */
export async function* engines(names: EngineName[]): AsyncGenerator<Engine> {
  for (const name of names) {
    const engine = await starters[name]();
    try {
      yield engine;
    } finally {
      await engine.close();
    }
  }
}
