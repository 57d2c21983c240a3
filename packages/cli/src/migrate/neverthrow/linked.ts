// A Result goes wherever imports lead, in either direction. So linked files convert together.
import type { ProjectTypes } from "../types/project-types.js";

/** TypeScript may spell one path in another case, or with other slashes. */
const keyOf = (path: string): string => path.replaceAll("\\", "/").toLowerCase();

/** Gives the test of whether a file is one of `starts`, or is linked to one by imports among `paths`. */
export function linkedTo(
  starts: string[],
  paths: string[],
  types: ProjectTypes,
): (path: string) => boolean {
  const neighbours = new Map<string, string[]>(paths.map((path) => [keyOf(path), []]));
  for (const path of starts.length > 0 ? paths : []) {
    for (const imported of types.importsOf(path).map(keyOf)) {
      if (!neighbours.has(imported)) continue;
      neighbours.get(imported)?.push(keyOf(path));
      neighbours.get(keyOf(path))?.push(imported);
    }
  }
  const reached = new Set(starts.map(keyOf));
  for (const path of reached) for (const next of neighbours.get(path) ?? []) reached.add(next);
  return (path) => reached.has(keyOf(path));
}
