import { test } from "vitest";
import { expectCampaign } from "./generator/expect-campaign.js";
import { pipelines } from "./harness/pipelines.js";

for (const pipeline of pipelines) {
  test(`${pipeline.name}: generated programs do the same compiled`, { timeout: 0 }, () =>
    expectCampaign(pipeline, 400),
  );
}
