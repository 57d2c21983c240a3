// Pins docs/formats.md. Stored values and published compiled code depend on every line here.
import { Err, ifLet, MatchError, match, None, Ok, revive, Some, toPlain } from "rusty-enum";
import { describe, expect, test } from "vitest";
import { Job, thrownBy } from "./support.js";

describe.each([
  ['{"_variant":"Idle"}', Job.Idle(), []],
  ['{"_variant":"Log","_data":"x"}', Job.Log("x"), ["x"]],
  ['{"_variant":"Log","_data":null}', Job.Log(null), [null]],
  ['{"_variant":"Batch","_data":["a","b"]}', Job.Batch(["a", "b"]), [["a", "b"]]],
  ['{"_variant":"Span","_data":[1,2],"_arity":2}', Job.Span(1, 2), [1, 2]],
  ['{"_variant":"Row","_data":[1,2,3,4,5],"_arity":5}', Job.Row(1, 2, 3, 4, 5), [1, 2, 3, 4, 5]],
  ['{"_variant":"Maybe","_arity":1}', Job.Maybe(undefined), [undefined]],
  ['{"_variant":"Ok"}', Ok(undefined), [undefined]],
  ['{"_variant":"Err"}', Err(undefined), [undefined]],
  ['{"_variant":"Some"}', Some(undefined), [undefined]],
  ['{"_variant":"None"}', None(), []],
  ['{"_variant":"Ok","_data":{"_variant":"Some","_data":1}}', Ok(Some(1)), undefined],
])("%s", (json, value, args) => {
  test("is written and read", () => {
    expect(JSON.stringify(value)).toBe(json);
    expect(toPlain(value)).toStrictEqual(JSON.parse(json));
    expect(revive(JSON.parse(json))).toStrictEqual(value);
  });

  test("shows compiled code what an arm gets", () => {
    const outside = { ...JSON.parse(json), $enum: 1, $0: "forged" };
    for (const input of [value, JSON.parse(json), outside]) {
      const expected = args ?? [input._data];
      expect(match(input, { [value._variant]: (...given) => given })).toStrictEqual(expected);
      for (const view of [match.open(input), ifLet.open(input)]) {
        expect([view.$enum, view._variant, view._data]).toEqual([1, input._variant, input._data]);
        expect(view.$args).toStrictEqual(expected);
        expect(view._arity > 1).toBe(expected.length > 1);
        expect([view.$0, view.$1, view.$2, view.$3]).toEqual([0, 1, 2, 3].map((i) => expected[i]));
      }
    }
  });
});

test("open returns a value as it is", () => {
  const value = Job.Idle();
  expect(match.open(value)).toBe(value);
  expect(ifLet.open(value)).toBe(value);
});

test("changing $args leaves the value alone", () => {
  const value = Job.Span(1, 2);
  value.$args.pop();
  expect(value._data).toEqual([1, 2]);
});

test("$enum cannot be changed", () => {
  expect(Reflect.set(Job.Idle(), "$enum", 2)).toBe(false);
});

test("$unmatched throws what match throws, with the object that was passed", () => {
  for (const input of [Job.Log("x"), Object.freeze({ _variant: "Log", _data: "x" })]) {
    const compiled = thrownBy(() => match.open(input).$unmatched("A", "B"));
    const uncompiled = thrownBy(() => match(input, { A() {}, B() {} }));
    expect(compiled).toBeInstanceOf(MatchError);
    expect(compiled.message).toBe(uncompiled.message);
    expect(compiled.value).toBe(input);
    expect(uncompiled.value).toBe(input);
  }
});

test.each([[null], [1]])("a needless _arity of %j, as other encoders write, is read", (_arity) => {
  const form = { _variant: "Batch", _data: ["a", "b"], _arity };
  expect(match(form, { Batch: (...given) => given })).toEqual([["a", "b"]]);
  expect(match.open(form).$0).toEqual(["a", "b"]);
  expect(revive(form)).toStrictEqual(Job.Batch(["a", "b"]));
});
