import { buildProgram } from "../programs/bundle.js";
import type { Contender } from "../programs/contenders.js";
import type { Work } from "../programs/work.js";
import type { Engine, Instance } from "./engine.js";

/** Program files by contender, the baseline first. */
export type Programs = Map<string, string>;

/** The same programs, running. */
export type Field = Map<string, Instance>;

export async function buildPrograms(work: Work, contenders: Contender[]): Promise<Programs> {
  const programs: Programs = new Map();
  for (const contender of contenders) {
    programs.set(contender.name, await buildProgram(work, contender));
  }
  return programs;
}

/** Starts a fresh process for each program, and ends them all after `use`. */
export async function withField<T>(
  engine: Engine,
  programs: Programs,
  use: (field: Field) => Promise<T>,
): Promise<T> {
  const loading = [...programs].map(
    async ([name, file]) => [name, await engine.load(file)] as const,
  );
  try {
    return await use(new Map(await Promise.all(loading)));
  } finally {
    await Promise.allSettled(loading.map(async (entry) => (await entry)[1].close()));
  }
}

/** Throws unless every contender computes what the baseline does. */
export async function crossCheck(work: Work, field: Field): Promise<void> {
  const answers = await Promise.all([...field.values()].map((instance) => instance.ask("answers")));
  const wrong = [...field.keys()].filter((_, index) => answers[index] !== answers[0]);
  if (wrong.length > 0) {
    throw new Error(`${work.name}: the answers of ${wrong.join(", ")} differ from the baseline's.`);
  }
}
