import { fileURLToPath } from "node:url";
import { bundle } from "../programs/bundle.js";
import { scratch } from "../scratch.js";
import type { Probe } from "./probe.js";

/** One program, loaded in a process of its own. */
export interface Instance {
  ask<Name extends keyof Probe>(
    name: Name,
    milliseconds?: number,
  ): Promise<Awaited<ReturnType<Probe[Name]>>>;
  close(): Promise<void>;
}

export interface Engine {
  label: string;
  load(program: string): Promise<Instance>;
  close(): Promise<void>;
}

/** Bundles a file of this folder, so that the engine needs no TypeScript loader. */
export function bundleHarness(name: string): Promise<string> {
  return bundle(fileURLToPath(new URL(`${name}.ts`, import.meta.url)), scratch(`${name}.mjs`));
}
