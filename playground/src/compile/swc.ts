import type { SiteRecord } from "rusty-enum/babel";
import type { RawOutput } from "./result.ts";
import {
  type LeftAlone,
  type SwcReply,
  type SwcRequest,
  swcHeader,
  swcPath,
} from "./swc-protocol.ts";

const needsServer =
  "SWC needs the playground's server, because its browser builds cannot load plugins. Run npm start in a clone of the repository.";

/** Throws an error whose message is fit to show. */
export async function compileWithSwc(
  request: SwcRequest,
  pageUrl: string,
  babelSites: SiteRecord[],
): Promise<RawOutput> {
  const response = await fetch(new URL(swcPath, pageUrl), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(request),
  }).catch(() => undefined);
  if (!response?.headers.has(swcHeader)) throw new Error(needsServer);
  const reply: SwcReply = await response.json();
  if ("error" in reply) throw new Error(reply.error);
  return { code: reply.code, map: reply.map, sites: swcSites(babelSites, reply.leftAlone) };
}

/** SWC reports only the sites that it leaves alone; the others are the rest of Babel's list. */
export function swcSites(babelSites: SiteRecord[], leftAlone: LeftAlone[]): SiteRecord[] {
  const sites = new Map<string, SiteRecord>();
  for (const { kind, line, column, guarded } of babelSites) {
    sites.set(`${line}:${column}`, { kind, line, column, guarded, compiled: true });
  }
  for (const site of leftAlone) {
    const place = `${site.line}:${site.column}`;
    const kind = sites.get(place)?.kind ?? "method";
    sites.set(place, { ...site, kind, compiled: false, guarded: false });
  }
  return [...sites.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}
