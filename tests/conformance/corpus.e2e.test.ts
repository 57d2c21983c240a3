import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { checkCorpus } from "./corpus/check.js";
import { samplePaths } from "./corpus/files.js";
import { numberSetting } from "./harness/settings.js";

const count = numberSetting("CONFORMANCE_FILES", 200);
const nodeModules = fileURLToPath(new URL("../../node_modules", import.meta.url));

test(`${count} real files: no crash, and no change away from a site`, { timeout: 0 }, () => {
  const { faults, ...tally } = checkCorpus(samplePaths(nodeModules, count));
  console.log(tally);
  expect(faults).toEqual([]);
  expect(tally.checked).toBeGreaterThan(count * 0.95);
  expect(tally.wrapped).toBeGreaterThan(count * 0.2);
  expect(tally.planted).toBeGreaterThan(count * 0.9);
});
