import { asyncMatch, Enum, Err, ifLet, isEnum, MatchError, match, Ok, Some } from "rusty-enum";
import { describe, expect, test, vi } from "vitest";
import { Job, thrownBy } from "./support.js";

const args = (...given) => given;
const inherited = Object.getOwnPropertyNames(Object.prototype);

describe("the factory", () => {
  test("is one object with stable constructors", () => {
    expect(Enum() === Job).toBe(true);
    expect(Job.Log).toBe(Job.Log);
  });

  test("stores nothing, the one argument, or the array of several", () => {
    expect({ ...Job.Idle() }).toEqual({ _variant: "Idle" });
    expect(Job.Log("x")._data).toBe("x");
    expect(Job.Span(1, 2)._data).toEqual([1, 2]);
  });

  test("can be returned from an async function", async () => {
    expect((await (async () => Job)()).Idle().isIdle()).toBe(true);
  });

  test("has no constructor for a reserved name or a symbol", () => {
    for (const key of ["then", "_", "toJSON", Symbol.iterator]) expect(Job[key]).toBeUndefined();
  });

  test("is inert when printed or serialised", () => {
    expect([String(Job), `${Job}`, JSON.stringify({ Job })]).toEqual([
      "Enum",
      "Enum",
      '{"Job":{}}',
    ]);
  });

  test.each(inherited)("constructs a variant named %s", (name) => {
    expect(Job[name](1)._variant).toBe(name);
  });

  test("refuses to have a constructor replaced, used or not", () => {
    Job.Used();
    for (const name of ["Used", "NotYetUsed"]) {
      expect(Reflect.set(Job, name, () => 0)).toBe(false);
      expect(Reflect.defineProperty(Job, name, { value: () => 0 })).toBe(false);
      expect(Job[name]()._variant).toBe(name);
    }
  });

  test("agrees with the standalone constructors", () => {
    expect(Ok()).toStrictEqual(Ok(undefined));
    expect(Job.Ok(undefined)).toStrictEqual(Ok());
    expect([1, 2].map(Some)).toStrictEqual([Job.Some(1), Job.Some(2)]);
    expect(Job.Err(404, "gone").match({ Err: args })).toEqual([404, "gone"]);
    expect(Err(404, "gone").match({ Err: args })).toEqual([404]);
  });
});

describe.each([
  ["value.match", (value, arms) => value.match(arms)],
  ["match", match],
  ["match on JSON", (value, arms) => match(JSON.parse(JSON.stringify(value)), arms)],
  ["match on a clone", (value, arms) => match(structuredClone(value), arms)],
])("%s", (_, run) => {
  test.each([[[]], [[undefined]], [[null]], [[0]], [[[]]], [[[1, 2]]], [[1, 2]], [[[1], [2], 3]]])(
    "gives an arm the constructor's arguments %j",
    (given) => {
      expect(run(Job.Any(...given), { Any: args })).toStrictEqual(given);
    },
  );

  test("gives the arm of Ok one argument, whatever it is", () => {
    expect(run(Ok(), { Ok: args })).toStrictEqual([undefined]);
    expect(run(Ok([1, 2, 3]), { Ok: args })).toEqual([[1, 2, 3]]);
    expect(run(Ok(Array(500_000).fill(0)), { Ok: (items) => items.length })).toBe(500_000);
  });

  test("treats the names of Option and Result as any other", () => {
    for (const name of ["Ok", "Err", "Some", "None"]) {
      expect(run(Job[name](1), { [name]: args })).toEqual([1]);
      expect(run(Job[name](1, 2), { [name]: args })).toEqual([1, 2]);
      expect(run(Job[name](1), { [name]: undefined, _: args })).toEqual([]);
      expect(() => run(Job[name](1), { Other: args })).toThrow(MatchError);
    }
    expect(run(Job.None(), { None: args })).toStrictEqual([]);
    expect(run(Job.None(undefined), { None: args })).toStrictEqual([undefined]);
  });

  test("prefers the variant's arm, and gives `_` nothing", () => {
    expect(run(Job.Log("x"), { _: () => "default", Log: () => "own" })).toBe("own");
    expect(run(Job.Span(1, 2), { Log: () => "own", _: args })).toEqual([]);
    expect(run(Job.Log("x"), { Log: undefined, _: args })).toEqual([]);
  });

  test("calls arms as methods of their object", () => {
    function self() {
      return this;
    }
    const arms = { Idle: self, Log: self, Span: self, Ok: self, _: self };
    for (const value of [Job.Idle(), Job.Log("x"), Job.Span(1, 2), Ok(1), Job.Other()]) {
      expect(run(value, arms)).toBe(arms);
    }
  });

  test("finds arms that a class defines", () => {
    class Visitor {
      Upper = () => 1;
      lower() {
        return 2;
      }
    }
    expect([Job.Upper(), Job.lower()].map((value) => run(value, new Visitor()))).toEqual([1, 2]);
  });

  test.each(inherited)("never takes the inherited %s for an arm", (name) => {
    expect(run(Job[name](1), { [name]: args })).toEqual([1]);
    expect(run(Job[name](1), { _: () => "default" })).toBe("default");
    expect(() => run(Job[name](1), {})).toThrow(MatchError);
  });

  test("throws a MatchError that names the variant and the arms", () => {
    const error = thrownBy(() => run(Job.Log("x"), { Run: args, Idle: args, 7: args }));
    expect(error).toBeInstanceOf(MatchError);
    expect(String(error)).toBe("MatchError: No arm for Log in { 7, Run, Idle }");
    expect(error.value._data).toBe("x");
  });
});

test("a plain variant named `_` goes to the default arm with no arguments", () => {
  expect(match({ _variant: "_", _data: 1 }, { _: args })).toEqual([]);
});

describe("isX", () => {
  test("works for a variant never constructed, of any spelling", () => {
    expect(Job.Idle().isNeverBuilt()).toBe(false);
    for (const name of ["Run", "lower", "404", "é", "", "__proto__", "PrototypeOf", "OkAnd"]) {
      expect(Job[name]()[`is${name}`]()).toBe(true);
      expect(Job.Idle()[`is${name}`]()).toBe(false);
    }
  });

  test("works on an Option or a Result too, for a name of any enum", () => {
    expect([Ok(1).isNeverAsked(), Some(1).isNorThis()]).toEqual([false, false]);
  });

  test("gives no value a `then`, which Solid and others test for with `in`", () => {
    expect([Job.Idle(), Ok(1), Err(1), Some(1)].filter((value) => "then" in value)).toEqual([]);
  });

  test("leaves other members alone and adds no keys", () => {
    const value = Job.Idle();
    value.isIdle();
    expect([value.then, value.size, value.length]).toEqual([undefined, undefined, undefined]);
    expect(Reflect.get(value, "__proto__")).toBe(Object.getPrototypeOf(value));
    const keys = [];
    for (const key in value) keys.push(key);
    expect(keys).toEqual(["_variant", "_data", "_arity"]);
  });
});

describe("ifLet", () => {
  test("passes `_data` as the one argument, without `this`", () => {
    const fn = vi.fn(() => "result");
    expect(ifLet(Job.Span(1, 2), "Span", fn)).toBe("result");
    ifLet({ _variant: "Idle" }, "Idle", fn);
    expect(fn.mock.calls).toStrictEqual([[[1, 2]], [undefined]]);
    expect(fn.mock.contexts).toEqual([undefined, undefined]);
  });

  test("gives null for another variant", () => {
    expect(ifLet(Job.Idle(), "Span", () => expect.unreachable())).toBeNull();
  });
});

test("asyncMatch awaits, matches, and passes failures on", async () => {
  expect(await asyncMatch(Promise.resolve(Job.Span(1, 2)), { Span: args })).toEqual([1, 2]);
  expect(await asyncMatch(Promise.resolve({ _variant: "A" }), { A: async () => 1 })).toBe(1);
  await expect(asyncMatch(Promise.reject(new RangeError()), {})).rejects.toThrow(RangeError);
  await expect(asyncMatch(Promise.resolve(5), { _: args })).rejects.toThrow("got 5");
});

describe("what is no enum", () => {
  const object = "[object Object]";
  test.each([
    ["null", null],
    ["undefined", undefined],
    ['"Idle"', "Idle"],
    ["5", 5],
    ["Symbol(s)", Symbol("s")],
    ["[object Promise]", Promise.resolve(Job.Idle())],
    ["[object Array]", [Job.Idle()]],
    ["[object Function]", Job.Idle],
    [object, Object.create(null)],
    [object, { _variant: 1 }],
    [object, { $enum: 1 }],
    [object, { _variant: "A", _data: [1], _arity: 2 }],
    [object, { _variant: "A", _data: "ab", _arity: 2 }],
    [object, { _variant: "A", _data: [1, 2], _arity: "2" }],
    [object, { _variant: "A", _data: [], _arity: 0 }],
    [object, { _variant: "A", _arity: -1 }],
  ])("gets one TypeError everywhere, saying %s (%#)", (description, input) => {
    expect(isEnum(input)).toBe(false);
    for (const attempt of [
      () => match(input, { _: args }),
      () => ifLet(input, "A", args),
      () => match.open(input),
      () => ifLet.open(input),
    ]) {
      expect(thrownBy(attempt)).toEqual(new TypeError(`Expected an enum, got ${description}`));
    }
  });

  test("includes the factory", () => {
    expect(() => match(Job, { _: args })).toThrow("Expected an enum");
  });
});
