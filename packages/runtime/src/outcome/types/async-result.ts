import type { ErrValue, OptionPromise, ResultValue } from "../../enum/types/outcome.js";
import type {
  AnyOption,
  AnyResult,
  ErrIn,
  Exit,
  Guiding,
  OkIn,
  SomeOf,
} from "../../enum/types/outcome-parts.js";
import type { OnlyVariants, RecoverArms, Recovery, Unhandled } from "../../enum/types/recover.js";

/** A step is inferred whole, so that its branches may be Results, promises and chains at once. */
export type Eventual = AnyResult | PromiseLike<AnyResult>;

/**
 * A promise of a Result with chaining methods, whose steps may be async. A step that throws
 * rejects the promise.
 *
 * @example
 * const name = await Result.async(findUser(id)).map(async (user) => user.name).unwrapOr("?");
 */
export interface AsyncResult<out T, out E> extends Promise<ResultValue<T, E>> {
  /** Transforms the value. @example chain.map((response) => response.json()); */
  map<U>(fn: (value: T) => U): AsyncResult<Awaited<U>, E>;
  /** Transforms the error. @example chain.mapErr(async (error) => translate(error)); */
  mapErr<F>(fn: (error: E) => F): AsyncResult<T, Awaited<F>>;
  /** Continues with a step that can fail. @example chain.andThen(async (id) => findUser(id)); */
  andThen<Next extends Eventual>(
    fn: (value: T) => Next,
  ): Guiding<Next, AsyncResult<OkIn<Awaited<Next>>, E | ErrIn<Awaited<Next>>>>;
  /** Recovers with a step that can fail. @example chain.orElse(async () => readCache()); */
  orElse<Next extends Eventual>(
    fn: (error: E) => Next,
  ): Guiding<Next, AsyncResult<T | OkIn<Awaited<Next>>, ErrIn<Awaited<Next>>>>;
  /** Runs a check that can fail, and keeps the value. @example chain.andThrough(save); */
  andThrough<Next extends Eventual>(
    fn: (value: T) => Next,
  ): Guiding<Next, AsyncResult<T, E | ErrIn<Awaited<Next>>>>;
  /**
   * Runs the arm for the error's variant, if there is one. Those variants leave the error type.
   *
   * @example
   * chain.recover({ Timeout: async () => readCache() });
   */
  recover<
    C extends Eventual,
    Arms extends RecoverArms<ErrIn<Awaited<C>>, Eventual | Expected | PromiseLike<Expected>> &
      OnlyVariants<ErrIn<Awaited<C>>, Arms>,
    Expected = never,
  >(
    this: C,
    arms: Arms,
  ): Guiding<
    Expected,
    AsyncResult<
      OkIn<Awaited<C>> | OkIn<Awaited<Recovery<Arms>>>,
      Unhandled<ErrIn<Awaited<C>>, Arms> | ErrIn<Awaited<Recovery<Arms>>>
    >
  >;
  /** Not to be called. Only with an overload do two copies of these declarations fit each other. */
  recover(this: never): never;
  /** Wraps the error in an `Error`, as its `cause`. @example chain.context("no config"); */
  context(message: string | ((error: E) => string | PromiseLike<string>)): AsyncResult<T, Error>;
  /** Awaits both, and gives `other` if this is `Ok`. @example saved.and(load(id)); */
  and<Other extends Eventual>(
    other: Other,
  ): Guiding<Other, AsyncResult<OkIn<Awaited<Other>>, E | ErrIn<Awaited<Other>>>>;
  /** Awaits both, and gives `other` if this is `Err`. @example chain.or(Ok(0)); */
  or<Other extends Eventual>(
    other: Other,
  ): Guiding<Other, AsyncResult<T | OkIn<Awaited<Other>>, ErrIn<Awaited<Other>>>>;
  /** Both values, or the first error. @example findUser(id).zip(findOrders(id)); */
  zip<Other extends Eventual>(
    other: Other,
  ): AsyncResult<[T, OkIn<Awaited<Other>>], E | ErrIn<Awaited<Other>>>;
  /** Removes one level of nesting. @example OkAsync(Err("x")).flatten(); */
  flatten<Inner extends Eventual, F>(
    this: AsyncResult<Inner, F>,
  ): AsyncResult<OkIn<Awaited<Inner>>, F | ErrIn<Awaited<Inner>>>;
  /** Shows the value to `fn` and waits for it. @example chain.inspect(audit); */
  inspect(fn: (value: T) => unknown): AsyncResult<T, E>;
  /** Shows the error to `fn` and waits for it. @example chain.inspectErr(report); */
  inspectErr(fn: (error: E) => unknown): AsyncResult<T, E>;
  /** `fn` of the value, or `fallback`. @example await chain.mapOr(0, (text) => text.length); */
  mapOr<D, U>(fallback: D, fn: (value: T) => U): Promise<Awaited<D | U>>;
  /** `fn` of the value, or `fallback` of the error. @example await chain.mapOrElse(explain, show); */
  mapOrElse<D, U>(fallback: (error: E) => D, fn: (value: T) => U): Promise<Awaited<D | U>>;
  /** The value, or rejects with the error as `cause`. @example await chain.unwrap(); */
  unwrap(): Promise<T>;
  /** The error, or rejects with the value as `cause`. @example await chain.unwrapErr(); */
  unwrapErr(): Promise<E>;
  /** As `unwrap`, with your message. @example await chain.expect("no config"); */
  expect(message: string): Promise<T>;
  /** As `unwrapErr`, with your message. @example await chain.expectErr("accepted bad input"); */
  expectErr(message: string): Promise<E>;
  /** The value, or `fallback`. @example await chain.unwrapOr(0); */
  unwrapOr(fallback: T): Promise<T>;
  /** The value, or a `fallback` of another type. @example await chain.unwrapOr(null); */
  unwrapOr<D>(fallback: D): Promise<T | Awaited<D>>;
  /** The value, or `fn` of the error. @example await chain.unwrapOrElse(async () => 0); */
  unwrapOrElse<D>(fn: (error: E) => D): Promise<T | Awaited<D>>;
  /** The value, or `null`. @example await chain.toNullable(); */
  toNullable(): Promise<T | null>;
  /** The value as an Option. @example await chain.ok(); */
  ok(): OptionPromise<T>;
  /** The error as an Option. @example await chain.err(); */
  err(): OptionPromise<E>;
  /** A Result of an Option, inside out. @example await OkAsync(Some(1)).transpose(); */
  transpose<Inner extends AnyOption, F>(
    this: AsyncResult<Inner, F>,
  ): OptionPromise<ResultValue<SomeOf<Inner>, F>>;
  [Symbol.asyncIterator](): AsyncIterator<Exit<ErrValue<E>>, Awaited<T>, unknown>;
}
