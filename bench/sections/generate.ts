import { readFileSync, rmSync } from "node:fs";
import { interleave } from "../interleave.js";
import type { Options } from "../options.js";
import { schemaWith } from "../programs/generate-work.js";
import type { Comparison } from "../results.js";
import { scratch, write } from "../scratch.js";
import { packageFile, timed } from "./tools.js";

const budget = 2000;

/** The whole command, with Node's start. */
function milliseconds(count: number): number {
  const schema = write(scratch("generate/schema.json"), JSON.stringify(schemaWith(count), null, 2));
  const out = scratch("generate/types.ts");
  rmSync(out, { force: true });
  const command = [packageFile("rusty-enum", "packages/cli/bin.js"), "generate", schema];
  const finished = timed(process.execPath, [...command, "--out", out]);
  const written = readFileSync(out, "utf8").match(/^export const /gm)?.length;
  if (written !== count) throw new Error(`generate wrote ${written} of ${count} descriptions.`);
  return finished.milliseconds;
}

export async function* generate({ rounds = 5 }: Options): AsyncGenerator<Comparison> {
  const labels = ["500 definitions", "5000 definitions"];
  const samples = await interleave(labels, rounds, (label) => milliseconds(parseInt(label, 10)));
  const common = { section: "generate", host: "rusty-enum generate", unit: "ms" } as const;
  const small = samples["500 definitions"] ?? [];
  // Targets are ratios, so the time allowed stands in as the baseline.
  const allowed = small.map(() => budget);
  yield { ...common, work: "500 definitions", samples: { allowed, generate: small } };
  yield { ...common, work: "ten times the definitions", samples };
}
