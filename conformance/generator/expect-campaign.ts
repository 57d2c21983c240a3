import { expect } from "vitest";
import type { Pipeline } from "../harness/pipelines.js";
import { numberSetting } from "../harness/settings.js";
import { campaign } from "./campaign.js";

/** Runs a campaign, and checks that it was one in which a fault could have shown. */
export async function expectCampaign(pipelines: Pipeline[], usualCount: number): Promise<void> {
  const seed = numberSetting("CONFORMANCE_SEED", 1);
  const count = numberSetting("CONFORMANCE_PROGRAMS", usualCount);
  for (const { pipeline, ...tally } of await campaign(pipelines, seed, count)) {
    if (count !== usualCount) console.log(pipeline.name, JSON.stringify({ seed, ...tally }));
    expect(tally.programs).toBe(count);
    expect(tally.compared / count).toBeGreaterThan(pipeline.lossy ? 0.6 : 0.85);
    expect(tally.finished / tally.compared).toBeGreaterThan(0.8);
    expect(tally.sites / count).toBeGreaterThan(3);
    expect(tally.compiledSites / tally.sites).toBeGreaterThan(0.85);
  }
}
