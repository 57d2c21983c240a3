import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { type SourceFile, sourceFile } from "../harness/program.js";

/** Larger files are mostly bundles of the smaller ones, and would take most of the time. */
const largestBytes = 100_000;

/** Links are not followed: in a workspace they lead back to this project. */
function* sourcesUnder(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !entry.name.startsWith(".")) yield* sourcesUnder(path);
    if (!entry.isFile() || !/(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/.test(entry.name)) continue;
    if (statSync(path).size <= largestBytes) yield path;
  }
}

/** Up to `count` paths, spread evenly so that every large package has its share. */
export function samplePaths(folder: string, count: number): string[] {
  const paths = [...sourcesUnder(folder)].sort();
  const step = Math.max(1, paths.length / count);
  const length = Math.min(count, paths.length);
  return Array.from({ length }).flatMap((_, index) => paths[Math.floor(index * step)] ?? []);
}

export function readSource(path: string): SourceFile {
  const file = sourceFile(basename(path), readFileSync(path, "utf8"));
  const isModule = /(^|[;}])\s*(import\s*[\w*{"']|export\s*[\w*{]\w*\b(?<!exports))/m;
  return { ...file, format: isModule.test(file.code) ? "module" : "commonjs" };
}
