// A program here is never changed once a release has compiled it. A new feature gets a new one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type SourceFile, sourceFile } from "../harness/program.js";

export const compiledFolder: string = join(import.meta.dirname, "compiled");
const programsFolder = join(import.meta.dirname, "programs");

export const readProgram = (path: string): SourceFile =>
  sourceFile("main.js", readFileSync(path, "utf8"));

export const programs: Map<string, SourceFile> = new Map(
  readdirSync(programsFolder).map((name) => [
    name.replace(/\.js$/, ""),
    readProgram(join(programsFolder, name)),
  ]),
);
