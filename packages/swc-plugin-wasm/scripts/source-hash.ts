import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A hash of the files that the wasm is built from, the same on every platform. */
export function hashSources(crateDir: string): string {
  const modules = readdirSync(join(crateDir, "crate"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".rs"))
    .map((name) => `crate/${name.replaceAll("\\", "/")}`);
  const hash = createHash("sha256");
  for (const file of [".cargo/config.toml", "Cargo.lock", "Cargo.toml", ...modules].sort()) {
    // Git may check text out with CRLF.
    const text = readFileSync(join(crateDir, file), "utf8").replaceAll("\r\n", "\n");
    hash.update(`${file}\0${text}\0`);
  }
  return hash.digest("hex");
}
