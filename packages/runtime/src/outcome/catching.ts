import type { OptionPromise, ResultPromise, ResultValue } from "../enum/types/outcome.js";
import { type EnumValue, OutcomeValue } from "../enum/value.js";
import { asChain, type Chain } from "./async-result.js";
import { Err, None, Ok, Some } from "./constructors.js";
import type { AsyncResult } from "./types/async-result.js";

// biome-ignore lint/suspicious/noExplicitAny: a rejection's reason is `any`, as in Promise's own types
type Reason = any;
// biome-ignore lint/suspicious/noExplicitAny: `Parameters` and `ReturnType` ask for this constraint
type AnyFunction = (...args: any[]) => any;

/**
 * `Some` of what the promise resolves to, or `None` if it rejects.
 *
 * @example
 * const config = await intoOptionPromise(readFile("config.json", "utf8"));
 */
export const intoOptionPromise = <T>(promise: PromiseLike<T>): OptionPromise<T> =>
  Promise.resolve(promise).then(Some, None) as OptionPromise<T>;

/**
 * `Ok` of what the promise resolves to, or `Err` of its reason, through `mapErr` if given.
 *
 * @example
 * const response = await intoResultPromise(fetch(url), (reason) => `offline: ${reason}`);
 */
export const intoResultPromise = <T, E = Reason>(
  promise: PromiseLike<T>,
  mapErr?: (reason: Reason) => E,
): ResultPromise<T, E> =>
  Promise.resolve(promise).then(Ok as never, (reason) =>
    Err(mapErr ? mapErr(reason) : reason),
  ) as ResultPromise<T, E>;

export const attempt = <T, E = unknown>(
  fn: () => T,
  mapErr?: (thrown: unknown) => E,
): ResultValue<T, E> => {
  try {
    return Ok(fn());
  } catch (thrown) {
    return Err(mapErr ? mapErr(thrown) : (thrown as E));
  }
};

type Mapper = (thrown: unknown) => unknown;

/** `functions.map(enumifyFn)` and the like pass an index where a mapper would be. */
const asMapper = (given: unknown): Mapper | undefined =>
  typeof given === "function" ? (given as Mapper) : undefined;

const catchRejection = async (promise: unknown, mapErr?: Mapper): Promise<EnumValue> => {
  try {
    return new OutcomeValue("Ok", await promise);
  } catch (reason) {
    return new OutcomeValue("Err", mapErr ? await mapErr(reason) : reason);
  }
};

export const fromPromise = (promise: unknown, mapErr?: Mapper): Chain =>
  asChain(catchRejection(promise, asMapper(mapErr)));

export const attemptAsync = (fn: () => unknown, mapErr?: Mapper): Chain => {
  try {
    return fromPromise(fn(), mapErr);
  } catch (thrown) {
    return fromPromise(Promise.reject(thrown), mapErr);
  }
};

type Caught<F extends AnyFunction, E> = (
  this: ThisParameterType<F>,
  ...args: Parameters<F>
) => ResultValue<ReturnType<F>, E>;
type CaughtAsync<F extends AnyFunction, E> = (
  this: ThisParameterType<F>,
  ...args: Parameters<F>
) => AsyncResult<Awaited<ReturnType<F>>, E>;

/** TypeScript infers all type arguments or none. This fits only when `E` was written out. */
type IfNamed<E> = NoInfer<[E] extends [never] ? never : AnyFunction>;
/** `E`, kept from being inferred. `NoInfer` would show in the result. */
type Named<E> = [E][E extends unknown ? 0 : never];

/** @deprecated This makes `fn`'s types `any`. Write `enumifyFn<E, typeof fn>(fn)`. */
export function enumifyFn<E = never>(fn: IfNamed<E>): Caught<AnyFunction, Named<E>>;
/**
 * A function like `fn` that returns `Ok` of its result, or `Err` of `mapErr` of what it threw.
 *
 * @example
 * const parse = enumifyFn(JSON.parse, (thrown) => `bad JSON: ${thrown}`);
 */
export function enumifyFn<E, F extends AnyFunction = AnyFunction>(
  fn: F,
  mapErr: (thrown: unknown) => E,
): Caught<F, E>;
/**
 * A function like `fn` that returns `Ok` of its result or `Err` of what it threw.
 *
 * @example
 * const parse = enumifyFn<SyntaxError, typeof JSON.parse>(JSON.parse);
 * parse("{").isErr(); // true
 */
export function enumifyFn<E = unknown, F extends AnyFunction = AnyFunction>(fn: F): Caught<F, E>;
export function enumifyFn(fn: AnyFunction, mapErr?: Mapper): AnyFunction {
  return function (this: unknown, ...args) {
    return attempt(() => fn.apply(this, args), asMapper(mapErr));
  };
}

/** @deprecated This makes `fn`'s types `any`. Write `enumifyAsyncFn<E, typeof fn>(fn)`. */
export function enumifyAsyncFn<E = never>(fn: IfNamed<E>): CaughtAsync<AnyFunction, Named<E>>;
/**
 * As `enumifyFn`, for an async function. It awaits `mapErr` too.
 *
 * @example
 * const get = enumifyAsyncFn(fetch, () => Net.Offline());
 */
export function enumifyAsyncFn<E, F extends AnyFunction = AnyFunction>(
  fn: F,
  mapErr: (thrown: unknown) => E | PromiseLike<E>,
): CaughtAsync<F, E>;
/**
 * As `enumifyFn`, for an async function: both a throw and a rejection become `Err`.
 *
 * @example
 * const get = enumifyAsyncFn(fetch);
 * const status = await get(url).map((response) => response.status);
 */
export function enumifyAsyncFn<E = unknown, F extends AnyFunction = AnyFunction>(
  fn: F,
): CaughtAsync<F, E>;
export function enumifyAsyncFn(fn: AnyFunction, mapErr?: Mapper): AnyFunction {
  return function (this: unknown, ...args) {
    return attemptAsync(() => fn.apply(this, args), mapErr);
  };
}
