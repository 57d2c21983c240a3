import { spawnSync } from "node:child_process";
import type { Options } from "rusty-enum/babel";
import type { SourceFile } from "./program.js";

const script = `
  import { readFileSync } from "node:fs";
  const [url, compiler, file, plugin] = JSON.parse(readFileSync(0, "utf8"));
  process.stdout.write((await import(url))[compiler](file, { plugin }).code);`;

/** Compiles in a process of its own, because the wasm writes straight to that process's stderr. */
export function compileAloud(
  compiler: "withBabel" | "withSwc" | "withStandalone",
  file: SourceFile,
  plugin: Partial<Options>,
): { code: string; printed: string[] } {
  const url = new URL("compilers.ts", import.meta.url).href;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "--input-type=module", "--eval", script],
    { input: JSON.stringify([url, compiler, file, plugin]), encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`${compiler} failed: ${stderr}`);
  return { code: stdout, printed: stderr.split("\n").filter(Boolean) };
}
