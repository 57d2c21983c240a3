import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { root } from "../../scripts/paths.js";
import { startChromium } from "../engines/chromium.js";
import { startNode } from "../engines/node.js";
import { node24 } from "../node24.js";
import { speedWork } from "../programs/catalog.js";
import { scratch } from "../scratch.js";
import { expectAgreement } from "./cross-check.js";

const engines = [await startNode(node24()), await startChromium()];
afterAll(() => Promise.all(engines.map((engine) => engine.close())));

test.each(speedWork)("answers to $name agree in Node 24 and in Chromium", (work) =>
  expectAgreement(engines, work, ["effect", "runtime"]),
);

test("a NODE24_PATH that is not Node 24 is refused", () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("NODE24_PATH", scratch("no-such-node"));
  expect(node24).toThrow("no-such-node is not Node 24");
});

test("the shortest run measures, saves, and draws from what it saved", () => {
  const bench = (line) =>
    execFileSync(process.execPath, ["--import", "tsx", "bench/main.ts", ...line.split(" ")], {
      cwd: root,
      env: { ...process.env, INIT_CWD: scratch("shortest") },
    });
  const read = (file) => readFileSync(join(scratch("shortest"), file), "utf8");
  const work = "match-5,one-number,example,vite*,babel,swc,standalone,tsc*";
  const effort = "--rounds 1 --turns 1 --slice 1 --warmup 2 --sites 20 --matches 1 --patience 1";
  bench(`--work ${work} --contenders compiled,runtime ${effort} --json run.json`);
  bench("--from run.json --markdown page.md --svg chart.svg");

  const [{ comparisons }] = JSON.parse(read("run.json"));
  const sections = new Set(comparisons.map(({ section }) => section));
  expect([...sections]).toEqual(["speed", "memory", "bundle", "vite", "scaling", "types"]);
  // A header of three words, a tag and a number.
  expect(comparisons[1].samples.plain).toEqual([40]);
  expect(read("page.md")).toMatch(/compiled match ÷ hand-written switch .* (met|missed)/);
  expect(read("page.md")).not.toContain(root);
  expect(read("chart.svg")).toContain("rusty-enum, compiled");
});
