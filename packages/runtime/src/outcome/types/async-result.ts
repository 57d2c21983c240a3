import type { ErrValue, ResultValue } from "../../enum/types/outcome.js";
import type { AnyResult, ErrOf, Exit, Guiding, OkOf } from "../../enum/types/outcome-parts.js";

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
  ): Guiding<Next, AsyncResult<OkOf<Awaited<Next>>, E | ErrOf<Awaited<Next>>>>;
  /** Recovers with a step that can fail. @example chain.orElse(async () => readCache()); */
  orElse<Next extends Eventual>(
    fn: (error: E) => Next,
  ): Guiding<Next, AsyncResult<T | OkOf<Awaited<Next>>, ErrOf<Awaited<Next>>>>;
  /** Shows the value to `fn` and waits for it. @example chain.inspect(audit); */
  inspect(fn: (value: T) => unknown): AsyncResult<T, E>;
  /** Shows the error to `fn` and waits for it. @example chain.inspectErr(report); */
  inspectErr(fn: (error: E) => unknown): AsyncResult<T, E>;
  /** `fn` of the value, or `fallback`. @example await chain.mapOr(0, (text) => text.length); */
  mapOr<D, U>(fallback: D, fn: (value: T) => U): Promise<Awaited<D | U>>;
  /** The value, or rejects with the error as `cause`. @example await chain.unwrap(); */
  unwrap(): Promise<T>;
  /** The error, or rejects with the value as `cause`. @example await chain.unwrapErr(); */
  unwrapErr(): Promise<E>;
  /** As `unwrap`, with your message. @example await chain.expect("no config"); */
  expect(message: string): Promise<T>;
  /** The value, or `fallback`. @example await chain.unwrapOr(0); */
  unwrapOr(fallback: T): Promise<T>;
  /** The value, or a `fallback` of another type. @example await chain.unwrapOr(null); */
  unwrapOr<D>(fallback: D): Promise<T | Awaited<D>>;
  /** The value, or `fn` of the error. @example await chain.unwrapOrElse(async () => 0); */
  unwrapOrElse<D>(fn: (error: E) => D): Promise<T | Awaited<D>>;
  [Symbol.asyncIterator](): AsyncIterator<Exit<ErrValue<E>>, Awaited<T>, unknown>;
}
