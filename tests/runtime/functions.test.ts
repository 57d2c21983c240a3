import {
  Err,
  enumifyAsyncFn,
  enumifyFn,
  intoOptionPromise,
  intoResultPromise,
  None,
  Ok,
  Option,
  Result,
  Some,
  toPlain,
} from "rusty-enum";
import { describe, expect, test } from "vitest";

const raise = (error) => {
  throw error;
};

describe("collections", () => {
  test("all gives every value or the first failure", () => {
    expect(Result.all([])).toStrictEqual(Ok([]));
    expect(Result.all([Ok([1, 2]), Ok()])).toStrictEqual(Ok([[1, 2], undefined]));
    expect(Result.all([Ok(1), Err("a"), Err("b")])).toStrictEqual(Err("a"));
    expect(Option.all(new Set([Some(1), Some(null)]))).toStrictEqual(Some([1, null]));
    expect(Option.all([Some(1), None()])).toStrictEqual(None());
  });

  test("all reads no further than the first failure", () => {
    function* results() {
      yield Err("first");
      expect.unreachable();
    }
    expect(Result.all(results())).toStrictEqual(Err("first"));
  });

  test("partition keeps both sides in order", () => {
    expect(Result.partition([Ok(1), Err("a"), Ok([2]), Err()])).toStrictEqual([
      [1, [2]],
      ["a", undefined],
    ]);
  });

  test("validate gives every value, or every error in order or by key", () => {
    expect(Result.validate(new Set([Ok(1), Ok(2)]))).toStrictEqual(Ok([1, 2]));
    expect(Result.validate([Err("a"), Ok(1), Err()])).toStrictEqual(Err(["a", undefined]));
    expect(Result.validate({ a: Ok(1), b: Ok(2) })).toStrictEqual(Ok({ a: 1, b: 2 }));
    const symbol = Symbol();
    const record = { a: Ok(1), ["__proto__"]: Err("b"), c: Ok(2), [symbol]: Err("d") };
    expect(Result.validate(record)).toStrictEqual(Err({ ["__proto__"]: "b", [symbol]: "d" }));
    expect(() => Result.validate(null)).toThrow("Expected an iterable or a record, got null");
  });

  test("take a million items", () => {
    const items = Array.from({ length: 1_000_000 }, (_, index) => index);
    expect(Result.all(items.map(Ok)).unwrap().at(-1)).toBe(999_999);
    expect(Option.all(items.map(Some)).unwrap().length).toBe(1_000_000);
    expect(Result.partition(items.map(Err))[1].length).toBe(1_000_000);
  });

  test.each([
    ["[object Promise]", Promise.resolve(Ok(1))],
    ["undefined", undefined],
    ["Some", Some(1)],
    ["Ok in plain form: revive it first", toPlain(Ok(1))],
  ])("refuse %s", (description, item) => {
    const error = new TypeError(`Expected Ok or Err, got ${description}`);
    expect(() => Result.all([Ok(1), item])).toThrow(error);
    expect(() => Result.validate({ a: Err(1), item })).toThrow(error);
    expect(() => Result.partition([item])).toThrow(error);
  });
});

test("fromNullable keeps falsy values", () => {
  expect([null, undefined].map(Option.fromNullable)).toStrictEqual([None(), None()]);
  const falsy = [0, "", false, Number.NaN];
  expect(falsy.map(Option.fromNullable)).toStrictEqual(falsy.map(Some));
});

describe("catching", () => {
  test("Result.try", () => {
    expect(Result.try(() => [1, 2], String)).toStrictEqual(Ok([1, 2]));
    expect(Result.try(() => raise(undefined))).toStrictEqual(Err());
    expect(Result.try(() => raise(404), String)).toStrictEqual(Err("404"));
    expect(() => Result.try(() => raise("from mapErr"), raise)).toThrow("from mapErr");
  });

  test("Result.tryAsync", async () => {
    expect(await Result.tryAsync(async () => 1).map((n) => n + 1)).toStrictEqual(Ok(2));
    expect(await Result.tryAsync(() => raise(404), String)).toStrictEqual(Err("404"));
    expect(await Result.tryAsync(async () => raise(404))).toStrictEqual(Err(404));
  });

  test("Result.tryAsync awaits mapErr, as a chain does", async () => {
    const failing = () => raise(404);
    expect(await Result.tryAsync(failing, async (code) => [code])).toStrictEqual(Err([404]));
    await expect(Result.tryAsync(failing, async () => raise("own"))).rejects.toBe("own");
  });

  test("intoOptionPromise and intoResultPromise", async () => {
    expect(await intoOptionPromise(Promise.resolve())).toStrictEqual(Some(undefined));
    expect(await intoOptionPromise(Promise.reject(404))).toStrictEqual(None());
    expect(await intoResultPromise(Promise.resolve([1, 2]), String)).toStrictEqual(Ok([1, 2]));
    expect(await intoResultPromise(Promise.reject(404))).toStrictEqual(Err(404));
    expect(await intoResultPromise(Promise.reject(404), String)).toStrictEqual(Err("404"));
  });

  test.each([enumifyFn, enumifyAsyncFn])("%o keeps arguments and `this`", async (enumify) => {
    const account = {
      balance: 10,
      withdraw: enumify(function (amount, fee) {
        return amount > this.balance ? raise("too much") : this.balance - amount - fee;
      }),
    };
    expect(await account.withdraw(4, 1)).toStrictEqual(Ok(5));
    expect(await account.withdraw(40, 1)).toStrictEqual(Err("too much"));
  });

  test("only enumifyAsyncFn awaits", async () => {
    expect(await enumifyAsyncFn(async () => raise(404))()).toStrictEqual(Err(404));
    expect(enumifyFn(async () => 1)().unwrap()).toBeInstanceOf(Promise);
  });
});

describe("the async chain", () => {
  const later = (fn) => async (value) => {
    await new Promise(setImmediate);
    return fn(value);
  };

  test.each([
    ["map", (x) => [x, x]],
    ["mapErr", (x) => [x, x]],
    ["andThen", Err],
    ["orElse", Ok],
    ["inspect", () => Err("ignored")],
    ["inspectErr", () => Ok("ignored")],
    ["unwrapOrElse", String],
  ])("%s agrees with the method, for sync and async steps", async (method, fn) => {
    for (const result of [Ok(1), Err(2)]) {
      const expected = result[method](fn);
      expect(await Result.async(result)[method](fn)).toStrictEqual(expected);
      expect(await Result.async(Promise.resolve(result))[method](later(fn))).toStrictEqual(
        expected,
      );
    }
  });

  test("ends in a value or a rejection", async () => {
    const [ok, err] = [Result.async(Ok(1)), Result.async(Err("e"))];
    const ends = [ok.unwrap(), ok.expect(""), ok.mapOr(0, later(String)), ok.unwrapOr(0)];
    expect(await Promise.all(ends)).toEqual([1, 1, "1", 1]);
    const failed = [err.unwrapErr(), err.mapOr(0, String), err.unwrapOr(0)];
    expect(await Promise.all(failed)).toEqual(["e", 0, 0]);
    await expect(err.unwrap()).rejects.toMatchObject({ cause: "e" });
    await expect(err.expect("no config")).rejects.toThrow("no config");
  });

  test("waits for each step before the next", async () => {
    const log = [];
    await Result.async(Ok(1))
      .inspect(later(() => log.push("inspect")))
      .andThen((n) => Result.async(Err(log.push(n))))
      .inspectErr(later(() => log.push("inspectErr")))
      .mapErr(() => log.push("mapErr"));
    expect(log).toEqual(["inspect", 1, "inspectErr", "mapErr"]);
  });

  test("rejects when a step throws or gives no Result", async () => {
    const start = Result.async(Ok(new RangeError()));
    await expect(start.map(raise).orElse(Ok)).rejects.toThrow(RangeError);
    await expect(start.andThen(async () => 5)).rejects.toThrow("Expected Ok or Err, got 5");
    await expect(Result.async(Promise.resolve(5))).rejects.toThrow("Expected Ok or Err, got 5");
  });

  test("is a promise, however long", async () => {
    let chain = Result.async(Ok(0));
    for (let step = 0; step < 20_000; step++) chain = chain.map((n) => n + 1);
    expect(chain).toBeInstanceOf(Promise);
    expect(await chain.then((result) => result.unwrap())).toBe(20_000);
  });
});
