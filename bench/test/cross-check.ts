import { expect } from "vitest";
import { buildPrograms, crossCheck, withField } from "../engines/field.js";
import { entrants } from "../programs/contenders.js";

/** Runs these contenders on one piece of work, untimed, and throws if any differs from the baseline. */
export async function expectAgreement(engines, work, names) {
  const programs = await buildPrograms(work, entrants(work, names));
  expect(programs.size).toBeGreaterThan(1);
  for (const engine of engines) {
    await withField(engine, programs, (field) => crossCheck(work, field));
  }
}
