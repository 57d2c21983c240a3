// Istanbul must place its counters before we compile, or it counts a guard's copy of the arms.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Plugin } from "vite";

/** vite-plugin-istanbul and rollup-plugin-istanbul. */
export const isIstanbul = ({ name }: Plugin): boolean =>
  name === "vite:istanbul" || name === "istanbul";

/** Istanbul declares a function of this name in each file, and keeps its counters by this key. */
export const hasCounters = (code: string): boolean =>
  /\bfunction cov_\w+\(/.test(code) && code.includes("statementMap");

const runsBabel = ({ name }: Plugin): boolean => /babel|^solid$|^vite:preact-jsx$/.test(name);

function isInstalled(name: string, root: string): boolean {
  try {
    createRequire(join(root, "index.js")).resolve(name);
    return true;
  } catch {
    return false;
  }
}

/** The plugins inside which babel-plugin-istanbul could be running. */
export function babelHosts(plugins: readonly Plugin[], root: string): Plugin[] {
  const hosts = plugins.filter(runsBabel);
  return hosts.length > 0 && isInstalled("babel-plugin-istanbul", root) ? hosts : [];
}

/**
 * Whether one of them will put counters into this file. They show nobody their Babel options, so
 * each is given one line under the file's name.
 */
export async function willCount(
  hosts: Plugin[],
  context: unknown,
  id: string,
  meta: unknown,
): Promise<boolean> {
  for (const { transform } of hosts) {
    const handler = typeof transform === "object" ? transform.handler : transform;
    try {
      const result = await handler?.call(context as never, "export default 0;", id, meta as never);
      if (hasCounters(String(typeof result === "string" ? result : result?.code))) return true;
    } catch {
      // Vite will show the error, if the real file causes it too.
    }
  }
  return false;
}
