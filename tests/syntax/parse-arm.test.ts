import { describe, expect, test } from "vitest";
import { parse } from "./arms.js";

const wildcard = { type: "wildcard" };
const literal = (value) => ({ type: "literal", value });
const binding = (name, slot = 0) => ({ type: "binding", name, slot });
const items = (...before) => ({ before, after: [] });
const array = (list) => ({ type: "array", items: list });
const variant = (name, list = items()) => ({ type: "variant", name, items: list });
const object = (...fields) => ({ type: "object", fields });
const field = (key, pattern, required = false) => ({ key, required, pattern });

describe("the tree", () => {
  // biome-ignore format: a table reads by rows
  test.each([
    ["(_)", wildcard],
    ["-0", literal(0)],
    ["is", binding("is")],
    ["if", binding("if")],
    ["limit", { type: "constant", path: ["limit"] }],
    ["limit()", variant("limit")],
    ["Role . Admin", { type: "constant", path: ["Role", "Admin"] }],
    ["is nullish", { type: "is", word: "nullish" }],
    ["is Error", { type: "instance", path: ["Error"] }],
    ["1..5", { type: "range", from: 1, to: 5, inclusive: false }],
    ["..=-1.5", { type: "range", to: -1.5, inclusive: true }],
    ["[..0, 1..]", array(items({ type: "range", to: 0, inclusive: false }, { type: "range", from: 1, inclusive: false }))],
    ["!1 | 2", { type: "either", alternatives: [{ type: "not", pattern: literal(1) }, literal(2)] }],
    ["all @ Some(n)", { ...binding("all"), pattern: variant("Some", items(binding("n", 1))) }],
    ["[_]", array(items(wildcard))],
    ["(_,)", array(items(wildcard))],
    ["(..)", array({ before: [], rest: {}, after: [] })],
    ["[a, rest @ .., z]", array({ before: [binding("a")], rest: { binding: { name: "rest", slot: 1 } }, after: [binding("z", 2)] })],
    ["Span(_, ..)", variant("Span", items(wildcard))],
    ["Span(.., _)", variant("Span", { before: [], rest: {}, after: [wildcard] })],
    ["Move { X }", variant("Move", items(object(field("X", binding("X")))))],
    ["{ limit!, 'a b': 1, 0!: _, .. }", object(field("limit", binding("limit"), true), field("a b", literal(1)), field("0", wildcard, true))],
  ])("%s", (text, pattern) => {
    expect(parse(text)).toEqual({ pattern, bindings: expect.any(Array), guarded: false });
  });

  test.each([
    ["(0, a, b) | (1, b, a) if", ["a", "b"]],
    ["is if label", ["is"]],
    ["if if if", ["if"]],
    ["400.. if big", []],
  ])("%s is guarded", (text, bindings) => {
    expect(parse(text)).toMatchObject({ bindings, guarded: true });
  });
});

describe("the limits", () => {
  test.each([
    ["(", ")"],
    ["{a:", "}"],
    ["A{a:", "}"],
    ["!", ""],
  ])("%s nests 32 deep and no further", (open, close) => {
    const nested = (depth) => parse(`${open.repeat(depth)}_${close.repeat(depth)}`);
    expect(nested(32)).toHaveProperty("pattern");
    for (const depth of [33, 20_000]) {
      expect(nested(depth)).toEqual({ reason: "pattern-size", position: 33 * open.length });
    }
  });

  test("a number is finite", () => {
    expect(parse(`0..${"9".repeat(400)}`)).toEqual({ reason: "pattern-size", position: 3 });
  });
});
