import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/**
 * The releases that the wasm was tried in. SWC's plugin interface changes between Next's minor
 * versions and a mismatch can fail the build, so an untried one counts as unable to load it.
 */
const supportedMinors = ["16.4", "16.5"];

/** Worker processes load the config again, and inherit this variable. */
const warnedVariable = "RUSTY_ENUM_NEXT_WARNED";

export interface InstalledNext {
  version: string;
  /** Loads modules of this copy of Next. */
  require: NodeJS.Require;
}

/** The Next that is running. A monorepo may hold several, so the entry script is asked first. */
export function findNext(): InstalledNext | undefined {
  const origins = [
    () => realpathSync(process.argv[1] ?? ""),
    () => join(process.cwd(), "index.js"),
  ];
  for (const origin of origins) {
    try {
      const require = createRequire(origin());
      return { version: require("next/package.json").version, require };
    } catch {
      // No Next is visible from there.
    }
  }
  return undefined;
}

export function canLoadWasm(version: string): boolean {
  const minor = /^(\d+\.\d+)\.\d+$/.exec(version)?.[1];
  return minor !== undefined && supportedMinors.includes(minor);
}

export function warnLeftOut(version: string | undefined): void {
  if (process.env[warnedVariable]) return;
  process.env[warnedVariable] = "1";
  const found = version ? `this is Next ${version}` : "no installed Next was found";
  const supported = supportedMinors.map((minor) => `${minor}.x`).join(" or ");
  console.warn(
    `rusty-enum: the compiler is off, because it needs Next ${supported}, and ${found}. ` +
      "Matches go through the runtime, with the same results.",
  );
}
