import { writeFileSync } from "node:fs";
import { Enum, Err, Ok } from "rusty-enum";
import { expect, test } from "vitest";
import { probe, settle } from "./job.js";

test("every arm runs", () => {
  expect([Ok(1), Ok(-1), Err("late")].map(settle)).toEqual([1, 0, -1]);
  const counters = Object.values(globalThis.__coverage__ ?? {}).flatMap(({ s, f }) => [s, f]);
  const arms = probe(Enum().Probe()) ? "called" : "inline";
  writeFileSync("seen.json", JSON.stringify({ arms, counters }));
});
