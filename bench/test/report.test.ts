import { describe, expect, test } from "vitest";
import { interleave } from "../interleave.js";
import { readOptions } from "../options.js";
import { chart } from "../report/chart.js";
import { emptyPage, withResults } from "../report/page.js";
import { summaryTable } from "../report/summary.js";
import { markdown } from "../report/tables.js";
import { targetTable } from "../report/targets.js";
import { ratio } from "../statistics.js";

const speed = (samples) => ({
  section: "speed",
  work: "match-5",
  host: "Node",
  unit: "ns",
  samples,
});
const firstRow = (samples) => targetTable([speed(samples)], false)[1].slice(3);

test("a ratio ignores a slow spell and a lone outlier", () => {
  expect(ratio([20, 60, 20, 900, 20], [10, 30, 10, 10, 10])).toEqual({
    median: 2,
    low: 2,
    high: 2,
  });
  expect(ratio([1, 2, 3, 4], [1, 1, 1, 1])).toEqual({ median: 2.5, low: 1.75, high: 3.25 });
});

test("contenders take turns in alternating order", async () => {
  let clock = 0;
  expect(await interleave(["a", "b"], 3, () => clock++)).toEqual({ a: [0, 3, 4], b: [1, 2, 5] });
});

test("the summary gives our two ways, and the peers from the fastest", () => {
  const samples = { plain: [2], compiled: [2], runtime: [6], effect: [18], unionize: [8] };
  expect(summaryTable([speed(samples)]).slice(1)).toEqual([
    ["`match` on five variants", "1.00", "3.00", "unionize 4.00, Effect 9.00"],
  ]);
});

describe("targets", () => {
  test("the worst case decides", () => {
    expect(firstRow({ plain: [100], "compiled-babel": [115] })[0]).toBe("met");
    expect(firstRow({ plain: [100], "compiled-babel": [80], compiled: [120] })).toEqual([
      "missed in 1 of 2",
      "1.00",
      "1.20",
      "match-5: compiled ÷ plain",
    ]);
  });

  test("a near miss is still a miss", () => {
    const samples = { plain: [100, 100, 100], "compiled-babel": [110, 116, 120] };
    expect(firstRow(samples)[0]).toBe("missed, within the spread");
  });

  test("the runtime is held against the fastest uncompiled peer", () => {
    const samples = { plain: [1], runtime: [6], pattycake: [1], effect: [8], unionize: [4] };
    expect(firstRow(samples)).toEqual(["missed", "", "1.50", "match-5: runtime ÷ unionize"]);
  });

  test.each([
    ["match-result", { runtime: [6], neverthrow: [1], "true-myth": [8] }, "runtime ÷ true-myth"],
    ["gen", { "by-hand": [4], compiled: [3] }, "compiled ÷ by-hand"],
    ["pattern-result", { plain: [4], "by-hand": [6], compiled: [3] }, "compiled ÷ plain"],
    ["decode", { runtime: [3], zod: [4] }, "runtime ÷ zod"],
  ])("%s has one target, against its own yardstick", (work, samples, which) => {
    const [, ...rows] = targetTable([{ ...speed({ plain: [1], ...samples }), work }], false);
    expect(rows.map((row) => row.slice(3))).toEqual([["met", "", "0.75", `${work}: ${which}`]]);
  });

  test("an async gen is held against our own values, and against plain objects", () => {
    const samples = { plain: [1], "by-hand": [4], compiled: [3] };
    const [, ...rows] = targetTable([{ ...speed(samples), work: "gen-async" }], false);
    expect(rows.map((row) => row.slice(3))).toEqual([
      ["met", "", "0.75", "gen-async: compiled ÷ by-hand"],
      ["missed", "", "3.00", "gen-async: compiled ÷ plain"],
    ]);
  });

  test("a stopped baseline gives a bound, not a ratio", () => {
    const samples = { "ts-pattern": [100], "rusty-enum": [20] };
    const stopped = {
      ...speed(samples),
      section: "types",
      work: "match, wide",
      baselineStopped: true,
    };
    expect(targetTable([stopped], false)[1]).toContain("< 0.20");
  });

  test("nothing is met without a measurement", () => {
    const [, ...rows] = targetTable([speed({ plain: [1], runtime: [2] })], true);
    expect(new Set(rows.map((row) => row[3]))).toEqual(new Set(["not measured"]));
  });
});

describe("the page", () => {
  const run = (time) => ({
    date: "",
    machine: "",
    command: "",
    comparisons: [speed({ plain: [10], runtime: [time] })],
  });

  test("shows the later of two runs", () => {
    expect(markdown([run(20), run(35)])).toMatch(/uncompiled \| 3\.50 +\|\n?$/);
    expect(chart(run(35).comparisons)).toContain(">3.50×<");
  });

  test("keeps its prose when the tables are replaced", () => {
    const page = `${withResults(emptyPage, "old")}Method.\n`;
    expect(withResults(page, "new")).toBe(page.replace("old", "new"));
    expect(() => withResults("Only prose.", "new")).toThrow("results:start");
  });
});

describe("flags", () => {
  const read = (line) => readOptions(line.split(" "));

  test("work selects its section, and saved runs select none", () => {
    expect(read("--work construct*,webpack")).toMatchObject({
      sections: ["speed", "next"],
      work: ["construct", "construct-in-turn", "webpack"],
      engines: ["node"],
    });
    expect(read("--from saved.json").sections).toEqual([]);
    expect(read("--all").engines).toEqual(["node", "node24", "chromium"]);
  });

  test.each([
    ["--engines bun", 'has no "bun". Choose from: node, node24, chromium.'],
    ["--sections types --work is", 'has no "is"'],
    ["--rounds 0", "whole number above zero"],
    ["--fast", "Unknown option"],
  ])("%s is refused", (line, message) => expect(() => read(line)).toThrow(message));
});
