import type {
  ErrValue,
  NoneValue,
  OptionPromise,
  OptionValue,
  ResultValue,
} from "../../enum/types/outcome.js";
import type {
  AnyOption,
  AnyResult,
  ErrIn,
  Exit,
  Guiding,
  OkIn,
  SomeOf,
} from "../../enum/types/outcome-parts.js";
import type { AsyncResult, Eventual } from "./async-result.js";
import type { Collection, ErrOfEach, ItemIn, List, OkOfEach } from "./collections.js";

/** `G` tells the two kinds apart. With overloads, an async body would get no expected type. */
type Body<Y, R, G, This = unknown> = G &
  ((this: This) => Generator<Y, R, unknown> | AsyncGenerator<Y, R, unknown>);

type GeneratedResult<Y extends Exit<unknown>, R, G> = [G] extends [
  (this: never) => AsyncIterable<unknown>,
]
  ? AsyncResult<OkIn<R>, ErrIn<R | Y["failure"]>>
  : ResultValue<OkIn<R>, ErrIn<R | Y["failure"]>>;

type GeneratedOption<O, G> = [G] extends [(this: never) => AsyncIterable<unknown>]
  ? OptionPromise<SomeOf<O>>
  : OptionValue<SomeOf<O>>;

export interface ResultFunctions {
  /**
   * Every value in order, or the first error.
   *
   * @example
   * Result.all([Ok(1), Ok("a")]); // Ok([1, "a"])
   */
  all<Rs extends List<AnyResult>>(
    results: Rs,
  ): ResultValue<{ -readonly [I in keyof Rs]: OkIn<Rs[I]> }, ErrIn<Rs[number]>>;
  /** Reads an iterable no further than its first error. @example Result.all(byId.values()); */
  all<R extends AnyResult>(results: Iterable<R>): ResultValue<OkIn<R>[], ErrIn<R>>;
  /** Every value under its key. @example Result.all({ port: parse(text), host: Ok("a") }); */
  all<Rs extends { [K in keyof Rs]-?: AnyResult }>(
    results: Rs & object,
  ): ResultValue<{ -readonly [K in keyof Rs]: OkIn<Rs[K]> }, ErrIn<Rs[keyof Rs]>>;
  /**
   * As `all`, but gives every error: in order for a list, and by key for a record.
   *
   * @example
   * Result.validate({ name: Err("empty"), age: Ok(36) }); // Err({ name: "empty" })
   */
  validate<Rs extends Collection<Rs, AnyResult>>(
    results: Rs,
  ): ResultValue<OkOfEach<Rs>, ErrOfEach<Rs>>;
  /**
   * Awaits every Result, promise and chain, and then does as `all`.
   *
   * @example
   * await Result.allAsync([findUser(id), findOrders(id)]).map(([user, orders]) => …);
   */
  allAsync<Rs extends Collection<Rs, Eventual>>(
    results: Rs,
  ): AsyncResult<OkOfEach<Rs>, ErrIn<Awaited<ItemIn<Rs>>>>;
  /**
   * Awaits every Result, promise and chain, and then does as `validate`.
   *
   * @example
   * await Result.validateAsync({ name: checkName(form), email: isFree(form.email) });
   */
  validateAsync<Rs extends Collection<Rs, Eventual>>(
    results: Rs,
  ): AsyncResult<OkOfEach<Rs>, ErrOfEach<Rs>>;
  /**
   * Every value and every error, each in order.
   *
   * @example
   * const [values, errors] = Result.partition([Ok(1), Err("x")]); // [1] and ["x"]
   */
  partition<R extends AnyResult>(results: Iterable<R>): [values: OkIn<R>[], errors: ErrIn<R>[]];
  /**
   * `Ok` of what `fn` returns, or `Err` of what it throws, through `mapErr` if given.
   *
   * @example
   * Result.try(() => JSON.parse(text), String);
   */
  try<T, E = unknown>(fn: () => T, mapErr?: (thrown: unknown) => E): ResultValue<T, E>;
  /**
   * As `try`, and awaits what `fn` and `mapErr` return: a rejection becomes `Err` too.
   *
   * @example
   * await Result.tryAsync(() => fetch(url)).map((response) => response.status);
   */
  tryAsync<T, E = unknown>(
    fn: () => T,
    mapErr?: (thrown: unknown) => E | PromiseLike<E>,
  ): AsyncResult<Awaited<T>, E>;
  /**
   * `Ok` of what the promise resolves to, or `Err` of its reason, through `mapErr` if given.
   *
   * @example
   * await Result.fromPromise(fetch(url), () => Net.Offline()).map((response) => response.status);
   */
  fromPromise<T, E = unknown>(
    promise: PromiseLike<T>,
    mapErr?: (reason: unknown) => E | PromiseLike<E>,
  ): AsyncResult<Awaited<T>, E>;
  /**
   * Starts an async chain from a Result or a promise of one.
   *
   * @example
   * await Result.async(parseId(text)).andThen(async (id) => findUser(id));
   */
  async<R extends Eventual>(
    source: R,
  ): Guiding<R, AsyncResult<OkIn<Awaited<R>>, ErrIn<Awaited<R>>>>;
  /**
   * Rust's `?`: inside `body`, `yield*` gives a Result's value or returns its error. An async
   * body can also `yield*` an async chain, and makes one.
   *
   * @example
   * Result.gen(function* () {
   *   return Ok((yield* parse(left)) + (yield* parse(right)));
   * });
   */
  gen<Y extends Exit<ErrValue<unknown>>, R extends AnyResult, G>(
    body: Body<Y, R, G>,
  ): Guiding<R, GeneratedResult<Y, R, G>>;
  /** With `self` as the body's `this`. @example Result.gen(this, function* () { … }); */
  gen<This, Y extends Exit<ErrValue<unknown>>, R extends AnyResult, G>(
    self: This,
    body: Body<Y, R, G, This>,
  ): Guiding<R, GeneratedResult<Y, R, G>>;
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
  /** Every value under its key. @example Option.all({ user: find(id), limit: Some(1) }); */
  all<Os extends { [K in keyof Os]-?: AnyOption }>(
    options: Os & object,
  ): OptionValue<{ -readonly [K in keyof Os]: SomeOf<Os[K]> }>;
  /**
   * `None` for `null` and `undefined`, and `Some` of anything else.
   *
   * @example
   * Option.fromNullable(users.get(id));
   */
  fromNullable<T>(value: T): OptionValue<NonNullable<T>>;
  /**
   * Rust's `?`: inside `body`, `yield*` gives an Option's value or returns `None`. An async body
   * makes a promise.
   *
   * @example
   * Option.gen(function* () {
   *   return Some((yield* find(id)).name);
   * });
   */
  gen<O extends AnyOption, G>(body: Body<Exit<NoneValue>, O, G>): Guiding<O, GeneratedOption<O, G>>;
  /** With `self` as the body's `this`. @example Option.gen(this, function* () { … }); */
  gen<This, O extends AnyOption, G>(
    self: This,
    body: Body<Exit<NoneValue>, O, G, This>,
  ): Guiding<O, GeneratedOption<O, G>>;
}
