import { expect, test } from "vitest";
import { Campaign } from "./generator/campaign.js";
import { expectCampaign } from "./generator/expect-campaign.js";
import { babel, plainPipelines } from "./harness/pipelines.js";

test("generated programs do the same in every engine", { timeout: 0 }, async () => {
  await expectCampaign(plainPipelines, 280);
});

test("a faulty compiler is caught, and its program is shrunk to a few lines", async () => {
  const faulty = {
    ...babel,
    build(file, plugin) {
      const output = babel.build(file, plugin);
      return { ...output, code: output.code.replaceAll(".$1", ".$0").replaceAll(" 1: ", " 0: ") };
    },
  };
  const { value: finding } = await new Campaign([faulty], 1).play(0).next();
  const message = await finding.explain();
  expect(message).toMatch(/uncompiled: .*\n *compiled: /);
  // Only an arm with a second parameter reads index 1.
  expect(message).toMatch(/\b[ABC]\b.*\(\w+, \w+/);
  expect(message.split("\n").length).toBeLessThan(30);
});
