import fc from "fast-check";
import { Err, None, Ok, Option, Result, revive, Some, toPlain } from "rusty-enum";
import { describe, expect, test, vi } from "vitest";
import { Job, seeded, thrownBy } from "./support.js";

const double = (n) => n * 2;
const shout = (text) => `${text}!`;

/** The same value from each place that makes one. */
const builds = (value) => [
  value,
  value.isNone() ? Job.None() : Job[value._variant](value._data),
  revive(toPlain(value)),
  Object.freeze(revive(value)),
];

describe.each([
  {
    values: [Ok(2), Err("e")],
    rows: [
      ["map", [double], Ok(4), Err("e")],
      ["mapErr", [shout], Ok(2), Err("e!")],
      ["mapOr", [0, double], 4, 0],
      ["andThen", [Err], Err(2), Err("e")],
      ["orElse", [Ok], Ok(2), Ok("e")],
      ["and", [Ok(3)], Ok(3), Err("e")],
      ["or", [Err("f")], Ok(2), Err("f")],
      ["zip", [Ok(3)], Ok([2, 3]), Err("e")],
      ["zip", [Err("f")], Err("f"), Err("e")],
      ["unwrapOr", [0], 2, 0],
      ["unwrapOrElse", [shout], 2, "e!"],
      ["ok", [], Some(2), None()],
      ["err", [], None(), Some("e")],
      ["mapOrElse", [shout, double], 4, "e!"],
      ["isOkAnd", [double], true, false],
      ["isOkAnd", [(n) => n !== 2], false, false],
      ["isErrAnd", [shout], false, true],
      ["isErrAnd", [(error) => error !== "e"], false, false],
      ["toNullable", [], 2, null],
    ],
  },
  {
    values: [Some(2), None()],
    rows: [
      ["map", [double], Some(4), None()],
      ["mapOr", [0, double], 4, 0],
      ["andThen", [(n) => Some(n + 1)], Some(3), None()],
      ["orElse", [() => Some(3)], Some(2), Some(3)],
      ["and", [Some(3)], Some(3), None()],
      ["or", [Some(3)], Some(2), Some(3)],
      ["zip", [Some(3)], Some([2, 3]), None()],
      ["zip", [None()], None(), None()],
      ["filter", [(n) => n === 2], Some(2), None()],
      ["filter", [(n) => n !== 2], None(), None()],
      ["unwrapOr", [0], 2, 0],
      ["unwrapOrElse", [() => 0], 2, 0],
      ["okOr", ["e"], Ok(2), Err("e")],
      ["okOrElse", [Job.Idle], Ok(2), Err(Job.Idle())],
      ["mapOrElse", [Job.Idle, double], 4, Job.Idle()],
      ["unwrapOrElse", [Job.Idle], 2, Job.Idle()],
      ["isSomeAnd", [double], true, false],
      ["isSomeAnd", [(n) => n !== 2], false, false],
      ["isNoneOr", [double], true, true],
      ["isNoneOr", [(n) => n !== 2], false, true],
      ["xor", [Some(3)], None(), Some(3)],
      ["xor", [None()], Some(2), None()],
      ["toNullable", [], 2, null],
    ],
  },
])("$values.0._variant and $values.1._variant", ({ values, rows }) => {
  test.each(rows)("%s (%#)", (method, args, ...expected) => {
    values.forEach((value, side) => {
      for (const built of builds(value)) {
        expect(built[method](...args)).toStrictEqual(expected[side]);
      }
    });
  });
});

test.each([
  [Ok(1), ["map", "andThen", "inspect"], ["mapErr", "orElse", "inspectErr", "unwrapOrElse"]],
  [Err(1), ["mapErr", "orElse", "inspectErr", "unwrapOrElse"], ["map", "andThen", "inspect"]],
  [Some(1), ["map", "andThen", "inspect", "filter"], ["orElse", "unwrapOrElse"]],
  [None(), ["orElse", "unwrapOrElse"], ["map", "andThen", "inspect", "filter"]],
  [Ok(1), ["isOkAnd"], ["isErrAnd"]],
  [Err(1), ["isErrAnd"], ["isOkAnd"]],
  [Some(1), ["isSomeAnd", "isNoneOr"], ["okOrElse"]],
  [None(), ["okOrElse"], ["isSomeAnd", "isNoneOr"]],
])("%o runs the callbacks of its own side alone", (value, called, skipped) => {
  for (const method of [...called, ...skipped]) {
    const fn = vi.fn(() => "ignored");
    const result = value[method](fn);
    const args = value.isNone() ? [] : [1];
    expect(fn.mock.calls, method).toStrictEqual(called.includes(method) ? [args] : []);
    if (method.startsWith("inspect")) expect(result).toBe(value);
  }
});

test.each([
  [Ok(Ok(Ok(1))), Ok(Ok(1))],
  [Ok(Err("inner")), Err("inner")],
  [Err(Ok(1)), Err(Ok(1))],
  [Some(Some(1)), Some(1)],
  [Some(None()), None()],
  [None(), None()],
])("flatten of %o", (nested, flat) => {
  expect(nested.flatten()).toStrictEqual(flat);
});

test.each([
  [Ok(Some(1)), Some(Ok(1))],
  [Ok(None()), None()],
  [Err("e"), Some(Err("e"))],
])("transpose of %o, and back", (result, option) => {
  expect(result.transpose()).toStrictEqual(option);
  expect(option.transpose()).toStrictEqual(result);
});

test("unwrap, expect and unwrapErr give the payload, or throw with it as the cause", () => {
  const payload = { code: 404 };
  const full = new Error("disk full");
  expect(Err(4).expectErr("")).toBe(4);
  expect([Ok(1).unwrap(), Some(2).expect(""), Err(3).unwrapErr()]).toEqual([1, 2, 3]);
  for (const [attempt, message, cause] of [
    [() => Err(payload).unwrap(), "unwrap() on Err({ code: 404 })", payload],
    [() => Err(payload).expect("no config"), "no config: { code: 404 }", payload],
    [() => Ok(payload).unwrapErr(), "unwrapErr() on Ok({ code: 404 })", payload],
    [() => Ok(payload).expectErr("accepted"), "accepted: { code: 404 }", payload],
    [() => Err(full).unwrap(), "unwrap() on Err(Error: disk full)", full],
    [() => None().expect("no user"), "no user", undefined],
    [() => None().unwrap(), "unwrap() on None", undefined],
  ]) {
    const error = thrownBy(attempt);
    expect(error.message).toBe(message);
    expect(error.cause).toBe(cause);
  }
});

const payload = fc.oneof(
  fc.constantFrom(undefined, null, 0, "", false, Number.NaN, []),
  fc.tuple(fc.integer(), fc.string()),
  fc.jsonValue({ maxDepth: 2 }),
);

describe.each([
  ["Result", Ok, Err, Result],
  ["Option", Some, None, Option],
])("the laws of %s", (_, unit, failure, Kind) => {
  const value = fc.oneof(payload.map(unit), payload.map(failure));
  const holds = (arbitraries, sides) =>
    fc.assert(
      fc.property(...arbitraries, (...inputs) => {
        const [left, right] = sides(...inputs);
        expect(left).toStrictEqual(right);
      }),
      seeded,
    );

  test("map keeps identity", () => holds([value], (m) => [m.map((x) => x), m]));
  test("map keeps composition", () =>
    holds([value, fc.func(payload), fc.func(payload)], (m, f, g) => [
      m.map(f).map(g),
      m.map((x) => g(f(x))),
    ]));
  test("left identity", () =>
    holds([payload, fc.func(value)], (x, f) => [unit(x).andThen(f), f(x)]));
  test("right identity", () => holds([value], (m) => [m.andThen(unit), m]));
  test("associativity", () =>
    holds([value, fc.func(value), fc.func(value)], (m, f, g) => [
      m.andThen(f).andThen(g),
      m.andThen((x) => f(x).andThen(g)),
    ]));
  test("andThen is map, then flatten", () =>
    holds([value, fc.func(value)], (m, f) => [m.andThen(f), m.map(f).flatten()]));
  test("all of two is zip", () => holds([value, value], (a, b) => [Kind.all([a, b]), a.zip(b)]));
  test("gen is andThen", () =>
    holds([value, fc.func(value)], (m, f) => [
      Kind.gen(function* () {
        return f(yield* m);
      }),
      m.andThen(f),
    ]));
});

describe.each([
  ["Result", Result, Ok, Err("first"), Err("second")],
  ["Option", Option, Some, None(), None()],
])("%s.all on a record", (_, Kind, unit, first, second) => {
  test("keeps every key, whatever its name", () => {
    const symbol = Symbol();
    const keys = ["a", "__proto__", "then", "length", "map", symbol];
    const record = (wrap) => Object.fromEntries(keys.map((key, index) => [key, wrap(index)]));
    expect(Kind.all(record(unit))).toStrictEqual(unit(record((index) => index)));
    expect(Kind.all({})).toStrictEqual(unit({}));
  });

  test("gives the first failure", () => {
    expect(Kind.all({ a: unit(1), b: first, c: second })).toBe(first);
  });

  test("refuses what is no record of its kind", () => {
    expect(() => Kind.all({ a: 1 })).toThrow(/^Expected \w+ or \w+, got 1$/);
    for (const input of [Promise.resolve([]), { then() {} }, unit([]), Job.Idle(), null, 1, Ok]) {
      expect(() => Kind.all(input)).toThrow(TypeError);
    }
  });
});
