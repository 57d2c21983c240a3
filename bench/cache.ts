import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";

import { dirname, join, resolve } from "node:path";
import { cacheDir } from "../scripts/paths.js";

/**
 * The folder of a package too heavy or too new for every contributor's install. It is fetched on first use
 * into RUSTY_ENUM_CACHE, or else the user's cache folder. `peers` fixes the versions of its peers.
 */
export function cachedPackage(
  name: string,
  version: string,
  peers: Record<string, string> = {},
): string {
  const cache = resolve(process.env.RUSTY_ENUM_CACHE || cacheDir);
  const home = join(cache, `${name}@${version}`);
  if (!existsSync(home)) {
    console.error(`Installing ${name}@${version} into ${cache}`);
    mkdirSync(dirname(home), { recursive: true });
    // Renamed into place when whole, so that an interrupted install is never taken for a good one.
    const staging = mkdtempSync(`${home}-`);
    try {
      writeFileSync(
        join(staging, "package.json"),
        JSON.stringify({ dependencies: { ...peers, [name]: version } }),
      );
      execSync("npm install --prefix . --ignore-scripts --no-audit --no-fund", {
        cwd: staging,
        stdio: "pipe",
      });
      renameSync(staging, home);
    } catch (cause) {
      rmSync(staging, { recursive: true });
      // Another process may have finished the same install first.
      if (!existsSync(home)) {
        throw new Error(`Could not install ${name}@${version}: ${(cause as Error).message}`);
      }
    }
  }
  return join(home, "node_modules", name);
}
