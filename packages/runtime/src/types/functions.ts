import type { AsyncResult } from "./async-result.js";
import type { AnyOption, NoneValue, OptionPromise, OptionValue, SomeOf } from "./option.js";
import type { AnyResult, ErrOf, ErrValue, Exit, Guiding, OkOf, ResultValue } from "./result.js";

/** `| []` asks inference for a tuple. */
type List<Item> = readonly Item[] | [];
type AnyExit = Exit<ErrValue<unknown>>;

export interface ResultFunctions {
  /**
   * Every value in order, or the first error.
   *
   * @example
   * Result.all([Ok(1), Ok("a")]); // Ok([1, "a"])
   */
  all<Rs extends List<AnyResult>>(
    results: Rs,
  ): ResultValue<{ -readonly [I in keyof Rs]: OkOf<Rs[I]> }, ErrOf<Rs[number]>>;
  /** Reads an iterable no further than its first error. @example Result.all(byId.values()); */
  all<R extends AnyResult>(results: Iterable<R>): ResultValue<OkOf<R>[], ErrOf<R>>;
  /**
   * Every value and every error, each in order.
   *
   * @example
   * const [values, errors] = Result.partition([Ok(1), Err("x")]); // [1] and ["x"]
   */
  partition<R extends AnyResult>(results: Iterable<R>): [values: OkOf<R>[], errors: ErrOf<R>[]];
  /**
   * `Ok` of what `fn` returns, or `Err` of what it throws, through `mapErr` if given.
   *
   * @example
   * Result.try(() => JSON.parse(text), String);
   */
  try<T, E = unknown>(fn: () => T, mapErr?: (thrown: unknown) => E): ResultValue<T, E>;
  /**
   * As `try`, and awaits what `fn` returns: a rejection becomes `Err` too.
   *
   * @example
   * await Result.tryAsync(() => fetch(url)).map((response) => response.status);
   */
  tryAsync<T, E = unknown>(
    fn: () => T,
    mapErr?: (thrown: unknown) => E,
  ): AsyncResult<Awaited<T>, E>;
  /**
   * Starts an async chain from a Result or a promise of one.
   *
   * @example
   * await Result.async(parseId(text)).andThen(async (id) => findUser(id));
   */
  async<R extends AnyResult>(source: R | PromiseLike<R>): AsyncResult<OkOf<R>, ErrOf<R>>;
  /**
   * Rust's `?`: inside `body`, `yield*` gives a Result's value or returns its error.
   *
   * @example
   * Result.gen(function* () {
   *   return Ok((yield* parse(left)) + (yield* parse(right)));
   * });
   */
  gen<Y extends AnyExit, R extends AnyResult>(
    body: () => Generator<Y, R, unknown>,
  ): Guiding<R, ResultValue<OkOf<R>, ErrOf<R> | Y["failure"]["_data"]>>;
  /**
   * Rust's `?` in async code. `yield*` also takes an async chain.
   *
   * @example
   * await Result.gen(async function* () {
   *   const user = yield* await findUser(id);
   *   return Ok(user.name);
   * });
   */
  gen<Y extends AnyExit, R extends AnyResult>(
    body: () => AsyncGenerator<Y, R, unknown>,
  ): Guiding<PromiseLike<R>, AsyncResult<OkOf<R>, ErrOf<R> | Y["failure"]["_data"]>>;
}

export interface OptionFunctions {
  /**
   * Every value in order, or `None`.
   *
   * @example
   * Option.all([Some(1), Some("a")]); // Some([1, "a"])
   */
  all<Os extends List<AnyOption>>(
    options: Os,
  ): OptionValue<{ -readonly [I in keyof Os]: SomeOf<Os[I]> }>;
  /** Reads an iterable no further than its first `None`. @example Option.all(byId.values()); */
  all<O extends AnyOption>(options: Iterable<O>): OptionValue<SomeOf<O>[]>;
  /**
   * `None` for `null` and `undefined`, and `Some` of anything else.
   *
   * @example
   * Option.fromNullable(users.get(id));
   */
  fromNullable<T>(value: T): OptionValue<NonNullable<T>>;
  /**
   * Rust's `?`: inside `body`, `yield*` gives an Option's value or returns `None`.
   *
   * @example
   * Option.gen(function* () {
   *   return Some((yield* find(id)).name);
   * });
   */
  gen<O extends AnyOption>(
    body: () => Generator<Exit<NoneValue>, O, unknown>,
  ): Guiding<O, OptionValue<SomeOf<O>>>;
  /**
   * Rust's `?` in async code.
   *
   * @example
   * await Option.gen(async function* () {
   *   return Some((yield* await find(id)).name);
   * });
   */
  gen<O extends AnyOption>(
    body: () => AsyncGenerator<Exit<NoneValue>, O, unknown>,
  ): Guiding<PromiseLike<O>, OptionPromise<SomeOf<O>>>;
}
