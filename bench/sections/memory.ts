import { engines } from "../engines/catalog.js";
import { buildPrograms, withField } from "../engines/field.js";
import type { Options } from "../options.js";
import { entrants } from "../programs/contenders.js";
import { memoryWork } from "../programs/memory-work.js";
import type { Comparison, Samples } from "../results.js";

/** The heap that one live value holds, its payload included. */
export async function* memory(options: Options): AsyncGenerator<Comparison> {
  for await (const engine of engines(options.engines)) {
    for (const work of memoryWork.filter(({ name }) => options.work.includes(name))) {
      const contenders = entrants(work, options.contenders).filter(
        ({ role }) => role !== "control",
      );
      const samples: Samples = {};
      await withField(engine, await buildPrograms(work, contenders), async (field) => {
        for (const [name, instance] of field) samples[name] = [await instance.ask("bytesPerValue")];
      });
      yield { section: "memory", work: work.name, host: engine.label, unit: "B", samples };
    }
  }
}
