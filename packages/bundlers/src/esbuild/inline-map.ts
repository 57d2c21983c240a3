// An esbuild plugin hands over its source map in a comment, and only a file's last one counts.
import { readFile } from "node:fs/promises";
import { dirname, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chainMaps } from "../shared/source-maps.js";

const mapComment = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/gm;

/** The map that a generated file names, with its sources as URLs. A broken one counts as none. */
async function earlierMap(code: string, file: URL): Promise<object | undefined> {
  const link = [...code.matchAll(mapComment)].at(-1)?.[1];
  if (link === undefined) return undefined;
  try {
    const [, encoding, data] = /^data:.*?(;base64)?,(.*)/.exec(link) ?? [];
    const url = data === undefined ? new URL(link, file) : file;
    const text =
      data === undefined
        ? await readFile(fileURLToPath(url), "utf8")
        : Buffer.from(decodeURIComponent(data), encoding ? "base64" : "utf8").toString();
    const map = JSON.parse(text);
    const folder = new URL(map.sourceRoot ? map.sourceRoot.replace(/\/?$/, "/") : ".", url);
    const sources = map.sources.map((source: string) => new URL(source, folder).href);
    return typeof map.mappings === "string" ? { ...map, sourceRoot: "", sources } : undefined;
  } catch {
    return undefined;
  }
}

/** Before 0.25, esbuild takes every source for a path from the file's folder. */
function sourceFor(esbuildVersion: string, url: string, filename: string): string {
  const takesUrls = !/^0\.(?:1?\d|2[0-4])\./.test(esbuildVersion);
  if (takesUrls || !url.startsWith("file:")) return url;
  return relative(dirname(filename), fileURLToPath(url));
}

export async function withInlineMap(
  code: string,
  ours: object,
  filename: string,
  esbuildVersion: string,
): Promise<string> {
  const file = pathToFileURL(filename);
  const map = chainMaps({ ...ours, sources: [file.href] }, await earlierMap(code, file));
  const urls = (map as { sources: string[] }).sources;
  const sources = urls.map((url) => sourceFor(esbuildVersion, url, filename));
  const encoded = Buffer.from(JSON.stringify({ ...map, sources })).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
