// Asks the Rust program what the crates say of its types, and what serde does with them.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cargoIn, targetDir } from "../../../scripts/cargo.js";

export type Source = { text: string } | { seed: number[] };

/** The value as `{:?}` prints it and as serde writes it, or serde's error. */
export type Answer = { debug?: string; text?: string; error?: string };

function run(args: string[], input = ""): string {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return execFileSync(join(targetDir, "debug/schema-oracle"), args, options);
}

export function buildOracle(): void {
  cargoIn(fileURLToPath(new URL(".", import.meta.url)), "build", "--locked", "--quiet");
}

/** The schema that each crate writes, by the crate's name. */
export const schemas = (): Record<string, object> => JSON.parse(run(["schemas"]));

export function ask(subject: string, sources: Source[]): Answer[] {
  const requests = sources.map((source) => JSON.stringify({ subject, ...source }));
  const lines = run([], requests.join("\n")).trimEnd().split("\n");
  if (lines.length !== sources.length) throw new Error("Some requests got no answer.");
  return lines.map((line) => JSON.parse(line));
}
