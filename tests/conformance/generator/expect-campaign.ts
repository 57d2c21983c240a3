import { expect } from "vitest";
import { siteKinds } from "../../../packages/syntax/src/kinds.js";
import type { Pipeline } from "../harness/pipelines.js";
import { numberSetting } from "../harness/settings.js";
import { programsPerRound } from "./batches.js";
import { Campaign } from "./campaign.js";

/** Runs a campaign to its first fault, and checks that it was one in which a fault could have shown. */
export async function expectCampaign(pipelines: Pipeline[], usualCount: number): Promise<void> {
  const seed = numberSetting("CONFORMANCE_SEED", 1);
  const count = numberSetting("CONFORMANCE_PROGRAMS", usualCount);
  const campaign = new Campaign(pipelines, seed);
  for (let round = 0; round * programsPerRound < count; round++) {
    for await (const finding of campaign.play(round)) {
      throw new Error(`Seed ${seed}, round ${round}. ${await finding.explain()}`);
    }
  }

  const { reference, sites, tallies } = campaign;
  expect(reference.finished / count).toBeGreaterThan(0.75);
  for (const [{ name, lossy }, { programs, hostIsWrong, breakAssumption }] of tallies) {
    const setAside = (hostIsWrong + breakAssumption) / programs;
    expect(setAside, `the share that ${name} sets aside`).toBeLessThanOrEqual(lossy ? 0.15 : 0.05);
  }
  for (const { kind } of siteKinds) {
    const { written = 0, compiled = 0 } = sites[kind] ?? {};
    expect(written / count, kind).toBeGreaterThan(0.05);
    expect(compiled / written, kind).toBeGreaterThan(0.6);
  }
}
