// Pins the members that compiled `gen` bodies call, which libraries publish. See docs/formats.md.
import {
  $optionGen,
  $optionGenAsync,
  $resultGen,
  $resultGenAsync,
  Err,
  None,
  Ok,
  Option,
  Result,
  Some,
} from "rusty-enum";
import { describe, expect, test } from "vitest";
import * as first from "./released/1.0.0.js";

describe.each([
  ["Result", Result.gen, Ok(1), Err("e"), Some(2), None()],
  ["Option", Option.gen, Some(1), None(), Ok(2), Err("e")],
])("%s.gen", (_, gen, success, failure, otherSuccess, otherFailure) => {
  const expected = `Expected ${success._variant} or ${failure._variant}, got`;
  const settle = async (operand) => {
    while (!gen.ready(operand)) operand = await gen.wait(operand);
    return operand;
  };

  test("step, fail and end hand back the very value", () => {
    for (const value of [success, failure]) {
      expect(gen.step(value)).toBe(value);
      expect(gen.end(value)).toBe(value);
    }
    expect(gen.fail(failure)).toBe(failure);
  });

  test("step does what yield* does with anything else", () => {
    expect(gen.step(otherSuccess)).toMatchObject({ _variant: success._variant, _data: 2 });
    expect(() => gen.step({ ...success, $enum: 1 })).toThrow(TypeError);
    const left = gen.step(otherFailure);
    expect(left._variant).not.toBe(success._variant);
    expect(() => gen.fail(left)).toThrow(`${expected} ${otherFailure._variant}`);
    expect(() => gen.end()).toThrow(`${expected} undefined`);
  });

  test("a helper's `finally` can leave the body with a success", () => {
    function* helper() {
      try {
        yield* failure;
      } finally {
        // biome-ignore lint/correctness/noUnsafeFinally: it is what the test is about
        return success;
      }
    }
    const left = gen.step(helper());
    expect(left._variant).not.toBe(success._variant);
    expect(gen.fail(left)).toBe(success);
    expect(gen.end(left)).toBe(success);
  });

  test("ready and wait await chains and payloads", async () => {
    expect([gen.ready(success), gen.ready(failure), gen.ready(null)]).toEqual([true, true, false]);
    for (const operand of [Result.async(Ok(3)), success.map(async () => 3)]) {
      expect(await settle(operand)).toMatchObject({ _variant: success._variant, _data: 3 });
    }
  });

  test("start runs an async body at once", async () => {
    const seen = [];
    const started = gen.start(async function (given) {
      seen.push(this, given);
      return success;
    }, "self");
    expect(seen).toEqual(["self", gen]);
    expect("andThen" in started).toBe(gen === Result.gen);
    expect(await started).toBe(success);
  });

  test("apply calls, and key converts an object once", () => {
    const symbol = Symbol();
    expect(gen.apply([].join, [1, 2], ["-"])).toBe("1-2");
    expect([gen.key([1]), gen.key(Object(symbol)), gen.key(2)]).toEqual(["1", symbol, 2]);
  });
});

test("a released runtime's values and chains are steps too", async () => {
  const { gen } = Result;
  const [success, failure] = [first.Ok(1), first.Err("e")];
  expect(gen.step(success)).toBe(success);
  expect(gen.fail(gen.step(failure))).toBe(failure);
  expect(await gen.wait(first.Result.async(success))).toMatchObject({ _variant: "Ok", _data: 1 });
  expect(gen.fail(await gen.wait(first.Result.async(failure)))).toBe(failure);
  // There, any value but a success ends the body.
  expect(() => gen.fail(gen.step(first.Enum().Idle()))).toThrow("Expected Ok or Err, got Idle");
});

test.each([
  ["Result", Result.gen, $resultGen, $resultGenAsync],
  ["Option", Option.gen, $optionGen, $optionGenAsync],
])("the members of %s.gen can be imported by themselves", (_, gen, sync, async) => {
  const shared = ["fail", "end", "apply", "key"];
  expect(Object.keys(sync)).toEqual([...shared, "step"]);
  expect(Object.keys(async)).toEqual([...shared, "ready", "wait", "start"]);
  expect({ ...gen }).toEqual({ ...sync, ...async });
});
