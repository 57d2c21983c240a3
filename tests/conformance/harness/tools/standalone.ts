import { readFileSync } from "node:fs";
import { compile as committed, createCompiler } from "rusty-enum/compiler";
import type { SourceFile } from "../program.js";
import { describeLeft, type OutputWithSites, type Settings } from "./tool.js";

const chosen = process.env.RUSTY_ENUM_STANDALONE_WASM;

export const compile = chosen ? await createCompiler(readFileSync(chosen)) : committed;

/** It has no host: types and JSX stay as they are, and without options so does all the rest. */
export function withStandalone(file: SourceFile, settings: Settings): OutputWithSites {
  const { plugin, sourceMap = false } = settings;
  if (!plugin) return { ...file, left: [], sites: [] };
  const { code, map, sites, warning } = compile(file.code, file.name, { ...plugin, sourceMap });
  // Giving a file up is safe, and would let a compiler that gives up on everything pass.
  if (warning) throw new Error(warning);
  return { ...file, code, map: map && JSON.stringify(map), sites, left: describeLeft(sites) };
}
