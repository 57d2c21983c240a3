import { createReadStream } from "node:fs";
import { restore } from "../../../../runtime/src/schema/text/restore.js";
import { syntaxIssue } from "../../../../runtime/src/schema/text/syntax.js";
import { CommandError, reasonOf } from "../../command.js";
import { quoted } from "../../printable.js";

const maxMegabytes = 64;
const maxDepth = 512;

/** The JSON in a file, or on standard input for `-`. */
export async function loadJson(path: string): Promise<unknown> {
  if (/^https?:\/\//i.test(path)) {
    throw new CommandError("This command fetches nothing. Save the schema, and give its file.");
  }
  const name = path === "-" ? "Standard input" : path;
  const text = textOf(await bytesOf(path), name);
  if (text.trim() === "") throw new CommandError(`${name} is empty.`);
  let rounded: unknown;
  try {
    rounded = JSON.parse(text);
  } catch {
    const hint = /\.ya?ml$/i.test(path) ? " Convert YAML to JSON first." : "";
    throw new CommandError(`${name}: ${syntaxIssue(text).message}.${hint}`);
  }
  const { value, repeated } = restore(text, rounded);
  const [key] = [...(repeated?.values() ?? [])].flat();
  if (key !== undefined) throw new CommandError(`${name} has ${quoted(key)} twice in one object.`);
  return simplified(value, name, 0);
}

/** Leaves a bigint only where a number would be inexact, such as a default of `u64::MAX`. */
function simplified(json: unknown, name: string, depth: number): unknown {
  if (depth > maxDepth) throw new CommandError(`${name} is nested over ${maxDepth} deep.`);
  if (json instanceof Number) return Number(json);
  if (typeof json === "bigint") return Number.isSafeInteger(Number(json)) ? Number(json) : json;
  if (typeof json !== "object" || json === null) return json;
  const inner = (value: unknown): unknown => simplified(value, name, depth + 1);
  if (Array.isArray(json)) return json.map(inner);
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, inner(value)]));
}

async function bytesOf(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > maxMegabytes * 2 ** 20) throw new Error(`it is over ${maxMegabytes} MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}.`);
  }
  return Buffer.concat(chunks);
}

/** Windows PowerShell writes UTF-16 for `cargo run > schema.json`. */
function textOf(bytes: Buffer, name: string): string {
  const start = bytes.toString("hex", 0, 2);
  const encoding = start === "fffe" ? "utf-16le" : start === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new CommandError(`${name} is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`);
  }
}
