// Reads the fixture folder. The README describes the marks that a fixture can carry.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { siteWords } from "../../../packages/syntax/src/kinds.js";
import { type Program, type SourceFile, sourceFile } from "./program.js";

export interface Fixture extends Program {
  /** As in `order/short-circuits`. */
  name: string;
  snapshot: string;
  promises: string[];
}

const folder = fileURLToPath(new URL("../fixtures", import.meta.url));

function readFiles(path: string, entry: string): SourceFile[] {
  const read = (name: string, from: string) => sourceFile(name, readFileSync(from, "utf8"));
  if (!statSync(path).isDirectory()) return [read(entry.replace(/^[^.]+/, "main"), path)];
  return readdirSync(path)
    .sort()
    .map((name) => read(name, join(path, name)));
}

function readFixture(hazard: string, entry: string): Fixture {
  const name = `${hazard}/${entry.split(".")[0]}`;
  const files = readFiles(join(folder, hazard, entry), entry);
  const text = files.map((file) => file.code).join("\n");
  const header = (key: string) => new RegExp(`^// ${key}: (.+)$`, "m").exec(text)?.[1];
  return {
    name,
    files,
    snapshot: join(folder, `${name}.md`),
    options: JSON.parse(header("options") ?? "{}"),
    changedBy: text.match(/(?<=^\/\/ )\w+(?= alone: )/gm) ?? [],
    refusedBy: text.match(/(?<=^\/\/ )\w+(?= refuses: )/gm) ?? [],
    promises: header("promises")?.split(", ") ?? [],
  };
}

export const fixtures: Fixture[] = readdirSync(folder).flatMap((hazard) =>
  readdirSync(join(folder, hazard))
    .filter((entry) => !entry.endsWith(".md"))
    .map((entry) => readFixture(hazard, entry)),
);

const speltLikeSite = new RegExp(String.raw`\b(${siteWords.join("|")})(<.*?>)?(\?\.)?\(`, "g");

/**
 * The decisions that a file's own text asks for, as `line: decision`. Whatever is spelt like a
 * site must compile unless its line says otherwise, so a site that a compiler misses is noticed.
 */
export function markedDecisions(file: SourceFile): string[] {
  return file.code.split(/\r?\n/).flatMap((text, index) => {
    const mark = /\/\/ (left: [\w-]+|no site|site)$/.exec(text)?.[1];
    if (mark === "no site") return [];
    const calls = text.replace(/\/\/.*/, "").match(speltLikeSite) ?? [];
    const decision = mark?.startsWith("left") ? mark : "compiled";
    return Array(Math.max(calls.length, mark ? 1 : 0)).fill(`${index + 1}: ${decision}`);
  });
}
