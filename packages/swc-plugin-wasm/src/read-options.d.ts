import type { Options } from "./options.js";

export function invalidOption(name: string, expected: string, got: unknown): Error;
export function readOptions(raw: unknown): Omit<Options, "report"> & { report: boolean | "data" };
