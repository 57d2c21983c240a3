import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Product } from "./products.js";

function filesOfCrate(workspaceDir: string, folder: string): string[] {
  return readdirSync(join(workspaceDir, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".rs") || name === "Cargo.toml")
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
}

/** A hash of the files that a wasm is built from, the same on every platform. */
export function hashSources(workspaceDir: string, { name }: Product): string {
  const crates = ["compiler", name].flatMap((folder) => filesOfCrate(workspaceDir, folder));
  const hash = createHash("sha256");
  for (const file of [".cargo/config.toml", "Cargo.lock", "Cargo.toml", ...crates].sort()) {
    // Git may check text out with CRLF.
    const text = readFileSync(join(workspaceDir, file), "utf8").replaceAll("\r\n", "\n");
    hash.update(`${file}\0${text}\0`);
  }
  return hash.digest("hex");
}
