// A link's hash is `#v1:` and then base64url(zlib(UTF-8 JSON)). People keep links, so every later
// release must read this version. zlib's checksum is what tells a damaged link from a whole one.
import { isSettings, type Settings } from "./settings.ts";

const version = 1;

/** A short link can unpack to gigabytes. */
export const maxLinkBytes = 2_000_000;
const limit = `${maxLinkBytes / 1_000_000} MB`;

/** Its message is written for the person who opened the link. */
export class LinkError extends Error {}

const damaged = (): LinkError =>
  new LinkError("This link is damaged: part of it may have been cut off or changed.");

export async function encodeLink({ source, compiler, methods }: Settings): Promise<string> {
  const json = new Blob([JSON.stringify({ source, compiler, methods })]);
  if (json.size > maxLinkBytes) {
    throw new LinkError(`This program is over ${limit}, too large to keep in a link.`);
  }
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${version}:${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function decodeLink(hash: string): Promise<Settings> {
  // Some chat programs percent-encode the colon.
  const [, linkVersion, payload] = /^#v(\d{1,6})(?::|%3A)(.*)$/i.exec(hash) ?? [];
  if (payload === undefined || Number(linkVersion) < 1) throw damaged();
  if (Number(linkVersion) > version) {
    throw new LinkError(
      `This link is in format ${linkVersion}, from a newer playground. This one reads format ${version}.`,
    );
  }
  try {
    const { source, compiler, methods } = JSON.parse(await unpack(payload));
    const settings = { source, compiler, methods };
    if (isSettings(settings)) return settings;
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw damaged();
}

async function unpack(payload: string): Promise<string> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > maxLinkBytes) {
      await reader.cancel();
      throw new LinkError(`This link unpacks to over ${limit}, more than the playground opens.`);
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
