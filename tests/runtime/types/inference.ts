// Calls that are passed to, or given, other generic functions.
import {
  type AsyncResult,
  Err,
  match,
  None,
  Ok,
  Option,
  type OptionValue,
  Result,
  type ResultPromise,
  type ResultValue,
  Some,
} from "rusty-enum";
import { job } from "./enums.js";
import { type Exactly, invariant, typeOf } from "./expect.js";

declare const count: ResultValue<number, "count">;
declare const name: ResultValue<string, "name">;
declare const size: OptionValue<number>;
declare const loadCount: () => ResultPromise<number, "count">;
declare const loadName: () => ResultPromise<string, "name">;

// Promise.all keeps its tuple
export async function together() {
  const results = Result.all(await Promise.all([loadCount(), loadName()]));
  typeOf(results).is<ResultValue<[number, string], "count" | "name">>();
  const options = Option.all(await Promise.all([size, Promise.resolve(Some("a"))]));
  typeOf(options).is<OptionValue<[number, string]>>();
  const many = Result.all(await Promise.all([1, 2].map(loadCount)));
  typeOf(many).is<ResultValue<number[], "count">>();
}

// Constructors as callbacks
export function callbacks<T, E>(items: T[], result: ResultValue<T, E>, pending: Promise<T>) {
  invariant(items.map(Ok)) satisfies Exactly<ResultValue<T, never>[]>;
  invariant(items.map(Err)) satisfies Exactly<ResultValue<never, T>[]>;
  invariant(pending.then(Ok)) satisfies Exactly<Promise<ResultValue<T, never>>>;
  invariant(result.andThen(Ok)) satisfies Exactly<ResultValue<T, E>>;
  invariant(match(result, { Ok: (item) => Ok([item]), Err })) satisfies Exactly<
    ResultValue<T[], E>
  >;
}

// Constructors as arms
const passedOn = match(count, { Ok: (n) => Ok(n + 1), Err });
typeOf(passedOn).is<typeof count>();
const passedOnByMethod = count.match({ Ok: (n) => Ok(n + 1), Err });
typeOf(passedOnByMethod).is<typeof count>();
const recovered = match(count, { Ok, Err: (error) => Err(error.length) });
typeOf(recovered).is<ResultValue<number, number>>();
const optional = match(count, { Ok: Some, Err: None });
typeOf(optional).is<OptionValue<number>>();
const logged = job.match({ Log: Ok, _: () => Err(0) });
typeOf(logged).is<ResultValue<string, number>>();

// Async arms
const saved = job.match({
  Log: async (text) => Ok(text),
  Idle: async () => Err(0),
  _: async () => Err(1),
});
typeOf(saved).is<Promise<ResultValue<string, number>>>();
const errFirst = match(job, {
  Idle: async () => Err(0),
  Log: async (text) => Ok(text),
  _: async () => Ok(""),
});
typeOf(errFirst).is<Promise<ResultValue<string, number>>>();
const retried = count.match({ Ok: async (n) => Ok([n]), Err: async (error) => Err(error) });
typeOf(retried).is<Promise<ResultValue<number[], "count">>>();
const loaded = size.match({ Some: () => loadName(), None: async () => Ok("") });
typeOf(loaded).is<Promise<ResultValue<string, "name">>>();
const chained = job.match({ Idle: () => Result.async(count), _: () => Result.async(count) });
typeOf(chained).is<AsyncResult<number, "count">>();
const perhaps = job.match({ Idle: () => loadName(), _: () => null });
typeOf(perhaps).is<Promise<ResultValue<string, "name">> | null>();
type Problem = { kind: "idle" } | { kind: "busy"; pid: number };
export const annotated = (): ResultPromise<number | string, Problem> =>
  job.match({
    Idle: async () => Err({ kind: "idle" }),
    Run: async ({ pid }) => Err({ kind: "busy", pid }),
    Log: async (text) => Ok(text),
    _: async () => Ok(0),
  });
export function genericArms<T, E>(result: ResultValue<T, E>, pending: ResultPromise<T, E>) {
  invariant(job.match({ Idle: () => pending, _: () => pending })) satisfies Exactly<typeof pending>;
  const rebuilt = result.match({ Ok: async (value) => Ok(value), Err: async (e) => Err(e) });
  invariant(rebuilt) satisfies Exactly<Promise<ResultValue<T, E>>>;
}
// @ts-expect-error different types
job.match({ Idle: async () => Ok(1), _: async () => Ok("a") });
// @ts-expect-error different types
job.match({ Idle: async () => Err(1), _: async () => "a" });
// @ts-expect-error different types
job.match({ Idle: async () => "a", _: async () => Err(1) });
// @ts-expect-error different types
job.match({ Idle: async () => Ok(1), Log: async () => "a", _: async () => Err(1) });
// @ts-expect-error only one is async
job.match({ Idle: () => Ok(1), _: async () => Err(1) });

// Records
typeOf(Result.all({ count, name })).is<
  ResultValue<{ count: number; name: string }, "count" | "name">
>();
typeOf(Result.all({ one: Ok(1) })).is<ResultValue<{ one: number }, never>>();
typeOf(Option.all({ size, text: Some("a") })).is<OptionValue<{ size: number; text: string }>>();
interface Form {
  readonly count: typeof count;
}
declare const form: Form;
typeOf(Result.all(form)).is<ResultValue<{ count: number }, "count">>();
declare const byId: Record<string, typeof count>;
Result.all(byId) satisfies ResultValue<Record<string, number>, "count">;
// @ts-expect-error a number is no Result
Result.all({ count, other: 1 });
// @ts-expect-error an Option is no Result
Result.all({ size });
// @ts-expect-error the await is missing
Result.all(Promise.all([loadCount()]));
// @ts-expect-error a Result is no collection
Result.all(count);
// @ts-expect-error it may hold undefined
Result.all({} as { count?: typeof count | undefined });

// gen with `this`
export class Counter {
  private step = 1;
  next() {
    const next = Result.gen(this, function* () {
      return Ok((yield* count) + this.step);
    });
    typeOf(next).is<typeof count>();
    const later = Result.gen(this, async function* () {
      return Ok((yield* await loadName()).repeat(this.step));
    });
    typeOf(later).is<AsyncResult<string, "name">>();
    const found = Option.gen(this, function* () {
      // @ts-expect-error no such member
      this.stride;
      return Some((yield* size) + this.step);
    });
    typeOf(found).is<typeof size>();
  }
  annotated(): ResultPromise<number, Problem> {
    return Result.gen(this, async function* () {
      return this.step ? Ok(this.step) : Err({ kind: "idle" });
    });
  }
}

// A half that narrowing has ruled out needs no arm
export const narrowed = [
  count.isOk() && count.match({ Ok: (n) => n }) + match(count, { Ok: (n) => n }),
  count.isErr() && count.match({ Ok: () => "", Err: (error) => error }),
  size.isNone() && size.match({ None: () => 0 }),
];
