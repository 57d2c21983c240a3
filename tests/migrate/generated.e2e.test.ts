// Set MIGRATE_SEEDS to try more chains.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { preamble, randomChain } from "./chains.js";
import { awkwardValues, load, migrate } from "./harness.js";

const count = Number(process.env.MIGRATE_SEEDS ?? 360);
const batchSize = 120;

function outcomes(run, log) {
  return awkwardValues.map((value) => {
    log.length = 0;
    try {
      return [value, run(value), [...log]];
    } catch (error) {
      return [
        value,
        /^(Pattern matching error|No arm)/.test(error.message) || error.name,
        [...log],
      ];
    }
  });
}

/** Only in a chain that lists its numbers may -0 come to count as 0. */
const listsZero = (chain) =>
  /(?<![-\d]|seen\(|between\()0[,) ].*\.exhaustive\(\)$/s.test(chain.replace(/=> \[?0/g, ""));
const withoutNegativeZero = (rows) =>
  rows.filter(([value]) => ![value, value?.a].some((part) => Object.is(part, -0)));

test.each(Array.from({ length: Math.ceil(count / batchSize) }, (_, index) => index * batchSize))(
  "chains from seed %i on behave as before, compiled or not",
  (first) => {
    const chains = Array.from({ length: batchSize }, (_, index) => randomChain(first + index));
    const before = `${preamble}export const runs = [\n${chains.map((chain) => `(input) => ${chain},\n`).join("")}];\n`;
    const { texts, left } = migrate({ "program.js": before });
    const after = texts["program.js"];
    expect(after).not.toBe(before);
    expect(left["program.js"].length).toBeLessThan(batchSize * 0.4);
    expect(migrate({ "program.js": after }).texts["program.js"]).toBe(after);

    const [original, ...converted] = [load(before), load(after), load(after, true)].map(
      ({ exports }) => exports,
    );
    for (const [index, chain] of chains.entries()) {
      const compared = listsZero(chain) ? withoutNegativeZero : (rows) => rows;
      const expected = compared(outcomes(original.runs[index], original.log));
      for (const { runs, log } of converted) {
        const actual = compared(outcomes(runs[index], log));
        // Node compares far faster, and Vitest shows the difference.
        if (!isDeepStrictEqual(actual, expected)) expect(actual, chain).toStrictEqual(expected);
      }
    }
  },
);
