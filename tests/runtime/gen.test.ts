import * as neverthrow from "neverthrow";
import { Err, None, Ok, Option, Result, Some } from "rusty-enum";
import { describe, expect, test } from "vitest";

const asAsync = (body) =>
  async function* () {
    await null;
    return yield* body();
  };

describe.each([
  ["a generator", async (Kind, body) => Kind.gen(body)],
  ["an async generator", (Kind, body) => Kind.gen(asAsync(body))],
])("gen with %s", (_, gen) => {
  test("unwraps successes, each as often as asked", async () => {
    const pair = Ok([1, 2]);
    const result = await gen(Result, function* () {
      return Ok([yield* pair, yield* pair, yield* Ok()]);
    });
    expect(result).toStrictEqual(Ok([[1, 2], [1, 2], undefined]));
  });

  test("leaves at the first failure through `finally`, not `catch`", async () => {
    const log = [];
    const failure = Err("first");
    const result = await gen(Result, function* () {
      try {
        yield* failure;
        log.push("after");
      } catch {
        log.push("catch");
      } finally {
        log.push(yield* Ok("finally"));
      }
    });
    expect(result).toBe(failure);
    expect(log).toEqual(["finally"]);
  });

  test("lets a failure in `finally` win, and still runs the outer ones", async () => {
    const log = [];
    const result = await gen(Result, function* () {
      try {
        try {
          yield* Err("first");
        } finally {
          yield* Err("clean-up");
        }
      } finally {
        log.push("outer");
      }
    });
    expect([result, log]).toStrictEqual([Err("clean-up"), ["outer"]]);
  });

  test("serves Option", async () => {
    const add = (left, right) =>
      gen(Option, function* () {
        return Some((yield* left) + (yield* right));
      });
    expect([await add(Some(1), Some(2)), await add(Some(1), None())]).toEqual([Some(3), None()]);
  });

  test("takes a hundred thousand steps", async () => {
    const result = await gen(Result, function* () {
      let sum = 0;
      for (let step = 0; step < 100_000; step++) sum += yield* Ok(1);
      return Ok(sum);
    });
    expect(result).toStrictEqual(Ok(100_000));
  });

  test("passes a throw on, and names each misuse", async () => {
    function* throwing() {
      throw new RangeError("own");
    }
    function* withoutStar() {
      yield Ok(1);
    }
    function* withoutReturn() {
      yield* Ok(1);
    }
    function* mixed() {
      yield* None();
    }
    await expect(gen(Result, throwing)).rejects.toThrow("own");
    await expect(gen(Result, withoutStar)).rejects.toThrow("Expected yield*, got yield");
    await expect(gen(Result, withoutReturn)).rejects.toThrow("Expected Ok or Err, got undefined");
    await expect(gen(Result, mixed)).rejects.toThrow("Expected Ok or Err, got None");
  });

  test("names another library's Result as the cause", async () => {
    // Effect's yields itself too, and has a field that is named like our own message's.
    class Failure {
      failure = Err("theirs");
      *[Symbol.iterator]() {
        yield this;
      }
    }
    for (const foreign of [neverthrow.err("x"), new Failure()]) {
      const result = gen(Result, function* () {
        return Ok(yield* foreign);
      });
      await expect(result).rejects.toThrow(/of rusty-enum, got (Err|Failure) \{.*another library/);
    }
  });
});

test("a body may be any function that returns a generator", () => {
  function* body() {
    return yield* Err("e");
  }
  const byHand = () => ({ next: () => ({ done: true, value: Err("e") }) });
  for (const each of [body.bind(null), () => body(), byHand]) {
    expect(Result.gen(each)).toStrictEqual(Err("e"));
  }
});

test("a generator gives its result at once", () => {
  const result = Result.gen(function* () {
    return Ok(1);
  });
  expect(result).toStrictEqual(Ok(1));
});

test("an async generator takes chains, awaits its clean-up, and makes a chain", async () => {
  const log = [];
  const result = await Result.gen(async function* () {
    try {
      log.push(yield* Result.async(Ok(1)), yield* await Promise.resolve(Ok(2)));
      yield* Result.async(Err("e"));
    } finally {
      await new Promise(setImmediate);
      log.push("closed");
    }
  }).mapErr((error) => [error, ...log]);
  expect(result).toStrictEqual(Err(["e", 1, 2, "closed"]));
});

describe.each([
  ["Result", Result, Ok],
  ["Option", Option, Some],
])("%s.gen", (_, Kind, success) => {
  test("gives the body its first argument as `this`", async () => {
    const self = { count: 2 };
    function* body() {
      return success(this);
    }
    async function* asyncBody() {
      return success(this);
    }
    expect(Kind.gen(self, body).unwrap()).toBe(self);
    expect((await Kind.gen(self, asyncBody)).unwrap()).toBe(self);
    expect([Kind.gen(body), Kind.gen(null, body)]).toEqual([success(undefined), success(null)]);
    expect(Kind.gen(asyncBody, body).unwrap()).toBe(asyncBody);
  });

  test("can be handed to `map`", () => {
    function* body(...args) {
      return success(args.length);
    }
    expect([body, body].map(Kind.gen)).toEqual([success(0), success(0)]);
  });
});
