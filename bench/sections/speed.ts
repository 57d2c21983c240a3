import { availableParallelism } from "node:os";
import { engines } from "../engines/catalog.js";
import type { Instance } from "../engines/engine.js";
import {
  buildPrograms,
  crossCheck,
  type Field,
  type Programs,
  withField,
} from "../engines/field.js";
import { interleave } from "../interleave.js";
import type { Options } from "../options.js";
import { speedWork } from "../programs/catalog.js";
import { entrants } from "../programs/contenders.js";
import type { Work } from "../programs/work.js";
import type { Comparison, Samples } from "../results.js";

async function warmUp(field: Field, milliseconds: number): Promise<void> {
  const waiting = field.values();
  const lanes = Array.from({ length: availableParallelism() }, async () => {
    // In two calls, so that the code around the timed loop is warm too.
    for (const instance of waiting) {
      await instance.ask("time", milliseconds / 2);
      await instance.ask("time", milliseconds / 2);
    }
  });
  await Promise.all(lanes);
}

/** Each round has new processes, since the optimiser's luck differs from one to the next. */
export async function* speed(options: Options): AsyncGenerator<Comparison> {
  const { turns, slice, warmup } = options;
  const built = new Map<Work, Programs>();
  for (const work of speedWork.filter(({ name }) => options.work.includes(name))) {
    const contenders = entrants(work, options.contenders);
    if (contenders.length > 1) built.set(work, await buildPrograms(work, contenders));
  }

  for await (const engine of engines(options.engines)) {
    for (const [work, programs] of built) {
      const samples: Samples = {};
      const rounds = options.rounds ?? work.defaultRounds ?? 3;
      for (let round = 0; round < rounds; round++) {
        await withField(engine, programs, async (field) => {
          const time = (name: string) => (field.get(name) as Instance).ask("time", slice);
          await warmUp(field, warmup);
          await interleave([...field.keys()], turns, time, samples);
          // Last, so that it is the optimised code whose answers are checked.
          await crossCheck(work, field);
        });
      }
      yield { section: "speed", work: work.name, host: engine.label, unit: "ns", samples };
    }
  }
}
