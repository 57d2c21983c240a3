import { describe, expect, test } from "vitest";
import { unreachable } from "./arms.js";

describe("the last arm is hidden", () => {
  test.each([
    [["_", "Idle"], [0]],
    [["Ok(1)", "Ok(_)", "Ok(1 | 2)"], [1]],
    [["Ok(x)", "Ok(x) if"], [0]],
    [
      ["Idle", "Log(_)", "Run", "Run | Idle"],
      [0, 2],
    ],
    [
      ["(A, true)", "(_, false)", "(A, is boolean)"],
      [0, 1],
    ],
    [["{ type: 'a' }", "{ type: 'a', text! }"], [0]],
    [["{ text! }", "{ text!: 1 }"], [0]],
    [["{ 0: 1 }", "[1, _]"], [0]],
    [["{}", "Idle | [..]"], [0]],
    [["Move({ x: 0 })", "Move { x: 0, y }"], [0]],
    [
      ["[]", "[_]", "[_, _, ..]", "is array"],
      [0, 1, 2],
    ],
    [["[.., 0]", "[_, .., 0]"], [0]],
    [["Span(.., 0)", "Span(_, .., 0)"], [0]],
    [
      ["1..5", "(5)", "1..=5"],
      [0, 1],
    ],
    [
      ["..0", "0..", "-5..5"],
      [0, 1],
    ],
    [["is number", "400.."], [0]],
    [["is string", "'a'"], [0]],
    [
      ["null", "undefined", "is nullish"],
      [0, 1],
    ],
    [
      ["is nullish", "user @ !is nullish", "_"],
      [0, 1],
    ],
    [["!'a'", "'b'"], [0]],
    [["Role.Admin | limit", "Role.Admin"], [0]],
    [["is Error", "error @ is Error"], [0]],
  ])("%j", (keys, hiddenBy) => {
    expect(unreachable(keys)).toEqual([{ arm: keys.length - 1, hiddenBy }]);
  });
});

test.each([
  [["_ if", "_"]],
  [["true", "false", "_"]],
  [["Ok(_)", "Err(_)", "_"]],
  [["..0", "0..", "is number"]],
  [["1..5", "1..=5"]],
  [["(1)", "'1'"]],
  [["{ text! }", "{ text }"]],
  [["{ a: { b: 1 } }", "{ 'a.b': 1 }"]],
  [["[_, ..]", "[..]"]],
  [["[0, ..]", "[.., 0]"]],
  [["Span(.., _)", "Span"]],
  [["!Role.Admin", "Role.Same"]],
  [["is object", "is Object"]],
  [["Idle", "!_"]],
])("every arm of %j counts as reachable", (keys) => {
  expect(unreachable(keys)).toEqual([]);
});

describe("the budget", () => {
  test.each([
    (n) => `V${n}(x)`,
    (n) => `Ok(V${n})`,
    (n) => `{ kind: 'event', type: 't${n}' }`,
    (n) => `(${n})`,
    (n) => `Role.R${n}`,
  ])("lasts for 3,000 arms such as %s", (key) => {
    const keys = ["null", ...Array.from({ length: 3000 }, (_, n) => key(n)), `(${key(7)})`];
    expect(unreachable(keys)).toEqual([{ arm: 3001, hiddenBy: [8] }]);
  });

  test("gives up on one hard arm, and goes on to the next", () => {
    // Twelve pigeons in eleven holes: two must share, which takes exponential time to show.
    const pigeons = Array.from({ length: 12 }, (_, n) => `p${n}`);
    const holes = Array.from({ length: 11 }, (_, n) => n);
    const sharing = pigeons.flatMap((one, at) =>
      pigeons
        .slice(0, at)
        .map((other) => holes.map((hole) => `{ ${one}: ${hole}, ${other}: ${hole} }`).join(" | ")),
    );
    const housed = `{ ${pigeons.map((one) => `${one}: ${holes.join(" | ")}`)} }`;
    expect(unreachable([sharing.join(" | "), housed, "Idle", "Idle()"])).toEqual([
      { arm: 3, hiddenBy: [2] },
    ]);
  });
});
