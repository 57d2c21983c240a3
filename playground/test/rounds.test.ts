import { expect, test } from "vitest";
import { roundCount, roundMs, speedUp, timeInTurns, warmUpMs } from "../src/run/rounds.ts";

/** Simulated programs: they report a time, and take none. */
function simulate(msPerCall) {
  const calls: { name: string; elapsed: number }[] = [];
  const timer = (name) => async (count) => {
    const elapsed = Math.floor(count * msPerCall(name, calls.length));
    calls.push({ name, elapsed });
    return elapsed;
  };
  return timeInTurns([timer("a"), timer("b")], () => {}).then((timings) => ({ calls, timings }));
}

test("both warm up, then take turns at going first, on a clock that ticks in whole ms", async () => {
  const { calls, timings } = await simulate((name) => (name === "a" ? 4e-5 : 1e-5));
  const rounds = calls.splice(-2 * roundCount);
  for (const name of ["a", "b"]) {
    const warmUp = calls.filter((call) => call.name === name);
    expect(warmUp.reduce((sum, call) => sum + call.elapsed, 0)).toBeGreaterThanOrEqual(warmUpMs);
  }
  expect(rounds.map((round) => round.name).join("")).toBe(`${"abba".repeat(7)}ab`);
  for (const { elapsed } of rounds) expect(Math.abs(elapsed - roundMs)).toBeLessThanOrEqual(1);
  expect(speedUp(...timings)).toBeCloseTo(4, 0);
  expect(speedUp(timings[1], timings[0])).toBeCloseTo(0.25, 1);
});

test("a machine that slows down does not pass for a difference", async () => {
  const { timings } = await simulate((_, step) => 1e-3 * (1 + step / 10));
  expect(speedUp(...timings)).toBeUndefined();
});

test("a steady 2% is no clear difference", async () => {
  const { timings } = await simulate((name) => (name === "a" ? 1020 : 1000));
  expect(timings.map((timing) => timing.median)).toEqual([1020, 1000]);
  expect(speedUp(...timings)).toBeUndefined();
});
