import {
  type AsyncResult,
  asyncMatch,
  Enum,
  type EnumType,
  Err,
  enumifyAsyncFn,
  enumifyFn,
  ifLet,
  intoResultPromise,
  match,
  Ok,
  type Option,
  Result,
  type ResultPromise,
  type ResultValue,
  Some,
} from "rusty-enum";
import { job } from "./enums.js";
import { type Exactly, invariant, typeOf } from "./expect.js";

type Res<T, E> = EnumType<Result<T, E>>;
type Opt<T> = EnumType<Option<T>>;
declare const flag: boolean;
declare const count: Res<number, "count">;
declare const name: Res<string, "name">;

// Constructors
typeOf(count).is<ResultValue<number, "count">>();
typeOf(Enum<Result<number, "count">>().Ok(1)).is<typeof count>();
typeOf(Enum<Result<[number, number], null>>().Ok).is<
  (pair: [number, number]) => Res<[number, number], null>
>();
const one = Ok(1);
typeOf(one).is<Res<number, never>>();
const nothing = Ok();
typeOf(nothing).is<Res<void, never>>();
const maybe = Ok(1 as number | undefined);
typeOf(maybe).is<Res<number | undefined, never>>();
const mapped = [1, 2].map(Ok);
typeOf(mapped).is<Res<number, never>[]>();
const failures = ["a"].map(Err);
typeOf(failures).is<Res<never, string>[]>();
export const either = flag ? Ok(1) : Err("x");
typeOf(either).is<Res<number, string>>();
export const done: Res<void, string> = Ok();
export const tagged: Res<[1, "a"], { kind: "a" } | { kind: "b" }> = flag
  ? Ok([1, "a"])
  : Err({ kind: "a" });
export const callback: Res<(n: number) => number, never> = Ok((n) => n + 1);
// @ts-expect-error a number is due
export const missing: Res<number, string> = Ok();
// @ts-expect-error a number is due
export const mistyped: Res<number, string> = Ok("1");
// @ts-expect-error one argument at most
Ok(1, 2);

// Narrowing and matching
export function early(result: Res<number, "count">): Res<string, "count"> {
  if (result.isErr()) return result;
  typeOf(result._data).is<number>();
  typeOf(result).is<EnumType<Result<number, "count">, "Ok">>();
  return Ok(String(result._data));
}
typeOf(count.match({ Ok: (n) => n, Err: (error) => error.length })).is<number>();
typeOf(match(either, { Ok: (n) => n, Err: (error) => error.length })).is<number>();
typeOf(count.match({ Ok: (n) => n, _: () => 0 })).is<number>();
typeOf(count.match<number | string>({ Ok: (n) => n, Err: (error) => error })).is<number | string>();
typeOf(ifLet(count, "Err", (error) => error)).is<"count" | null>();
// @ts-expect-error an arm is missing
count.match({ Ok: (n) => n });
// @ts-expect-error an arm is missing
match(count, { Err: () => 0 });
// @ts-expect-error misspelt beside `_`
count.match({ Okay: () => 0, _: () => 0 });
// @ts-expect-error different types
count.match({ Ok: (n) => n, Err: (error) => error });

// Arms that return Ok and Err
const fromMethod = job.match({ Log: (text) => Ok(text), _: () => Err(404) });
typeOf(fromMethod).is<Res<string, number>>();
const fromFunction = match(job, { Log: (text) => Ok(text), _: () => Err(404) });
typeOf(fromFunction).is<Res<string, number>>();
const swapped = count.match({ Ok: (n) => Err(n), Err: (error) => Ok(error) });
typeOf(swapped).is<Res<"count", number>>();
type Problem = { kind: "idle" } | { kind: "busy"; pid: number } | RangeError;
export const annotated = (): Res<number | string, Problem> =>
  job.match({
    Idle: () => Err({ kind: "idle" }),
    Run: ({ pid }) => Err({ kind: "busy", pid }),
    Log: (text) => Ok(text),
    Span: (from) => Ok(from),
    Batch: () => Err(new RangeError()),
  });
export const named = job.match<Res<number, Problem>>({
  Idle: () => Err({ kind: "idle" }),
  _: () => Ok(1),
});
// @ts-expect-error different types
job.match({ Idle: () => Ok(1), _: () => 1 });
// @ts-expect-error different types
job.match({ Idle: () => Err(1), _: () => 1 });
// @ts-expect-error the error is not the annotated one
export const unlisted: Res<number, "a"> = job.match({ Idle: () => Err("b"), _: () => Ok(1) });

// Methods
typeOf(count.map(String)).is<Res<string, "count">>();
typeOf(count.map(Some)).is<Res<Opt<number>, "count">>();
typeOf(count.mapErr((error) => error.length)).is<Res<number, number>>();
typeOf(count.mapOr(null, (n) => [n])).is<number[] | null>();
typeOf(count.andThen(() => name)).is<Res<string, "count" | "name">>();
typeOf(either.andThen((n) => (n ? Ok([n]) : Err(n)))).is<Res<number[], string | number>>();
typeOf(count.andThen((n) => (n ? name : count))).is<Res<string | number, "count" | "name">>();
typeOf(count.orElse(() => name)).is<Res<number | string, "name">>();
typeOf(count.orElse((error) => Ok(error.length))).is<Res<number, never>>();
typeOf(count.and(name)).is<Res<string, "count" | "name">>();
typeOf(count.or(name)).is<Res<number | string, "name">>();
typeOf(count.or(Ok(0))).is<Res<number, never>>();
typeOf(count.zip(name)).is<Res<[number, string], "count" | "name">>();
typeOf(count.inspect((n) => typeOf(n).is<number>())).is<typeof count>();
typeOf(count.inspectErr((error) => typeOf(error).is<"count">())).is<typeof count>();
typeOf(count.unwrap()).is<number>();
typeOf(count.unwrapErr()).is<"count">();
typeOf(count.expect("a count")).is<number>();
typeOf(count.unwrapOr(0)).is<number>();
typeOf(count.unwrapOr(null)).is<number | null>();
typeOf(count.map((n) => [n]).unwrapOr([])).is<number[]>();
typeOf(count.unwrapOrElse((error) => error)).is<number | "count">();
typeOf(
  count.mapOrElse(
    (error) => error,
    (n) => [n],
  ),
).is<"count" | number[]>();
typeOf(count.isOkAnd((n) => typeOf(n).is<number>())).is<boolean>();
typeOf(count.isErrAnd((error) => typeOf(error).is<"count">())).is<boolean>();
typeOf(count.expectErr("no count")).is<"count">();
typeOf(count.toNullable()).is<number | null>();
typeOf(count.ok()).is<Opt<number>>();
typeOf(count.err()).is<Opt<"count">>();
typeOf(count.map(() => name).flatten()).is<Res<string, "count" | "name">>();
typeOf(count.map(Some).transpose()).is<Opt<Res<number, "count">>>();
typeOf((flag ? count : name).map((value) => [value])).is<
  Res<(number | string)[], "count" | "name">
>();
// @ts-expect-error the step must return a Result
count.andThen((n) => n);
// @ts-expect-error an Option is no Result
count.andThen((n) => Some(n));
// @ts-expect-error an async step needs the async chain
count.andThen(async (n) => Ok(n));
// @ts-expect-error nothing to flatten
count.flatten();
// @ts-expect-error no Option inside
count.transpose();
// @ts-expect-error Option only
count.filter(() => true);
// @ts-expect-error Option only
count.okOr("x");

export function generic<T, E, U, F>(result: Res<T, E>, other: Res<U, F>, value: T, extra: U) {
  const built: Res<T, E> = flag ? Ok(value) : Enum<Result<T, E>>().Ok(value);
  invariant(built.map(() => extra)) satisfies Exactly<Res<U, E>>;
  invariant(result.mapErr(() => extra)) satisfies Exactly<Res<T, U>>;
  invariant(result.mapOr(extra, (inner) => inner)) satisfies Exactly<T | U>;
  invariant(result.andThen(() => other)) satisfies Exactly<Res<U, E | F>>;
  invariant(result.andThen((inner) => Ok(inner))) satisfies Exactly<Res<T, E>>;
  invariant(result.orElse(() => other)) satisfies Exactly<Res<T | U, F>>;
  invariant(result.and(other)) satisfies Exactly<Res<U, E | F>>;
  invariant(result.or(other)) satisfies Exactly<Res<T | U, F>>;
  invariant(result.zip(other)) satisfies Exactly<Res<[T, U], E | F>>;
  invariant(result.inspect(() => {}).inspectErr(() => {})) satisfies Exactly<Res<T, E>>;
  invariant([result.unwrap(), result.expect(""), result.unwrapOr(value)]) satisfies Exactly<T[]>;
  invariant(result.unwrapErr()) satisfies Exactly<E>;
  invariant(result.unwrapOrElse((error) => error)) satisfies Exactly<T | E>;
  invariant(result.ok()) satisfies Exactly<Opt<T>>;
  invariant(result.err()) satisfies Exactly<Opt<E>>;
  invariant(result.map(() => other).flatten()) satisfies Exactly<Res<U, E | F>>;
  invariant(result.map(Some).transpose()) satisfies Exactly<Opt<Res<T, E>>>;
  invariant(result.match({ Ok: (inner) => inner, Err: () => value })) satisfies Exactly<T>;
  invariant(match(result, { Ok: (inner) => inner, Err: () => value })) satisfies Exactly<T>;
  invariant(ifLet(result, "Ok", (inner) => inner)) satisfies Exactly<T | null>;
  invariant(Result.all([result, other])) satisfies Exactly<Res<[T, U], E | F>>;
  const rebuilt = result.match({ Ok: (inner) => Ok(inner), Err: (error) => Err(error) });
  invariant(rebuilt) satisfies Exactly<Res<T, E>>;
  const generated = Result.gen(function* () {
    yield* other;
    return Ok(yield* result);
  });
  invariant(generated) satisfies Exactly<Res<T, E | F>>;
}
const payloadOf = <T, E>(result: Res<T, E>): [T, E] => [result.unwrap(), result.unwrapErr()];
typeOf(payloadOf(count)).is<[number, "count"]>();

// Collections
typeOf(Result.all([count, name])).is<Res<[number, string], "count" | "name">>();
typeOf(Result.all([count, name] as const)).is<Res<[number, string], "count" | "name">>();
typeOf(Result.all([Ok(1), Ok("a")])).is<Res<[number, string], never>>();
typeOf(Result.all([])).is<Res<[], never>>();
typeOf(Result.all([count].slice())).is<Res<number[], "count">>();
typeOf(Result.all(new Set([count]))).is<Res<number[], "count">>();
typeOf(Result.partition([count, name])).is<[(number | string)[], ("count" | "name")[]]>();
// @ts-expect-error a promise is no Result
Result.all([Promise.resolve(count)]);

// Catching
typeOf(Result.try(Date.now)).is<Res<number, unknown>>();
typeOf(Result.try(Date.now, String)).is<Res<number, string>>();
typeOf(Result.tryAsync(async () => Date.now(), String)).is<AsyncResult<number, string>>();
declare function scale(this: { factor: number }, n: number, label?: string): number;
type Wrapped<R> = (this: { factor: number }, n: number, label?: string) => R;
const scaled = enumifyFn(scale);
typeOf(scaled).is<Wrapped<Res<number, unknown>>>();
typeOf(enumifyFn<string, typeof scale>(scale)).is<Wrapped<Res<number, string>>>();
typeOf(enumifyFn<string>(scale)(1)).is<Res<any, string>>();
typeOf(enumifyAsyncFn<string, typeof scale>(scale)).is<Wrapped<AsyncResult<number, string>>>();
typeOf(enumifyAsyncFn(async (n: number) => [n])(1)).is<AsyncResult<number[], unknown>>();
// @ts-expect-error `this` is missing
scaled(1);
declare const pending: Promise<number>;
const settled = intoResultPromise(pending);
typeOf(settled).is<ResultPromise<number, any>>();
typeOf(intoResultPromise<number, string>(pending, (reason) => reason.toString())).is<
  Promise<Res<number, string>>
>();

// gen
const summed = Result.gen(function* () {
  const n = yield* count;
  typeOf(n).is<number>();
  if (n < 0) return Err(n);
  return Ok([n, (yield* name).length]);
});
typeOf(summed).is<Res<number[], "count" | "name" | number>>();
const unfailing = Result.gen(function* () {
  return Ok(1);
});
typeOf(unfailing).is<Res<number, never>>();
const awaited = Result.gen(async function* () {
  const n = yield* Result.async(count);
  return Ok((yield* await Promise.resolve(name)).repeat(n));
});
typeOf(awaited).is<AsyncResult<string, "count" | "name">>();
// @ts-expect-error the body must return a Result
Result.gen(function* () {
  return yield* count;
});
// @ts-expect-error an Option is no Result
Result.gen(function* () {
  return Ok(yield* Some(1));
});
// @ts-expect-error the star is missing
Result.gen(function* () {
  yield count;
  return Ok(1);
});

// The async chain
const chain = Result.async(Promise.resolve(count));
typeOf(chain).is<AsyncResult<number, "count">>();
export const asPromise: ResultPromise<number, "count"> = chain;
typeOf(chain.map(async (n) => [n])).is<AsyncResult<number[], "count">>();
typeOf(chain.mapErr(async (error) => error.length)).is<AsyncResult<number, number>>();
typeOf(chain.andThen(async (n) => (n ? Ok([n]) : Err(n)))).is<
  AsyncResult<number[], "count" | number>
>();
typeOf(chain.andThen(() => Result.async(name))).is<AsyncResult<string, "count" | "name">>();
typeOf(chain.orElse(() => name)).is<AsyncResult<number | string, "name">>();
typeOf(chain.inspect(async () => {}).inspectErr(() => {})).is<typeof chain>();
typeOf(chain.mapOr(null, async (n) => [n])).is<Promise<number[] | null>>();
typeOf([chain.unwrap(), chain.expect(""), chain.unwrapOr(0)]).is<Promise<number>[]>();
typeOf(chain.unwrapErr()).is<Promise<"count">>();
typeOf(chain.unwrapOrElse(async () => null)).is<Promise<number | null>>();
typeOf(asyncMatch(chain, { Ok: (n) => n, Err: (error) => error.length })).is<Promise<number>>();
// @ts-expect-error the step must return a Result
chain.andThen(async (n) => n);

// The function gives its arms the expected type, as the method does
export const annotatedFunction = (): Res<number | string, Problem> =>
  match(job, {
    Idle: () => Err({ kind: "idle" }),
    Run: ({ pid }) => Err({ kind: "busy", pid }),
    Log: (text) => Ok(text),
    _: () => Ok(0),
  });
export const annotatedAsync = (): ResultPromise<number, Problem> =>
  asyncMatch(Promise.resolve(job), {
    Idle: async () => Err({ kind: "idle" }),
    Run: ({ pid }) => Err({ kind: "busy", pid }),
    _: () => Ok(0),
  });
typeOf(count.andThen((n) => match(job, { Log: (text) => Err(text), _: () => Ok(n) }))).is<
  Res<number, string>
>();
export const annotatedGen = (): Res<number, Problem | "count"> =>
  Result.gen(function* () {
    const pid = yield* count;
    if (pid < 0) return Err({ kind: "busy", pid });
    return Ok(pid);
  });
export const annotatedChain = (): Res<number, Problem | "count"> =>
  count.andThen((pid) => (pid < 0 ? Err({ kind: "busy", pid }) : Ok(pid)));
export const annotatedMap = (): Res<"a" | "b", Problem> =>
  count.mapErr((): Problem => ({ kind: "idle" })).map((n) => (n ? "a" : "b"));
export const bounded = <R extends Res<number, string>>(result: R): number =>
  result.map((n) => n + 1).unwrapOrElse((error) => error.length);
export const annotatedAsyncChain = (): AsyncResult<number, Problem | "count"> =>
  chain.andThen(async (pid) => (pid < 0 ? Err({ kind: "busy", pid }) : Ok(pid)));
export const annotatedAsyncGen = async (): ResultPromise<number, Problem | "count"> =>
  Result.gen(async function* () {
    const pid = yield* chain;
    return pid < 0 ? Err({ kind: "busy", pid }) : Ok(pid);
  });
// @ts-expect-error an earlier error is not the annotated one
export const dropped: Res<number, Problem> = count.andThen((pid) => Ok(pid));

// A payload with methods of its own
const counter = Ok({
  n: 1,
  next() {
    return this.n + 1;
  },
  scale: (by = 2) => by,
});
typeOf(counter.unwrap().next()).is<number>();
const retry = Err({ after: (seconds = 1) => seconds });
typeOf(retry.unwrapErr().after()).is<number>();
// @ts-expect-error no value is due
export const surplus: Res<void, string> = Ok({ n: 1 });

// An async step whose branches differ
declare const save: (n: number) => ResultPromise<string, Error>;
typeOf(chain.andThen((n) => (n ? save(n) : Err(n)))).is<
  AsyncResult<string, "count" | Error | number>
>();
typeOf(chain.andThen((n) => (n ? Result.async(save(n)) : Result.async(name)))).is<
  AsyncResult<string, "count" | Error | "name">
>();
typeOf(chain.orElse(() => (flag ? save(0) : Ok(null)))).is<
  AsyncResult<number | string | null, Error>
>();
const started = Result.async(flag ? save(1) : Err(0));
typeOf(started).is<AsyncResult<string, Error | number>>();
typeOf(Result.tryAsync(Date.now, async (thrown) => String(thrown))).is<
  AsyncResult<number, string>
>();
export function genericChain<T, E, U, F>(result: Res<T, E>, other: ResultPromise<U, F>) {
  invariant(Result.async(result).andThen(() => other)) satisfies Exactly<AsyncResult<U, E | F>>;
  invariant(Result.async(other).orElse(() => result)) satisfies Exactly<AsyncResult<T | U, E>>;
}
Result.gen(async function* () {
  typeOf(yield* Result.async(Ok(pending))).is<number>();
  return Ok();
});

// The expected type reaches an argument
export const late = (): AsyncResult<[number, string], Problem> =>
  Result.async(flag ? Ok([1, "a"]) : Err({ kind: "idle" }));
export const replaced = (): Res<number, Problem> => count.or(Err({ kind: "idle" }));
export const followed = (): Res<number, Problem | "count"> => count.and(Err({ kind: "idle" }));
export const both = (first: Opt<number>): Opt<"a" | "b"> => first.and(Some("a"));
export const second = (first: Opt<"a">): Opt<"a" | "b"> => first.or(Some("b"));

// A spread keeps the fields and loses the methods
// @ts-expect-error no value
export const copiedResult: typeof count = { ...count };
// @ts-expect-error no value
export const copiedOption: Opt<number> = { ...Some(1) };
// @ts-expect-error no value
export const copiedJob: typeof job = { ...job };

// An arm's generic result is not taken for an Err, whatever its form
export function unresolved<T, K extends keyof T>(awaited: Awaited<T>, member: T[K], key: K) {
  invariant(job.match({ Idle: () => awaited, _: () => awaited })) satisfies Exactly<Awaited<T>>;
  invariant(match(count, { Ok: () => awaited, Err: () => awaited })) satisfies Exactly<Awaited<T>>;
  invariant(count.match({ Ok: () => member, Err: () => member })) satisfies Exactly<T[K]>;
  invariant(match(job, { Idle: () => member, _: () => member })) satisfies Exactly<T[K]>;
  invariant(job.match({ Idle: () => key, _: () => key })) satisfies Exactly<K>;
  const expectedMember: T[K] = job.match({ Idle: () => member, _: () => member });
  const expectedAwaited: Awaited<T> = job.match({ Idle: () => awaited, _: () => awaited });
  return [expectedMember, expectedAwaited];
}
