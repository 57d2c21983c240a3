import { expect, test } from "vitest";
import { outcomesOf } from "./generator/judge/observations.js";

const plain = { name: "plain" };
const minifier = { name: "minifier", lossy: "minifies" };
const at = (run, line) => expect.objectContaining({ run, line });

test.each([
  ["a difference that the control lacks", plain, "a,b", "a,x", "a,b", [at(0, 1)]],
  ["a missing last line", plain, "a,b", "a", "a,b", [at(0, 1)]],
  ["a missing run", plain, "a,run,b", "a", "a,run,b", ["agrees", at(1, 0)]],
  ["the host's own mistake", plain, "a,b", "h,b", "h,b", ["follows the host"]],
  ["a fault after the host's mistake", plain, "a,b", "h,x", "h,b", [at(0, 1)]],
  ["a fault before the host's mistake", plain, "a,b", "x,h", "a,h", [at(0, 0)]],
  ["a fault in the next run", plain, "a,run,b", "y,run,x", "h,run,b", ["host is wrong", at(1, 0)]],
  ["a foreign receiver", plain, "a,not ours,b", "a,x", "a,b", ["breaks an assumption"]],
  ["a fault before a foreign receiver", plain, "a,not ours,b", "x,b", "a,b", [at(0, 0)]],
  ["dropped JSX", minifier, "@0 see h p,b", "b", "@0 see h p,b", ["breaks an assumption"]],
  ["a fault beside kept JSX", minifier, "@0 see h p,b", "@0 see h p,x", "@0 see h p,b", [at(0, 1)]],
])("the judge on %s", (_, pipeline, ...rest) => {
  const [expected, actual, control] = rest.slice(0, 3).map((log) => log.replaceAll(",", "\n"));
  expect(outcomesOf(pipeline, { expected, actual, control })).toEqual(rest[3]);
});
