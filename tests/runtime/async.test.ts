import { execFileSync } from "node:child_process";
import { setImmediate as nextTurn } from "node:timers/promises";
import { types } from "node:util";
import {
  Err,
  ErrAsync,
  enumifyAsyncFn,
  enumifyFn,
  None,
  Ok,
  OkAsync,
  Result,
  Some,
} from "rusty-enum";
import { describe, expect, test } from "vitest";
import { Job, require } from "./support.js";

const raise = (error) => {
  throw error;
};
const later = async (value) => nextTurn(value);

test("OkAsync and ErrAsync start a chain, and keep a promise as the payload", async () => {
  expect(await OkAsync(1).map(String)).toStrictEqual(Ok("1"));
  expect(await ErrAsync(1).mapErr(String)).toStrictEqual(Err("1"));
  expect(await Promise.all([OkAsync(), ErrAsync()])).toStrictEqual([Ok(), Err()]);
  const payload = later(1);
  expect((await OkAsync(payload)).value).toBe(payload);
});

test("fromPromise catches a rejection, and awaits its mapper", async () => {
  expect(await Result.fromPromise(later(1), raise).map(String)).toStrictEqual(Ok("1"));
  expect(await Result.fromPromise({ then: (resolve) => resolve(1) })).toStrictEqual(Ok(1));
  expect(await Result.fromPromise(Promise.reject(404))).toStrictEqual(Err(404));
  expect(await Result.fromPromise(Promise.reject(404), (code) => later([code]))).toStrictEqual(
    Err([404]),
  );
  await expect(Result.fromPromise(Promise.reject(404), raise)).rejects.toBe(404);
});

test.each([enumifyFn, enumifyAsyncFn])("%o takes a mapper, and no index for one", async (wrap) => {
  expect(await wrap(raise, String)(404)).toStrictEqual(Err("404"));
  expect(await wrap(String, raise)(1)).toStrictEqual(Ok("1"));
  expect(await [raise, raise].map(wrap)[1](404)).toStrictEqual(Err(404));
});

describe("allAsync and validateAsync", () => {
  const mixed = () => [Ok(1), later(Ok(2)), OkAsync(3)];
  const failing = () => [later(Err("slow")), Ok(1), ErrAsync("quick")];

  test.each(["allAsync", "validateAsync"])(
    "%s takes Results, promises and chains",
    async (name) => {
      expect(await Result[name](new Set(mixed())).map(String)).toStrictEqual(Ok("1,2,3"));
      expect(await Result[name]({ ...mixed() })).toStrictEqual(Ok({ 0: 1, 1: 2, 2: 3 }));
      expect(await Result[name]([])).toStrictEqual(Ok([]));
    },
  );

  test("errors come in the order written, not that of time", async () => {
    expect(await Result.allAsync(failing())).toStrictEqual(Err("slow"));
    expect(await Result.validateAsync(failing())).toStrictEqual(Err(["slow", "quick"]));
    expect(await Result.validateAsync({ ...failing() })).toStrictEqual(
      Err({ 0: "slow", 2: "quick" }),
    );
  });

  test.each(["allAsync", "validateAsync"])("%s rejects what is no Result", async (name) => {
    await expect(Result[name]([later(5)])).rejects.toThrow("Expected Ok or Err, got 5");
    await expect(Result[name](later([]))).rejects.toThrow(
      "Expected an iterable or a record, got [object Promise]",
    );
  });
});

describe("a chain", () => {
  test.each([
    ["and", [Ok(3)]],
    ["and", [Err(3)]],
    ["or", [Ok(3)]],
    ["or", [Err(3)]],
    ["zip", [Ok(3)]],
    ["zip", [Err(3)]],
    ["mapOrElse", [String, Array.of]],
    ["toNullable", []],
    ["ok", []],
    ["err", []],
    ["transpose", []],
  ])("%s agrees with the method (%#)", async (name, args) => {
    for (const result of [Ok(Some(1)), Ok(None()), Err(2)]) {
      expect(await Result.async(result)[name](...args)).toStrictEqual(result[name](...args));
    }
  });

  test("has each method of a Result, but those that would mislead", () => {
    const namesOn = (holder) =>
      Object.entries(Object.getOwnPropertyDescriptors(holder))
        .filter(([name, { value }]) => typeof value === "function" && !/^(is|\$|to[JS])/.test(name))
        .map(([name]) => name);
    const own = Object.getPrototypeOf(Ok(1));
    const names = new Set([...namesOn(own), ...namesOn(Object.getPrototypeOf(own))]);
    const optionOnly = ["filter", "okOr", "okOrElse", "xor"];
    const chain = OkAsync(1);
    expect([...names].filter((name) => !(name in chain)).sort()).toEqual(
      ["match", ...optionOnly].sort(),
    );
  });

  test("takes promises and chains wherever a Result goes", async () => {
    const zipped = OkAsync(1)
      .zip(later(Ok(2)))
      .zip(OkAsync(3));
    expect(await zipped).toStrictEqual(Ok([[1, 2], 3]));
    expect(await OkAsync(ErrAsync("inner")).flatten()).toStrictEqual(Err("inner"));
    expect(await OkAsync(1).andThrough(() => later(Err("e")))).toStrictEqual(Err("e"));
    expect(await ErrAsync(Job.Late(5)).recover({ Late: OkAsync })).toStrictEqual(Ok(5));
    expect((await ErrAsync("e").context(later).expectErr("")).message).toBe("e");
    await expect(OkAsync(1).and(later(5))).rejects.toThrow("Expected Ok or Err, got 5");
  });

  test("is a real promise, whose `then` gives an ordinary one", () => {
    const chain = OkAsync(1);
    expect([types.isPromise(chain), Promise.resolve(chain) === chain]).toEqual([true, true]);
    expect(Object.getPrototypeOf(chain.then())).toBe(Promise.prototype);
  });

  test.each(["map", "andThen", "andThrough", "inspect"])(
    "has the awaiting caller in the stack of an error thrown in %s",
    async (name) => {
      const atOnce = () => raise(new Error("thrown"));
      const afterAwait = async () => atOnce(await later());
      for (const step of [atOnce, afterAwait]) {
        async function theCaller() {
          await Result.async(later(Ok(1)))
            [name](step)
            .mapErr(String)
            .unwrapOr(0);
        }
        expect((await theCaller().catch((error) => error)).stack).toContain("async theCaller");
      }
    },
  );
});

test("a rejection is reported once if nobody awaits it, and never if somebody does", () => {
  const program = `
    const { ErrAsync, Ok, OkAsync, Result } = require(${JSON.stringify(require.resolve("rusty-enum"))});
    const slow = () => Result.async(new Promise((resolve) => setTimeout(resolve, 5, Ok(1))));
    const cases = {
      steps: (fail) => OkAsync(1).map(fail).andThen(Ok).recover({}).context("x").unwrap(),
      mapper: (fail) => Result.fromPromise(fail(), fail),
      allAsync: (fail) => Result.allAsync([slow(), ErrAsync(1), fail(), fail()]),
      validateAsync: (fail) => Result.validateAsync({ a: slow(), b: fail(), c: fail() }),
      and: (fail) => ErrAsync(1).and(fail()),
      or: (fail) => slow().or(fail()),
      zip: (fail) => Result.async(fail()).zip(fail()),
    };
    const reports = [];
    process.on("unhandledRejection", (reason) => reports.push(reason));
    process.on("exit", () => console.log(JSON.stringify([Object.keys(cases).sort(), reports.sort()])));
    for (const [name, run] of Object.entries(cases)) {
      run(() => Promise.reject(name));
      run(() => Promise.reject("awaited " + name)).catch(() => {});
    }`;
  const output = execFileSync(process.execPath, ["-e", program], { encoding: "utf8" });
  const [names, reports] = JSON.parse(output);
  expect(names).toHaveLength(7);
  expect(reports).toEqual(names);
});
