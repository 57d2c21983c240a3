import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { SourceFile } from "../harness/program.js";
import { parse } from "../harness/syntax.js";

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

/** A file's name does not tell its format, so whatever parses as CommonJS counts as that. */
export function readSource(path: string): SourceFile {
  const file: SourceFile = {
    name: basename(path),
    format: "commonjs",
    code: readFileSync(path, "utf8"),
  };
  if (/\.m[jt]s$/.test(path)) return { ...file, format: "module" };
  try {
    parse(file);
    return file;
  } catch {
    return { ...file, format: "module" };
  }
}
