import { join } from "node:path";
import { root } from "../../scripts/paths.js";
import type { dialects } from "./dialects.js";

/** A way of writing a program. Several contenders may share one and compile it differently. */
export type Style =
  keyof typeof dialects | "by-hand" | "neverthrow" | "true-myth" | "zod" | "no-function";

export interface Work {
  name: string;
  description: string;
  /** The kind of site in the timed code. Without one, the compilers have nothing to show. */
  site?: "match" | "gen" | "matchPattern" | "matchTag";
  /** For work whose time differs much from one process to the next. */
  defaultRounds?: number;
  /** The module that each style runs; see `Program` for what it exports. */
  sources: Partial<Record<Style, string>>;
}

export function sourcesFrom<Words>(
  vocabularies: Partial<Record<Style, Words>>,
  write: (words: Words) => string,
): Work["sources"] {
  return Object.fromEntries(
    Object.entries(vocabularies).map(([style, words]) => [style, write(words)]),
  );
}

/** An import statement for a file of this repository. */
export function importFrom(file: string, names: string): string {
  return `import { ${names} } from ${JSON.stringify(join(root, file))};`;
}

/** The part of a program that runs `step` on each `input` of a batch; it may add to `sum`. */
export function loop(inputs: string, step: string, kind: "sync" | "async" = "sync"): string {
  return `${importFrom("bench/programs/inputs.ts", "batchSize, shuffled")}
export const operations = batchSize;
export const batches = ${inputs};
export ${kind === "async" ? "async " : ""}function run(batch) {
  let sum = 0;
  for (let index = 0; index < batch.length; index++) {
    const input = batch[index];
    ${step}
  }
  return sum;
}`;
}
