import { MatchError, matchTag } from "rusty-enum";
import { expect, test } from "vitest";
import { thrownBy } from "../support.js";
import { tagRows } from "./data-table.js";
import { evaluate } from "./evaluate.js";

const keyValue = (key) =>
  evaluate(key[0] === "[" ? key.slice(1, -1) : `Object.keys({ ${key}: 0 })[0]`);

test.each(tagRows)("the tag %s among %j", (source, keys, picked) => {
  const tag = evaluate(source);
  const arms = evaluate(`{ ${keys.map((key, index) => `${key}: () => ${index}`)} }`);
  const tagged = { type: tag };
  const ways = [
    [tag, () => matchTag(tag, arms)],
    [tagged, () => matchTag(tagged, "type", arms)],
    [tagged, () => matchTag.pick(tagged, tag, ...keys.map(keyValue))],
  ];
  for (const [value, run] of ways) {
    if (picked !== undefined) expect(run()).toBe(picked);
    else {
      const error = thrownBy(run);
      const { message } = thrownBy(() => matchTag.unmatched(value, tag, ...Object.keys(arms)));
      expect(error).toBeInstanceOf(MatchError);
      expect(error.message).toBe(message);
      expect(error.value).toBe(value);
    }
  }
});

test("the error names the tag and the arms", () => {
  const run = (type) => () => matchTag({ type }, "type", { idle: () => 1, log: () => 2 });
  expect(run("move")).toThrow('No arm for "move" in { idle, log }');
  expect(run(undefined)).toThrow("No arm for undefined in { idle, log }");
});

test("every arm gets the value alone, and no `this`", () => {
  function arm(...args) {
    return [this, ...args];
  }
  const value = { type: "log" };
  for (const arms of [{ log: arm }, { _: arm }]) {
    expect(matchTag(value, "type", arms)).toEqual([undefined, value]);
    expect(matchTag("log", arms, "stray")).toEqual([undefined, "log"]);
  }
});

test("reads the field once, of anything", () => {
  let reads = 0;
  const arms = { 1: () => "one", undefined: () => "none" };
  const counted = Object.defineProperty({}, "length", { get: () => ++reads });
  const results = [counted, "a", null, undefined, 5].map((one) => matchTag(one, "length", arms));
  expect(results).toEqual(["one", "one", "none", "none", "none"]);
  expect(reads).toBe(1);
  expect(matchTag([1], 0, arms)).toBe("one");
});

test("inherited arms do not count, and an arm that is no function is a TypeError", () => {
  const inherited = Object.create({ a: () => 1, _: () => 2 });
  expect(() => matchTag("a", inherited)).toThrow(MatchError);
  expect(() => matchTag("a", { a: undefined, _: () => 2 })).toThrow(TypeError);
});
