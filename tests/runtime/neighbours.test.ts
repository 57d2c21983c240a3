import assert from "node:assert/strict";
import { once } from "node:events";
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import { configureStore, createSlice } from "@reduxjs/toolkit";
import { assert as chai } from "chai";
import { produce } from "immer";
import { Err, ifLet, isEnum, match, None, Ok, Result, revive, Some, toPlain } from "rusty-enum";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { computed, reactive, readonly, unref } from "vue";
import { distinctValues, Job, require } from "./support.js";

describe("deep equality", () => {
  test.each([
    ["toEqual", (a, b) => expect(a).toEqual(b)],
    ["toStrictEqual", (a, b) => expect(a).toStrictEqual(b)],
    ["chai", chai.deepEqual],
    ["node:assert", assert.deepEqual],
  ])("%s tells values apart by variant and payload", (_, equal) => {
    for (const [i, left] of distinctValues().entries()) {
      for (const [j, right] of distinctValues().entries()) {
        if (i === j) equal(left, right);
        else {
          expect(() => equal(left, right), `${i} and ${j}`).toThrow(
            expect.objectContaining({ name: "AssertionError" }),
          );
        }
      }
    }
  });

  test("copes with deep nesting and partial matchers", () => {
    for (const link of [Job.Neg, (next) => Some({ next })]) {
      const nest = (last) => Array.from({ length: 60 }).reduce((inner) => link(inner), last);
      expect(nest(1)).toEqual(nest(1));
      expect(nest(1)).not.toEqual(nest(2));
    }
    expect(Err({ code: 1, at: 2 })).toMatchObject(Err({ code: 1 }));
    expect(Err("text")).toEqual(Err(expect.any(String)));
  });
});

test("only Options and Results are iterable, wherever they were made", () => {
  const iterable = (value) => Symbol.iterator in value;
  const outcomes = [Ok(1), None(), Job.Some(1), Job.Err(1, 2), Ok(1).ok(), Ok(1).map(String)];
  expect([...outcomes, ...revive(toPlain(outcomes))].filter((value) => !iterable(value))).toEqual(
    [],
  );
  expect([Job.Idle(), Job.Span(1, 2), revive(Job.Span(1, 2))].filter(iterable)).toEqual([]);
});

describe("printing", () => {
  test("console.log shows the variant and the payload", () => {
    expect(inspect([Ok(Job.Span(1, 2)), None()], { depth: 3 })).toBe(
      "[ { Ok: { Span: [ 1, 2 ] } }, { None: undefined } ]",
    );
    const ring = Job.Node({});
    ring._data.next = ring;
    expect(inspect(ring, { depth: null })).toContain("[Circular");
  });

  test("a failed assertion prints the value, without calling its inspect method", () => {
    expect(() => expect(Ok(1)).toBe(2)).toThrow("expected { Ok: 1 } to be 2");
    expect(() => chai.equal(Job.Log("x"), 2)).toThrow("expected { Log: 'x' } to equal 2");
  });
});

test("a frozen value works, also on a guard's first use", () => {
  const value = Object.freeze(Job.Frozen(1, 2));
  expect([value.isFrozen(), value.match({ Frozen: (a, b) => a + b })]).toEqual([true, 3]);
});

test("Vue tracks the variant and the payload", () => {
  const state = reactive({ job: Job.Counting({ n: 1 }, "s") });
  const label = computed(() =>
    state.job.match({ Counting: ({ n }, unit) => n + unit, _: () => "none" }),
  );
  const compiled = computed(() => match.open(state.job).$0?.n);
  expect([label.value, compiled.value, state.job.isCounting()]).toEqual(["1s", 1, true]);
  state.job._data[0].n = 2;
  expect([label.value, compiled.value]).toEqual(["2s", 2]);
  expect(toPlain(state)).toStrictEqual(toPlain({ job: Job.Counting({ n: 2 }, "s") }));
  state.job = Job.Idle();
  expect([label.value, compiled.value]).toEqual(["none", undefined]);
  expect(readonly(Ok(1)).map(String)).toStrictEqual(Ok("1"));
});

test("Vue tracks `value`, and does not take a value for a ref", () => {
  const state = reactive({ saved: Ok({ n: 1 }) });
  const n = computed(() => state.saved.value?.n);
  expect([n.value, unref(state.saved).isOk()]).toEqual([1, true]);
  state.saved.value.n++;
  expect(n.value).toBe(2);
});

describe("Immer", () => {
  test.each([
    ["match", (job) => job.match({ Run: (data) => data })],
    ["ifLet", (job) => ifLet(job, "Run", (data) => data)],
    ["compiled code", (job) => match.open(job).$0],
  ])("an edit through %s leaves the base alone", (_, payloadOf) => {
    const base = { job: Job.Run({ pid: 1 }) };
    const next = produce(base, (draft) => {
      payloadOf(draft.job).pid = 2;
    });
    expect([base.job, next.job]).toStrictEqual([Job.Run({ pid: 1 }), Job.Run({ pid: 2 })]);
  });

  test("an edit through `value` or `error` leaves the base alone", () => {
    const make = (n) => [Ok({ n }), Err({ n })];
    const base = make(1);
    const next = produce(base, ([ok, err]) => {
      ok.value.n++;
      err.error.n++;
    });
    expect([base, next]).toStrictEqual([make(1), make(2)]);
  });

  test("a draft answers a guard on its first use", () => {
    const next = produce({ job: Job.Drafted() }, (draft) => {
      draft.answers = [draft.job.isDrafted(), draft.job.isNotDrafted()];
    });
    expect(next.answers).toEqual([true, false]);
  });

  test("a draft wrapped in a new value is finished with the rest", () => {
    const base = { user: { name: "a" } };
    const next = produce(base, (draft) => {
      draft.selected = Some(draft.user);
    });
    expect(next.selected.unwrap()).toBe(base.user);
  });
});

test("Redux Toolkit's serialisability check passes plain forms, and only those", () => {
  const complaints = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => complaints.mockRestore());
  const { reducer, actions } = createSlice({
    name: "job",
    initialState: toPlain({ last: None(), length: 0 }),
    reducers: {
      finished(state, { payload }) {
        state.last = payload;
        state.length = match(payload, {
          Ok: (job) => match(job, { Span: (from, to) => to - from }),
        });
      },
    },
  });
  const store = configureStore({ reducer });
  store.dispatch(actions.finished(toPlain(Ok(Job.Span(1, 4)))));
  expect(revive(store.getState())).toStrictEqual({ last: Ok(Job.Span(1, 4)), length: 3 });
  expect(complaints).not.toHaveBeenCalled();
  store.dispatch(actions.finished(Ok(Job.Span(1, 4))));
  expect(complaints.mock.calls[0][0]).toContain("non-serializable");
});

test("a worker thread matches a value and answers with one", async () => {
  const source = `
    const { parentPort, workerData } = require("node:worker_threads");
    const { match, Ok, Some } = require(workerData.runtime);
    parentPort.postMessage(match(workerData.job, { Span: (from, to) => Ok(Some(to - from)) }));`;
  const workerData = { runtime: require.resolve("rusty-enum"), job: Job.Span(1, 4) };
  const [answer] = await once(new Worker(source, { eval: true, workerData }), "message");
  expect(revive(answer)).toStrictEqual(Ok(Some(3)));
});

test("two copies of the package take each other's values", async () => {
  const other = require("rusty-enum");
  const theirs = other.Ok(other.Enum().Span(1, 4));
  expect(Object.getPrototypeOf(theirs)).not.toBe(Object.getPrototypeOf(Ok(1)));
  expect(isEnum(theirs)).toBe(true);
  expect(match.open(theirs)).toBe(theirs);
  expect(match(theirs.unwrap(), { Span: (from, to) => to - from })).toBe(3);
  expect(revive(theirs)).toStrictEqual(Ok(Job.Span(1, 4)));
  expect(toPlain(theirs)).toStrictEqual(toPlain(Ok(Job.Span(1, 4))));
  expect(Result.all([Ok(1), other.Ok(2)])).toStrictEqual(Ok([1, 2]));
  expect(Ok(1).zip(other.Ok(2)).unwrap()).toEqual([1, 2]);
  const result = await Result.gen(async function* () {
    yield* other.Result.async(Err(yield* other.Ok("theirs")));
  });
  expect(result).toStrictEqual(Err("theirs"));
});
