// Stores each program as today's compilers write it: record.ts <version>
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withBabel, withSwc } from "../harness/compilers.js";
import { compiledFolder, programs } from "./programs.js";

const [version] = process.argv.slice(2);
if (!version) throw new Error("Name the release, as in: record.ts 1.2.0");

const folder = join(compiledFolder, version);
// This throws for a release that is already recorded.
mkdirSync(folder);
for (const [name, file] of programs) {
  for (const [engine, compile] of Object.entries({ babel: withBabel, swc: withSwc })) {
    writeFileSync(join(folder, `${name}.${engine}.js`), compile(file, { plugin: {} }).code);
  }
}
