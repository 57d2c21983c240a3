import { expect, test } from "vitest";
import { campaign } from "./generator/campaign.js";
import { expectCampaign } from "./generator/expect-campaign.js";
import { babel, plainPipelines } from "./harness/pipelines.js";

test("generated programs do the same through Babel and SWC", { timeout: 0 }, async () => {
  await expectCampaign(plainPipelines, 150);
});

test("a faulty compiler is caught, and its program is shrunk to a few lines", async () => {
  const faulty = {
    ...babel,
    build(file, plugin) {
      const output = babel.build(file, plugin);
      return { ...output, code: output.code.replaceAll(".$1", ".$0") };
    },
  };
  const { message } = await campaign([faulty], 1, 200).catch((error) => error);
  expect(message).toMatch(/uncompiled: .*\n *compiled: /);
  expect(message).toMatch(/\bB\b/);
  expect(message.split("\n").length).toBeLessThan(25);
});
