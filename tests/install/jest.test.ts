// Jest's own matchers, with no tester added.
import { createRequire } from "node:module";
import { expect as jest } from "expect";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const { Enum, Err, Ok, Some } = require("rusty-enum");
const Job = Enum();
const makers = [
  ["Ok", Ok],
  ["Err", Err],
  ["a custom variant", Job.Log],
];

function passes(left, matcher, right) {
  try {
    jest(left)[matcher](right);
    return true;
  } catch (error) {
    if (!error.matcherResult) throw error;
    return false;
  }
}

class Apple {}
class Pear {}

describe.each(makers)("%s", (_, make) => {
  test("is told apart by variant and payload", () => {
    const others = [make({ n: 1 }), make({ n: 2 }), Job.Other({ n: 1 }), Some({ n: 1 }), []];
    const verdicts = others.map((other) => passes(make({ n: 1 }), "toEqual", other));
    expect(verdicts).toEqual([true, false, false, false, false]);
  });

  test.each([
    ["toEqual", new Set([1]), new Set([1]), true],
    ["toEqual", new Set([1]), new Set([2]), false],
    ["toEqual", { inner: Ok(new Map([[1, 1]])) }, { inner: Ok(new Map()) }, false],
    ["toEqual", "text", jest.any(String), true],
    ["toStrictEqual", new Apple(), new Apple(), true],
    ["toStrictEqual", new Apple(), new Pear(), false],
    ["toMatchObject", { a: 1, b: 2 }, { a: 1 }, true],
    ["toMatchObject", { a: 1, b: 2 }, { a: 2 }, false],
  ])("%s of %o and %o is %s", (matcher, left, right, verdict) => {
    expect(passes(make(left), matcher, make(right))).toBe(verdict);
  });
});
