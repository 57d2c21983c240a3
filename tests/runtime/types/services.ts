// Handling some errors, context, all errors, and the async forms.
import {
  type AsyncResult,
  Enum,
  type EnumType,
  Err,
  ErrAsync,
  type ErrOf,
  enumifyAsyncFn,
  enumifyFn,
  Ok,
  OkAsync,
  type OkOf,
  type OptionValue,
  type Plain,
  Result,
  type ResultPromise,
  type ResultValue,
  Some,
  withMembers,
} from "rusty-enum";
import { type Exactly, invariant, typeOf } from "./expect.js";

export interface Net {
  Timeout: number;
  Offline: null;
  Moved: [from: string, to: string];
}
export interface Auth {
  Denied: string;
  401: null;
}
type NetError = EnumType<Net>;
type AuthError = EnumType<Auth>;
declare const flag: boolean;
declare const fetched: ResultValue<number, NetError>;
declare const mixed: ResultValue<number, NetError | AuthError | RangeError | "late">;
declare const count: ResultValue<number, "count">;
declare const name: ResultValue<string, "name">;
declare const size: OptionValue<number>;
declare const chain: AsyncResult<number, NetError>;
declare const promised: ResultPromise<string, "name">;

// value and error
if (count.isOk()) typeOf(count.value).is<number>();
else typeOf(count.error).is<"count">();
if (size.isSome()) typeOf(size.value).is<number>();
// @ts-expect-error not narrowed
count.value;
// @ts-expect-error not narrowed
count.error;
// @ts-expect-error not narrowed
size.value;
// @ts-expect-error the other side
if (count.isOk()) count.error;
// @ts-expect-error read-only
if (count.isOk()) count.value = 1;
// @ts-expect-error a spread drops it
if (count.isOk()) ({ ...count }).value;

declare function partsOf<R>(result: R): [OkOf<R>, ErrOf<R>];
typeOf(partsOf(count)).is<[number, "count"]>();
typeOf(partsOf(promised)).is<[string, "name"]>();
typeOf(partsOf(chain)).is<[number, NetError]>();
typeOf(partsOf(flag ? count : promised)).is<[number | string, "count" | "name"]>();
export const genericValue = <R extends typeof count>(result: R): OkOf<R> => result.unwrap();

// recover
export const recovered = fetched.recover({ Timeout: (ms) => Ok(String(ms)) });
typeOf(recovered).is<ResultValue<number | string, EnumType<Net, "Offline" | "Moved">>>();
export const stillFits: ResultValue<number | string, NetError> = recovered;
typeOf(
  recovered.recover({ Offline: () => Err(0), Moved: (from, to) => (from ? Ok([to]) : name) }),
).is<ResultValue<number | string | string[], number | "name">>();
typeOf(mixed.recover({ Offline: () => Ok(0), Denied: (user) => Err([user]), 401: () => Ok(1) })).is<
  ResultValue<number, EnumType<Net, "Timeout" | "Moved"> | RangeError | "late" | string[]>
>();
typeOf(fetched.recover({})).is<typeof fetched>();
declare const perhaps: { Offline?: () => typeof fetched };
typeOf(fetched.recover(perhaps)).is<typeof fetched>();
declare const sent: ResultValue<number, Plain<NetError>>;
typeOf(sent.recover({ Moved: (_, to) => Ok(to) }).unwrap()).is<number | string>();
// @ts-expect-error already handled
recovered.recover({ Timeout: () => Ok(1) });
// @ts-expect-error misspelt beside a right one
fetched.recover({ Offline: () => Ok(1), Timout: () => Ok(1) });
// @ts-expect-error that is `orElse`
fetched.recover({ _: () => Ok(1) });
// @ts-expect-error an arm gives a Result
fetched.recover({ Offline: () => 1 });
// @ts-expect-error an async arm needs the async chain
fetched.recover({ Offline: async () => Ok(1) });
// @ts-expect-error the error is no enum
count.recover({ count: () => Ok(1) });
typeOf(
  chain.recover({ Timeout: async (ms) => Ok([ms]), Offline: () => ErrAsync(0), Moved: () => name }),
).is<AsyncResult<number | number[] | string, number | "name">>();
typeOf(chain.recover({ Offline: () => Ok(1) })).is<
  AsyncResult<number, EnumType<Net, "Timeout" | "Moved">>
>();
// @ts-expect-error misspelt
chain.recover({ Offline: () => Ok(1), Timout: () => Ok(1) });
export const orDefault = <T>(
  result: ResultValue<T, NetError>,
  value: T,
): ResultValue<T, NetError> => result.recover({ Offline: () => Ok(value) });
export const orLater = <T>(result: AsyncResult<T, NetError>, value: T): AsyncResult<T, NetError> =>
  result.recover({ Offline: async () => Ok(value) });
type Problem = { kind: "idle" } | { kind: "busy" };
export const annotatedRecovery = (): ResultValue<number, NetError | Problem> =>
  fetched.recover({ Offline: () => Err({ kind: "idle" }) });

export const annotatedLater = (): AsyncResult<number, NetError | Problem> =>
  chain.recover({
    Offline: () => Err({ kind: "idle" }),
    Timeout: async () => Err({ kind: "busy" }),
  });

// context and andThrough
typeOf(count.context("no count")).is<ResultValue<number, Error>>();
typeOf(count.context((error) => error.toUpperCase())).is<ResultValue<number, Error>>();
typeOf(size.context(() => "no size")).is<ResultValue<number, Error>>();
typeOf(chain.context(async (error) => error._variant)).is<AsyncResult<number, Error>>();
typeOf(count.andThrough(() => name)).is<ResultValue<number, "count" | "name">>();
typeOf(chain.andThrough(() => (flag ? promised : count))).is<
  AsyncResult<number, NetError | "name" | "count">
>();
// @ts-expect-error the check gives a Result
count.andThrough(() => true);

// validate
typeOf(Result.validate([count, name])).is<ResultValue<[number, string], ("count" | "name")[]>>();
typeOf(Result.validate(new Set([count]))).is<ResultValue<number[], "count"[]>>();
typeOf(Result.validate({ count, name })).is<
  ResultValue<{ count: number; name: string }, { count?: "count"; name?: "name" }>
>();
// @ts-expect-error a promise is no Result
Result.validate([promised]);
// @ts-expect-error a number is no Result
Result.validate({ count, n: 1 });
// @ts-expect-error a promise is no collection
Result.validate(Promise.resolve([count]));

// Chains
export const one = OkAsync(1);
typeOf(one).is<AsyncResult<number, never>>();
export const nothing = ErrAsync();
typeOf(nothing).is<AsyncResult<never, void>>();
export const annotated = (): AsyncResult<"a" | "b", Problem> =>
  flag ? OkAsync("a") : ErrAsync({ kind: "idle" });
typeOf((flag ? OkAsync(1) : ErrAsync("x")).map((n) => [n]).unwrapOr(null)).is<
  Promise<number[] | null>
>();
const eitherChain = flag ? OkAsync(true) : chain;
eitherChain
  .andThrough((value) => (value ? count : promised))
  .andThen((value) => OkAsync([value])) satisfies AsyncResult<
  (number | boolean)[],
  NetError | "name" | "count"
>;
eitherChain.recover({ Timeout: (ms) => Ok(ms) }) satisfies AsyncResult<number | boolean, NetError>;
declare const pending: Promise<number>;
typeOf(Result.fromPromise(pending)).is<AsyncResult<number, unknown>>();
typeOf(Result.fromPromise(pending, async (reason) => `${reason}`)).is<
  AsyncResult<number, string>
>();
typeOf(Result.allAsync([count, promised, chain])).is<
  AsyncResult<[number, string, number], "count" | "name" | NetError>
>();
typeOf(Result.allAsync([1].map(() => chain))).is<AsyncResult<number[], NetError>>();
typeOf(Result.allAsync({ count, promised })).is<
  AsyncResult<{ count: number; promised: string }, "count" | "name">
>();
typeOf(Result.validateAsync([count, promised])).is<
  AsyncResult<[number, string], ("count" | "name")[]>
>();
typeOf(Result.validateAsync({ chain })).is<AsyncResult<{ chain: number }, { chain?: NetError }>>();
// @ts-expect-error a number is no Result
Result.allAsync([pending]);
typeOf(chain.and(promised)).is<AsyncResult<string, NetError | "name">>();
typeOf(chain.or(name)).is<AsyncResult<number | string, "name">>();
typeOf(chain.zip(promised)).is<AsyncResult<[number, string], NetError | "name">>();
typeOf(chain.map(() => name).flatten()).is<AsyncResult<string, NetError | "name">>();
typeOf(Result.async(count.map(() => chain)).flatten()).is<
  AsyncResult<number, "count" | NetError>
>();
typeOf(chain.map(Some).transpose()).is<Promise<OptionValue<ResultValue<number, NetError>>>>();
typeOf(chain.mapOrElse(String, async (n) => [n])).is<Promise<string | number[]>>();
typeOf(chain.toNullable()).is<Promise<number | null>>();
typeOf(chain.expectErr("")).is<Promise<NetError>>();
typeOf(chain.ok()).is<Promise<OptionValue<number>>>();
typeOf(chain.err()).is<Promise<OptionValue<NetError>>>();
// @ts-expect-error nothing to flatten
chain.flatten();
// @ts-expect-error a promise would pass any `if`
chain.isOk();

export function generic<T, E>(value: T, results: ResultValue<T, E>[], later: AsyncResult<T, E>) {
  const started: AsyncResult<T, E> = OkAsync(value);
  invariant(Result.validate(results)) satisfies Exactly<ResultValue<T[], E[]>>;
  invariant(Result.allAsync([started, later])) satisfies Exactly<AsyncResult<[T, T], E>>;
  invariant(later.andThrough(() => later)) satisfies Exactly<AsyncResult<T, E>>;
}

const half = (n: number) => n / 2;
typeOf(enumifyFn(half, String)).is<(this: unknown, n: number) => ResultValue<number, string>>();
typeOf(enumifyAsyncFn(half, async () => 0)(1)).is<AsyncResult<number, number>>();
export const wrapped = [half].map(enumifyFn);

// withMembers
export const Net = withMembers(Enum<Net>(), {
  retries: 3,
  isTerminal: (error: NetError) => !error.isTimeout(),
  parse(text: string): NetError {
    return text ? this.Timeout(this.retries) : Net.Offline();
  },
});
typeOf([Net.Offline(), Net.parse("")]).is<NetError[]>();
typeOf(Net.retries).is<number>();
// @ts-expect-error frozen
Net.retries = 4;
// @ts-expect-error named like a variant
withMembers(Enum<Net>(), { Offline: true });
// @ts-expect-error named like a member
withMembers(Net, { retries: 4 });
