import { Err, None, Ok, Result, Some, toPlain } from "rusty-enum";
import { describe, expect, test, vi } from "vitest";
import * as first from "./released/1.0.0.js";
import { Job, thrownBy } from "./support.js";

const args = (...given) => Ok(given);

describe.each([
  ["a value", (result) => result],
  ["a chain", (result) => Result.async(result)],
])("on %s", (_, from) => {
  test("recover runs the error's arm with the constructor's arguments", async () => {
    for (const given of [[], [undefined], [[1, 2]], [1, 2], [1, 2, 3]]) {
      for (const error of [Job.Late(...given), toPlain(Job.Late(...given))]) {
        expect(await from(Err(error)).recover({ Late: args })).toStrictEqual(Ok(given));
      }
    }
    const arms = {
      Late() {
        return Err(this);
      },
    };
    expect((await from(Err(Job.Late())).recover(arms)).error).toBe(arms);
  });

  test("recover passes anything else through untouched", async () => {
    const others = [Job.Other(), Job.Skipped(), Job.toString(), { _variant: "_" }, "Late", null];
    for (const result of [Ok(Job.Late()), ...others.map(Err), Err(new Error("Late"))]) {
      expect(await from(result).recover({ Late: args, Skipped: undefined, _: args })).toBe(result);
    }
  });

  test("andThrough keeps the value, or gives the check's error", async () => {
    const [kept, failed, refusal] = [Ok(1), Err("e"), Err("refused")];
    const check = vi.fn(() => Ok("dropped"));
    expect(await from(kept).andThrough(check)).toBe(kept);
    expect(await from(failed).andThrough(check)).toBe(failed);
    expect(await from(kept).andThrough(() => refusal)).toBe(refusal);
    expect(check.mock.calls).toEqual([[1]]);
  });

  test("andThrough refuses a check that gives no Result", async () => {
    for (const given of [undefined, true, toPlain(Ok(1)), Job.Idle()]) {
      await expect(async () => from(Ok(1)).andThrough(() => given)).rejects.toThrow(
        /^Expected Ok or Err, got/,
      );
    }
  });

  test("context wraps the error, and calls a function only then", async () => {
    const explain = vi.fn((error) => `${error} again`);
    expect(await from(Ok(1)).context(explain)).toStrictEqual(Ok(1));
    expect(explain).not.toHaveBeenCalled();
    const cause = Job.Late(5);
    const { error } = await from(Err(cause)).context(explain).context("outer");
    expect(error).toBeInstanceOf(Error);
    expect([error.message, error.cause.message]).toEqual(["outer", "Late(5) again"]);
    expect(error.cause.cause).toBe(cause);
  });
});

test("a chain has these methods for the first release's Results too", async () => {
  const failed = Result.async(first.Err(first.Enum().Late(5)));
  expect(await failed.recover({ Late: args })).toStrictEqual(Ok([5]));
  expect((await failed.context("no job")).error.message).toBe("no job");
  expect(await failed.toNullable()).toBeNull();
});

test("context makes a Result of an Option, with no cause", () => {
  expect(Some(1).context("absent")).toStrictEqual(Ok(1));
  const { error } = None().context((...given) => `absent ${given.length}`);
  expect([error.message, "cause" in error]).toEqual(["absent 0", false]);
});

describe("a failed unwrap", () => {
  test("shows the chain of causes", () => {
    const failed = Err(Job.Late(5)).context("no config").context("cannot start");
    const causes = "\n  caused by: Error: no config\n  caused by: Late(5)";
    expect(thrownBy(() => failed.unwrap()).message).toBe(
      `unwrap() on Err(Error: cannot start)${causes}`,
    );
    expect(thrownBy(() => failed.expect("boot")).message).toBe(
      `boot: Error: cannot start${causes}`,
    );
  });

  test("ends a circle of causes, and survives one that throws", () => {
    const ring = new Error("ring");
    ring.cause = ring;
    const lines = thrownBy(() => Err(ring).unwrap()).message.split("\n");
    expect([lines.length, lines.at(-1)]).toEqual([18, "  …"]);
    const unreadable = Object.defineProperty(new Error("x"), "cause", { get: expect.unreachable });
    expect(thrownBy(() => Err(unreadable).unwrap()).message).toBe("unwrap() on Err(Error: x)");
  });

  test("does not take a record's own `cause` field for one", () => {
    expect(thrownBy(() => Err({ cause: "rain" }).unwrap()).message).toBe(
      'unwrap() on Err({ cause: "rain" })',
    );
  });
});

describe("value and error", () => {
  test("are the payload on their own side, and undefined on the other", () => {
    const read = ({ value, error }) => [value, error];
    const values = [Ok(1), Some(2), Err(3), None(), Job.Log(4)];
    const none = [undefined, undefined];
    const expected = [[1, undefined], [2, undefined], [undefined, 3], none, none];
    expect(values.map(read)).toEqual(expected);
    // What a replacer of JSON.stringify is given.
    expect(values.map((value) => read(value.toJSON()))).toEqual(expected);
  });

  test("are no keys", () => {
    const keys = [];
    for (const key in Err(1)) keys.push(key);
    expect(keys).toEqual(["_variant", "_data", "_arity"]);
  });

  test.each(["value", "error", "context", "recover", "andThrough"])(
    "a program can still store its own `%s` on a value",
    (name) => {
      const [ours, released] = [Ok(1), first.Ok(1)].map((ok) => Object.assign(ok, { [name]: 2 }));
      expect(Object.getOwnPropertyDescriptors(ours)).toEqual(
        Object.getOwnPropertyDescriptors(released),
      );
    },
  );

  test("other enums' values have gained no member", () => {
    const added = ["value", "error", "context", "recover", "andThrough"];
    expect(added.filter((name) => name in Job.Log("x"))).toEqual([]);
  });
});
