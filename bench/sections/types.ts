import { interleave } from "../interleave.js";
import type { Options } from "../options.js";
import type { TypeWork } from "../programs/type-module.js";
import { typeWork } from "../programs/type-work.js";
import type { Comparison } from "../results.js";
import { scratch, write } from "../scratch.js";
import { packageFile, timed, versionOf } from "./tools.js";

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  lib: ["es2023"],
  types: [],
};

function writeProject(work: TypeWork, contender: string): string {
  const file = (name: string) => scratch("types", work.name, contender, name);
  write(file("index.ts"), work.source(contender));
  return write(file("tsconfig.json"), JSON.stringify({ compilerOptions }));
}

export async function* types(options: Options): AsyncGenerator<Comparison> {
  // The native binary itself, since stopping its Node wrapper would leave it running.
  const { platform, arch } = process;
  const tsc = packageFile(`@typescript/typescript-${platform}-${arch}`, "lib/tsc");

  for (const work of typeWork(options.matches)) {
    if (!options.work.includes(work.name)) continue;
    const [baseline, measured] = work.contenders;
    let ours = 0;
    let baselineStopped = false;
    const check = (contender: string): number => {
      const project = ["-p", writeProject(work, contender)];
      if (contender === measured) {
        ours = timed(tsc, project).milliseconds;
        return ours;
      }
      // Stopping ts-pattern gives an upper bound on the ratio.
      const timeout = Math.max(options.patience * 1000, Math.ceil(ours * 3));
      const { milliseconds, stopped } = timed(tsc, project, { timeout });
      baselineStopped ||= stopped;
      return milliseconds;
    };
    // We run first, to set the timeout, but the baseline is listed first.
    const samples = { [baseline]: [], [measured]: [] };
    const rounds = options.rounds ?? work.defaultRounds;
    await interleave([measured, baseline], rounds, check, samples);
    yield {
      section: "types",
      work: work.description,
      host: `TypeScript ${versionOf("typescript")}`,
      unit: "ms",
      samples,
      baselineStopped,
    };
  }
}
