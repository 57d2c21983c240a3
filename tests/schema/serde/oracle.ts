// Asks the Rust program what serde does.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { cargoIn, targetDir } from "../../../scripts/cargo.js";

export type Source = { text: string } | { seed: number[] };

/** The value as `{:?}` prints it and as serde writes it, or serde's error. */
export type Answer = { debug: string; text: string } | { error: string };

export const buildOracle = (): void => cargoIn(import.meta.dirname, "build", "--locked", "--quiet");

export function ask(subject: string, sources: Source[]): Answer[] {
  const output = execFileSync(join(targetDir, "debug/serde-oracle"), {
    input: sources.map((source) => JSON.stringify({ subject, ...source })).join("\n"),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const lines = output.trimEnd().split("\n");
  if (lines.length !== sources.length) throw new Error("Some requests got no answer.");
  return lines.map((line) => JSON.parse(line));
}
