// Jest's own matchers, with the set-up that docs/api.md gives.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect as jest } from "expect";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../scripts/paths.js";

const require = createRequire(import.meta.url);
const { Enum, Err, Ok } = require("rusty-enum");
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

describe("with no set-up", () => {
  test.each(makers)("%s is told apart by variant and ordinary payload", (_, make) => {
    const others = [make({ n: 1 }), make({ n: 2 }), Job.Other({ n: 1 }), []];
    const verdicts = others.map((other) => passes(make({ n: 1 }), "toEqual", other));
    expect(verdicts).toEqual([true, false, false, false]);
  });
});

describe("with the documented tester", () => {
  beforeAll(() => {
    const page = readFileSync(join(root, "docs/api.md"), "utf8");
    const [, setUp] = /### Jest[\s\S]*?```js\n([\s\S]*?)```/.exec(page);
    new Function("expect", "require", setUp)(jest, require);
  });

  class Apple {}
  class Pear {}
  describe.each(makers)("%s", (_, make) => {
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
});
