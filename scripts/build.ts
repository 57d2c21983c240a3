// Builds every package, or those named: an ES module, a CommonJS twin, and types for each.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import { build } from "rolldown";
import { root, tsc } from "./paths.js";

const entries: Record<string, string[]> = {
  runtime: ["index"],
  "babel-plugin": ["index", "vite"],
  "swc-plugin-wasm": ["next"],
};

async function bundle(home: string, entry: string): Promise<void> {
  for (const format of ["esm", "cjs"] as const) {
    await build({
      input: join(home, "src", `${entry}.ts`),
      cwd: root,
      platform: format === "esm" ? "neutral" : "node",
      external: (id) => !id.startsWith(".") && !isAbsolute(id),
      output: {
        format,
        exports: "named",
        file: join(home, format === "esm" ? "dist" : "dist/cjs", `${entry}.js`),
      },
    });
  }
}

function declare(home: string): void {
  const types = mkdtempSync(join(tmpdir(), "rusty-enum-types-"));
  try {
    const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck"];
    execFileSync(process.execPath, [tsc, "-p", home, ...flags, "--outDir", types], {
      stdio: "inherit",
    });
    for (const folder of ["dist", "dist/cjs"]) {
      cpSync(types, join(home, folder), { recursive: true });
    }
  } finally {
    rmSync(types, { recursive: true });
  }
}

const requested = process.argv.slice(2);
for (const name of requested.length > 0 ? requested : Object.keys(entries)) {
  const names = entries[name];
  if (!names) throw new Error(`No package "${name}". Choose from: ${Object.keys(entries)}.`);
  const home = join(root, "packages", name);
  mkdirSync(join(home, "dist/cjs"), { recursive: true });
  writeFileSync(
    join(home, "dist/cjs/package.json"),
    '{ "type": "commonjs", "sideEffects": false }\n',
  );
  for (const entry of names) await bundle(home, entry);
  declare(home);
}
