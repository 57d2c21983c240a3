import { test } from "vitest";
import { expectCampaign } from "./generator/expect-campaign.js";
import { pipelines } from "./harness/pipelines.js";

test("generated programs do the same in every pipeline", { timeout: 0 }, async () => {
  await expectCampaign(pipelines, 280);
});
