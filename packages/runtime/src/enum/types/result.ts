import type { Result } from "../../outcome/result.js";
import type { ErrArm, ErrOut, OfSchema, UnaryArm } from "./match.js";
import type { AnyOption, OptionValue, SomeOf } from "./option.js";

/**
 * The same type as `EnumType<Result<T, E>>`.
 *
 * @example
 * const half = (n: number): ResultValue<number, string> => (n % 2 ? Err("odd") : Ok(n / 2));
 */
export type ResultValue<T, E> = OkValue<T> | ErrValue<E>;

/**
 * A promise of a Result.
 *
 * @example
 * const load = async (): ResultPromise<string, Error> => Ok("text");
 */
export type ResultPromise<T, E, K extends "Ok" | "Err" = "Ok" | "Err"> = Promise<
  { Ok: OkValue<T>; Err: ErrValue<E> }[K]
>;

// The `~` members exist in the types alone. They keep inference from mixing up the two halves of
// a Result that another copy of these declarations made.

/**
 * A Result known to be `Ok`. It fits a Result with any error type.
 *
 * @example
 * const valueOf = (ok: OkValue<number>) => ok._data;
 */
export interface OkValue<out T> extends ResultMethods, ResultMatch<T, never> {
  readonly _variant: "Ok";
  readonly _data: T;
  readonly "~ok": true;
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/**
 * A Result known to be `Err`. It fits a Result with any value type.
 *
 * @example
 * if (user.isErr()) return user;
 */
export interface ErrValue<out E> extends ResultMethods, ResultMatch<never, E> {
  readonly _variant: "Err";
  readonly _data: E;
  readonly "~err": [E, true];
  [Symbol.iterator](): Iterator<Exit<ErrValue<E>>, never, unknown>;
}

/** What `yield*` hands to `gen` when it meets a failure. */
export interface Exit<Failure> {
  readonly failure: Failure;
}

/**
 * One argument, optional if it may be `undefined`. The last branch is never taken: it lets
 * `items.map(Ok)` infer `T` from a call with three arguments. `object` admits a literal with
 * methods, which inference skips on its first pass, while `T` is still at its default.
 */
export type Payload<T> = [undefined] extends [T]
  ? // biome-ignore lint/suspicious/noConfusingVoidType: `void` is the default in question
    [value?: T | ([T] extends [void] ? object : never)]
  : [T] extends [unknown]
    ? [value: T]
    : [value: T, ...ignored: unknown[]];

/** Says nothing of payloads, or `Ok(1)` would take `unknown` from it as its expected type. */
export interface AnyResult {
  readonly _variant: "Ok" | "Err";
  readonly unwrapErr: unknown;
}
export type DataOf<V, Name> = (V & { readonly _variant: Name; readonly _data: unknown })["_data"];
export type OkOf<R> = DataOf<R, "Ok">;
export type ErrOf<R> = DataOf<R, "Err">;

/**
 * Always `T`. Through the dead branch the type that the caller expects reaches a callback, so
 * that its `Err({ kind: "busy" })` keeps the literal.
 */
export type Guiding<Returned, T> = [Returned] extends [unknown]
  ? T
  : Returned | PromiseLike<Returned>;

type ResultArms<T, E, R> =
  | { Ok?: UnaryArm<T, R>; Err?: UnaryArm<E, R>; _: () => R }
  | { Ok: UnaryArm<T, R>; Err: UnaryArm<E, R> };

declare class ResultMatch<T, F> extends OfSchema<Result<T, F>> {
  /** Runs the arm for this variant, or else `_`. @example result.match({ Ok: show, Err: warn }); */
  match<R, E = never, Seen = false>(
    arms: ResultArms<T, F, R | ErrArm<E, Seen>>,
  ): R | ErrOut<E, Seen>;
}

// Each method infers its receiver as `R`. Every member of a union then has the very same
// signature, which keeps any union of Results callable.
interface ResultMethods {
  isOk(): this is { readonly _variant: "Ok" };
  isErr(): this is { readonly _variant: "Err" };
  /** Transforms the value. @example Ok(2).map((n) => n * 2); // Ok(4) */
  map<R extends AnyResult, U>(this: R, fn: (value: OkOf<R>) => U): ResultValue<U, ErrOf<R>>;
  /** Transforms the error. @example Err(404).mapErr(String); // Err("404") */
  mapErr<R extends AnyResult, F>(this: R, fn: (error: ErrOf<R>) => F): ResultValue<OkOf<R>, F>;
  /** `fn` of the value, or `fallback`. @example Err("x").mapOr(0, (n) => n * 2); // 0 */
  mapOr<R extends AnyResult, D, U>(this: R, fallback: D, fn: (value: OkOf<R>) => U): D | U;
  /** Continues with a step that can fail. @example read(path).andThen(parse); */
  andThen<R extends AnyResult, Next extends AnyResult>(
    this: R,
    fn: (value: OkOf<R>) => Next,
  ): Guiding<Next, ResultValue<OkOf<Next>, ErrOf<R> | ErrOf<Next>>>;
  /** Recovers with a step that can fail. @example read(path).orElse(() => read(backup)); */
  orElse<R extends AnyResult, Next extends AnyResult>(
    this: R,
    fn: (error: ErrOf<R>) => Next,
  ): Guiding<Next, ResultValue<OkOf<R> | OkOf<Next>, ErrOf<Next>>>;
  /** `other` if this is `Ok`, else this. @example Ok(1).and(Ok("a")); // Ok("a") */
  and<R extends AnyResult, Other extends AnyResult>(
    this: R,
    other: Other,
  ): Guiding<Other, ResultValue<OkOf<Other>, ErrOf<R> | ErrOf<Other>>>;
  /** This if it is `Ok`, else `other`. @example Err("x").or(Ok(1)); // Ok(1) */
  or<R extends AnyResult, Other extends AnyResult>(
    this: R,
    other: Other,
  ): Guiding<Other, ResultValue<OkOf<R> | OkOf<Other>, ErrOf<Other>>>;
  /** Both values, or the first error. @example Ok(1).zip(Ok("a")); // Ok([1, "a"]) */
  zip<R extends AnyResult, Other extends AnyResult>(
    this: R,
    other: Other,
  ): ResultValue<[OkOf<R>, OkOf<Other>], ErrOf<R> | ErrOf<Other>>;
  /** Shows the value to `fn` and returns this. @example result.inspect(console.log); */
  inspect<R extends AnyResult>(this: R, fn: (value: OkOf<R>) => unknown): R;
  /** Shows the error to `fn` and returns this. @example result.inspectErr(console.error); */
  inspectErr<R extends AnyResult>(this: R, fn: (error: ErrOf<R>) => unknown): R;
  /** The value, or throws with the error as `cause`. @example Ok(1).unwrap(); // 1 */
  unwrap<R extends AnyResult>(this: R): OkOf<R>;
  /** The error, or throws with the value as `cause`. @example Err("x").unwrapErr(); // "x" */
  unwrapErr<R extends AnyResult>(this: R): ErrOf<R>;
  /** As `unwrap`, with your message. @example read(path).expect("no config"); */
  expect<R extends AnyResult>(this: R, message: string): OkOf<R>;
  /** The value, or `fallback`. @example Err("x").unwrapOr(0); // 0 */
  unwrapOr<R extends AnyResult>(this: R, fallback: OkOf<R>): OkOf<R>;
  /** The value, or a `fallback` of another type. @example result.unwrapOr(null); */
  unwrapOr<R extends AnyResult, D>(this: R, fallback: D): OkOf<R> | D;
  /** The value, or `fn` of the error. @example Err("x").unwrapOrElse((e) => e.length); // 1 */
  unwrapOrElse<R extends AnyResult, D>(this: R, fn: (error: ErrOf<R>) => D): OkOf<R> | D;
  /** The value as an Option. @example Ok(1).ok(); // Some(1) */
  ok<R extends AnyResult>(this: R): OptionValue<OkOf<R>>;
  /** The error as an Option. @example Ok(1).err(); // None() */
  err<R extends AnyResult>(this: R): OptionValue<ErrOf<R>>;
  /** Removes one level of nesting. @example Ok(Err("x")).flatten(); // Err("x") */
  flatten<R extends ResultValue<AnyResult, unknown>>(
    this: R,
  ): ResultValue<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>;
  /** A Result of an Option, inside out. @example Ok(Some(1)).transpose(); // Some(Ok(1)) */
  transpose<R extends ResultValue<AnyOption, unknown>>(
    this: R,
  ): OptionValue<ResultValue<SomeOf<OkOf<R>>, ErrOf<R>>>;
}
