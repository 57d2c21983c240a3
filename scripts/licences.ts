import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const libraryFolder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function notice(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/** The licence of each library among these bundled modules. Empty when there is none. */
export function licences(moduleIds: string[]): string {
  const folders = new Set(moduleIds.flatMap((id) => libraryFolder.exec(id)?.[0] ?? []));
  return [...folders].sort().map(notice).join("\n---\n\n");
}
