import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** The Next that is running. A monorepo may hold several, so the entry script is asked first. */
export function nextVersion(): string | undefined {
  const origins = [
    () => realpathSync(process.argv[1] ?? ""),
    () => join(process.cwd(), "index.js"),
  ];
  for (const origin of origins) {
    try {
      return createRequire(origin())("next/package.json").version;
    } catch {
      // No Next is visible from there.
    }
  }
  return undefined;
}
