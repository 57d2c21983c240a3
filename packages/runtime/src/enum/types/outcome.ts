// The values of Result and Option, and what a match returns. They share a file because each is
// defined in terms of the others.
import type { OptionArms, ResultArms } from "./arms.js";
import type { IsGeneric, IsNever } from "./generic.js";
import type {
  AnyOption,
  AnyResult,
  ErrIn,
  Exit,
  Guiding,
  HasError,
  HasValue,
  Holding,
  OkIn,
  SomeOf,
} from "./outcome-parts.js";
import type { OnlyVariants, RecoverArms, Recovery, Unhandled } from "./recover.js";
import type { OfSchema, OptionSchema, ResultSchema } from "./schema.js";
import type {
  Agreeing,
  Counted,
  FunctionsIn,
  Guided,
  ResultOf,
  ResultOfEach,
  Ruling,
  Sealed,
} from "./signature.js";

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
 * const valueOf = (ok: OkValue<number>) => ok.value;
 */
export interface OkValue<out T> extends ResultMethods, ResultMatch<"Ok", T, never>, HasValue<T> {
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
export interface ErrValue<out E> extends ResultMethods, ResultMatch<"Err", never, E>, HasError<E> {
  readonly _variant: "Err";
  readonly _data: E;
  readonly "~err": [E, true];
  [Symbol.iterator](): Iterator<Exit<ErrValue<E>>, never, unknown>;
}

declare class ResultMatch<Half, T, F> extends OfSchema<ResultSchema<T, F>> {
  /** @deprecated Not a member: it explains the error of using the schema as a value's type. */
  readonly Ok?: { "Result is a schema; the type of its values is": "ResultValue<T, E>" };
  /** @deprecated Not a member either. */
  readonly Err?: undefined;
  /** Runs the arm for this variant, or else `_`. @example result.match({ Ok: show, Err: warn }); */
  match<
    R = unknown,
    E = never,
    Seen = false,
    Later = never,
    LaterE = never,
    LaterSeen = false,
    Wait = never,
    A = Declared<R, E, Seen, Later, LaterE, LaterSeen>,
    Bound = unknown,
    _Left extends string = string,
  >(
    arms: Agreeing<
      ResultArms<Half, T, F, Guided<R, Counted<A, Bound, "Ok" | "Err", Wait>>, Half>,
      R,
      A,
      Bound,
      "Ok" | "Err",
      Wait
    >,
  ): Returned<R, Counted<A, Bound, "Ok" | "Err", Wait>>;
  /** As in `Err("late")`. */
  toString(): string;
}

// Each method infers its receiver as `R`. Every member of a union then has the very same
// signature, which keeps any union of Results callable.
interface ResultMethods {
  isOk(): this is { readonly _variant: "Ok" };
  isErr(): this is { readonly _variant: "Err" };
  /** Whether this is `Ok` of a value that passes. @example Ok(2).isOkAnd((n) => n > 1); // true */
  isOkAnd<R extends AnyResult>(this: R, test: (value: OkIn<R>) => unknown): boolean;
  /** Whether this is `Err` of an error that passes. @example result.isErrAnd(isTimeout); */
  isErrAnd<R extends AnyResult>(this: R, test: (error: ErrIn<R>) => unknown): boolean;
  /** Transforms the value. @example Ok(2).map((n) => n * 2); // Ok(4) */
  map<R extends AnyResult, U>(this: R, fn: (value: OkIn<R>) => U): ResultValue<U, ErrIn<R>>;
  /** Transforms the error. @example Err(404).mapErr(String); // Err("404") */
  mapErr<R extends AnyResult, F>(this: R, fn: (error: ErrIn<R>) => F): ResultValue<OkIn<R>, F>;
  /** `fn` of the value, or `fallback`. @example Err("x").mapOr(0, (n) => n * 2); // 0 */
  mapOr<R extends AnyResult, D, U>(this: R, fallback: D, fn: (value: OkIn<R>) => U): D | U;
  /** `fn` of the value, or `fallback` of the error. @example result.mapOrElse(explain, show); */
  mapOrElse<R extends AnyResult, D, U>(
    this: R,
    fallback: (error: ErrIn<R>) => D,
    fn: (value: OkIn<R>) => U,
  ): D | U;
  /** Continues with a step that can fail. @example read(path).andThen(parse); */
  andThen<R extends AnyResult, Next extends AnyResult>(
    this: R,
    fn: (value: OkIn<R>) => Next,
  ): Guiding<Next, ResultValue<OkIn<Next>, ErrIn<R> | ErrIn<Next>>>;
  /** Recovers with a step that can fail. @example read(path).orElse(() => read(backup)); */
  orElse<R extends AnyResult, Next extends AnyResult>(
    this: R,
    fn: (error: ErrIn<R>) => Next,
  ): Guiding<Next, ResultValue<OkIn<R> | OkIn<Next>, ErrIn<Next>>>;
  /** Runs a check that can fail, and keeps the value. @example parse(text).andThrough(save); */
  andThrough<R extends AnyResult, Next extends AnyResult>(
    this: R,
    fn: (value: OkIn<R>) => Next,
  ): Guiding<Next, ResultValue<OkIn<R>, ErrIn<R> | ErrIn<Next>>>;
  /**
   * Runs the arm for the error's variant, if there is one. Those variants leave the error type.
   *
   * @example
   * load(id).recover({ Timeout: () => Ok(cached) });
   */
  recover<
    R extends AnyResult,
    Arms extends RecoverArms<ErrIn<R>, AnyResult | Expected> & OnlyVariants<ErrIn<R>, Arms>,
    Expected = never,
  >(
    this: R,
    arms: Arms,
  ): Guiding<
    Expected,
    ResultValue<OkIn<R> | OkIn<Recovery<Arms>>, Unhandled<ErrIn<R>, Arms> | ErrIn<Recovery<Arms>>>
  >;
  /** Not to be called. Only with an overload do two copies of these declarations fit each other. */
  recover(this: never): never;
  /** Wraps the error in an `Error`, as its `cause`. @example read(path).context("no config"); */
  context<R extends AnyResult>(
    this: R,
    message: string | ((error: ErrIn<R>) => string),
  ): ResultValue<OkIn<R>, Error>;
  /** `other` if this is `Ok`, else this. @example Ok(1).and(Ok("a")); // Ok("a") */
  and<R extends AnyResult, Other extends AnyResult>(
    this: R,
    other: Other,
  ): Guiding<Other, ResultValue<OkIn<Other>, ErrIn<R> | ErrIn<Other>>>;
  /** This if it is `Ok`, else `other`. @example Err("x").or(Ok(1)); // Ok(1) */
  or<R extends AnyResult, Other extends AnyResult>(
    this: R,
    other: Other,
  ): Guiding<Other, ResultValue<OkIn<R> | OkIn<Other>, ErrIn<Other>>>;
  /** Both values, or the first error. @example Ok(1).zip(Ok("a")); // Ok([1, "a"]) */
  zip<R extends AnyResult, Other extends AnyResult>(
    this: R,
    other: Other,
  ): ResultValue<[OkIn<R>, OkIn<Other>], ErrIn<R> | ErrIn<Other>>;
  /** Shows the value to `fn` and returns this. @example result.inspect(console.log); */
  inspect<R extends AnyResult>(this: R, fn: (value: OkIn<R>) => unknown): R;
  /** Shows the error to `fn` and returns this. @example result.inspectErr(console.error); */
  inspectErr<R extends AnyResult>(this: R, fn: (error: ErrIn<R>) => unknown): R;
  /** The value, or throws with the error as `cause`. @example Ok(1).unwrap(); // 1 */
  unwrap<R extends AnyResult>(this: R): OkIn<R>;
  /** The error, or throws with the value as `cause`. @example Err("x").unwrapErr(); // "x" */
  unwrapErr<R extends AnyResult>(this: R): ErrIn<R>;
  /** As `unwrap`, with your message. @example read(path).expect("no config"); */
  expect<R extends AnyResult>(this: R, message: string): OkIn<R>;
  /** As `unwrapErr`, with your message. @example parse("{").expectErr("accepted bad input"); */
  expectErr<R extends AnyResult>(this: R, message: string): ErrIn<R>;
  /** The value, or `fallback`. @example Err("x").unwrapOr(0); // 0 */
  unwrapOr<R extends AnyResult>(this: R, fallback: OkIn<R>): OkIn<R>;
  /** The value, or a `fallback` of another type. @example result.unwrapOr(null); */
  unwrapOr<R extends AnyResult, D>(this: R, fallback: D): OkIn<R> | D;
  /** The value, or `fn` of the error. @example Err("x").unwrapOrElse((e) => e.length); // 1 */
  unwrapOrElse<R extends AnyResult, D>(this: R, fn: (error: ErrIn<R>) => D): OkIn<R> | D;
  /** The value, or `null`. @example Err("x").toNullable(); // null */
  toNullable<R extends AnyResult>(this: R): OkIn<R> | null;
  /** The value as an Option. @example Ok(1).ok(); // Some(1) */
  ok<R extends AnyResult>(this: R): OptionValue<OkIn<R>>;
  /** The error as an Option. @example Ok(1).err(); // None() */
  err<R extends AnyResult>(this: R): OptionValue<ErrIn<R>>;
  /** Removes one level of nesting. @example Ok(Err("x")).flatten(); // Err("x") */
  flatten<R extends AnyResult & Holding<AnyResult>>(
    this: R,
  ): ResultValue<OkIn<OkIn<R>>, ErrIn<R> | ErrIn<OkIn<R>>>;
  /** A Result of an Option, inside out. @example Ok(Some(1)).transpose(); // Some(Ok(1)) */
  transpose<R extends AnyResult & Holding<AnyOption>>(
    this: R,
  ): OptionValue<ResultValue<SomeOf<OkIn<R>>, ErrIn<R>>>;
}

/**
 * The same type as `EnumType<Option<T>>`.
 *
 * @example
 * const find = (id: string): OptionValue<User> => Option.fromNullable(users.get(id));
 */
export type OptionValue<T> = SomeValue<T> | NoneValue;

/**
 * A promise of an Option.
 *
 * @example
 * const load = async (): OptionPromise<string> => Some("text");
 */
export type OptionPromise<T, K extends "Some" | "None" = "Some" | "None"> = Promise<
  { Some: SomeValue<T>; None: NoneValue }[K]
>;

/**
 * An Option known to be `Some`.
 *
 * @example
 * const valueOf = (some: SomeValue<number>) => some.value;
 */
export interface SomeValue<out T> extends OptionMethods, OptionMatch<"Some", T>, HasValue<T> {
  readonly _variant: "Some";
  readonly _data: T;
  readonly "~some": true;
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/**
 * An Option known to be `None`. It fits an Option of any type.
 *
 * @example
 * if (user.isNone()) return user;
 */
export interface NoneValue extends OptionMethods, OptionMatch<"None", never> {
  readonly _variant: "None";
  readonly _data: undefined;
  readonly "~none": true;
  [Symbol.iterator](): Iterator<Exit<NoneValue>, never, unknown>;
}

declare class OptionMatch<Half, T> extends OfSchema<OptionSchema<T>> {
  /** @deprecated Not a member: it explains the error of using the schema as a value's type. */
  readonly Some?: { "Option is a schema; the type of its values is": "OptionValue<T>" };
  /** @deprecated Not a member either. */
  readonly None?: undefined;
  /** Runs the arm for this variant, or else `_`. @example option.match({ Some: show, None: hide }); */
  match<
    R = unknown,
    E = never,
    Seen = false,
    Later = never,
    LaterE = never,
    LaterSeen = false,
    Wait = never,
    A = Declared<R, E, Seen, Later, LaterE, LaterSeen>,
    Bound = unknown,
    _Left extends string = string,
  >(
    arms: Agreeing<
      OptionArms<Half, T, Guided<R, Counted<A, Bound, "Some" | "None", Wait>>, Half>,
      R,
      A,
      Bound,
      "Some" | "None",
      Wait
    >,
  ): Returned<R, Counted<A, Bound, "Some" | "None", Wait>>;
  /** As in `Some("text")`. */
  toString(): string;
}

interface OptionMethods {
  isSome(): this is { readonly _variant: "Some" };
  isNone(): this is { readonly _variant: "None" };
  /** Whether this is `Some` of a value that passes. @example Some(2).isSomeAnd((n) => n > 1); */
  isSomeAnd<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => unknown): boolean;
  /** Whether this is `None`, or its value passes. @example limit.isNoneOr((max) => n <= max); */
  isNoneOr<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => unknown): boolean;
  /** Transforms the value. @example Some(2).map((n) => n * 2); // Some(4) */
  map<O extends AnyOption, U>(this: O, fn: (value: SomeOf<O>) => U): OptionValue<U>;
  /** `fn` of the value, or `fallback`. @example Some(2).mapOr(0, (n) => n * 2); // 4 */
  mapOr<O extends AnyOption, D, U>(this: O, fallback: D, fn: (value: SomeOf<O>) => U): D | U;
  /** `fn` of the value, or `fallback()`. @example option.mapOrElse(Date.now, Number); */
  mapOrElse<O extends AnyOption, D, U>(
    this: O,
    fallback: () => D,
    fn: (value: SomeOf<O>) => U,
  ): D | U;
  /** Continues with a step that may find nothing. @example find(id).andThen(managerOf); */
  andThen<O extends AnyOption, Next extends AnyOption>(
    this: O,
    fn: (value: SomeOf<O>) => Next,
  ): Guiding<Next, OptionValue<SomeOf<Next>>>;
  /** This if it is `Some`, else `fn()`. @example cached(id).orElse(() => find(id)); */
  orElse<O extends AnyOption, Next extends AnyOption>(
    this: O,
    fn: () => Next,
  ): Guiding<Next, OptionValue<SomeOf<O> | SomeOf<Next>>>;
  /** `other` if this is `Some`, else `None`. @example Some(1).and(Some("a")); // Some("a") */
  and<Other extends AnyOption>(other: Other): Guiding<Other, OptionValue<SomeOf<Other>>>;
  /** This if it is `Some`, else `other`. @example None().or(Some(1)); // Some(1) */
  or<O extends AnyOption, Other extends AnyOption>(
    this: O,
    other: Other,
  ): Guiding<Other, OptionValue<SomeOf<O> | SomeOf<Other>>>;
  /** Whichever is `Some`, if only one is. @example Some(1).xor(Some(2)); // None() */
  xor<O extends AnyOption, Other extends AnyOption>(
    this: O,
    other: Other,
  ): Guiding<Other, OptionValue<SomeOf<O> | SomeOf<Other>>>;
  /** Both values, or `None`. @example Some(1).zip(Some("a")); // Some([1, "a"]) */
  zip<O extends AnyOption, Other extends AnyOption>(
    this: O,
    other: Other,
  ): OptionValue<[SomeOf<O>, SomeOf<Other>]>;
  /** Keeps a value that passes the guard. @example Some(input).filter(isString); */
  filter<O extends AnyOption, U extends SomeOf<O>>(
    this: O,
    test: (value: SomeOf<O>) => value is U,
  ): OptionValue<U>;
  /** Keeps a value that passes the test. @example Some(1).filter((n) => n > 1); // None() */
  filter<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => unknown): OptionValue<SomeOf<O>>;
  /** Shows the value to `fn` and returns this. @example option.inspect(console.log); */
  inspect<O extends AnyOption>(this: O, fn: (value: SomeOf<O>) => unknown): O;
  /** The value, or throws. @example Some(1).unwrap(); // 1 */
  unwrap<O extends AnyOption>(this: O): SomeOf<O>;
  /** As `unwrap`, with your message. @example find(id).expect("no such user"); */
  expect<O extends AnyOption>(this: O, message: string): SomeOf<O>;
  /** The value, or `fallback`. @example None().unwrapOr(0); // 0 */
  unwrapOr<O extends AnyOption>(this: O, fallback: SomeOf<O>): SomeOf<O>;
  /** The value, or a `fallback` of another type. @example option.unwrapOr(null); */
  unwrapOr<O extends AnyOption, D>(this: O, fallback: D): SomeOf<O> | D;
  /** The value, or `fn()`. @example None().unwrapOrElse(Date.now); */
  unwrapOrElse<O extends AnyOption, D>(this: O, fn: () => D): SomeOf<O> | D;
  /** `Ok` of the value, or `Err(error)`. @example None().okOr("missing"); // Err("missing") */
  okOr<O extends AnyOption, E>(this: O, error: E): ResultValue<SomeOf<O>, E>;
  /** `Ok` of the value, or `Err(fn())`. @example find(id).okOrElse(() => new Error(id)); */
  okOrElse<O extends AnyOption, E>(this: O, fn: () => E): ResultValue<SomeOf<O>, E>;
  /** `Ok` of the value, or `Err` of an `Error`. @example find(id).context("no such user"); */
  context<O extends AnyOption>(
    this: O,
    message: string | (() => string),
  ): ResultValue<SomeOf<O>, Error>;
  /** The value, or `null`. It undoes `Option.fromNullable`. @example None().toNullable(); */
  toNullable<O extends AnyOption>(this: O): SomeOf<O> | null;
  /** Removes one level of nesting. @example Some(Some(1)).flatten(); // Some(1) */
  flatten<O extends AnyOption & Holding<AnyOption>>(this: O): OptionValue<SomeOf<SomeOf<O>>>;
  /** An Option of a Result, inside out. @example Some(Ok(1)).transpose(); // Ok(Some(1)) */
  transpose<O extends AnyOption & Holding<AnyResult>>(
    this: O,
  ): ResultValue<OptionValue<OkIn<SomeOf<O>>>, ErrIn<SomeOf<O>>>;
}

/**
 * The arms of a match that is given its type arguments. Earlier releases took the result in parts:
 * `E` is an error beside `R` if `Seen`, and the three after it say the same inside a promise.
 */
export type Declared<R, E, Seen, Later = never, LaterE = never, LaterSeen = false> = true extends
  | Seen
  | LaterSeen
  ? Ruling<
      () =>
        | (LaterSeen extends true ? Promise<Later | ErrValue<LaterE>> : R)
        | (Seen extends true ? ErrValue<E> : never)
    >
  : never;

/** What a match returns: the union of the results of arms `A`, or else the type argument `R`. */
export type Returned<R, A, IsAwaited = false> = [A] extends [never]
  ? R
  : Sealed<
      IsGeneric<FunctionsIn<A>, A> extends true
        ? ResultOfEach<FunctionsIn<A>, IsAwaited>
        : Merged<ResultOf<FunctionsIn<A>, IsAwaited>, A>,
      A
    >;

/** Several promises become one, as do several of `Ok`, of `Err` or of `Some`. */
type Merged<T, Wait> =
  IsGeneric<T, Wait> extends true
    ? T
    : [T] extends [never]
      ? never
      : [T, keyof T] extends [Promise<infer Later>, keyof Promise<unknown>]
        ? Promise<IsGeneric<Later, Wait> extends true ? Later : MergedHalves<Later>>
        : MergedHalves<OrVoid<T>>;

type Half = { "~ok": true } | { "~err": unknown } | { "~some": true };

type MergedHalves<T> =
  IsNever<Extract<T, Half>> extends true
    ? T
    :
        | Exclude<T, Half>
        | MergedHalf<Extract<T, { "~ok": true }>>
        | MergedHalf<Extract<T, { "~err": unknown }>>
        | MergedHalf<Extract<T, { "~some": true }>>;

type MergedHalf<Halves> = [Halves] extends [never]
  ? never
  : [Halves] extends [{ readonly _variant: infer Name; readonly _data: infer Data }]
    ? { Ok: OkValue<Data>; Err: ErrValue<Data>; Some: SomeValue<Data> }[Name &
        ("Ok" | "Err" | "Some")]
    : Halves;

/** Beside an arm that returns nothing, the others' results are of no use, unless as promises. */
type OrVoid<T> =
  IsNever<Exclude<Extract<T, Void>, undefined>> extends true
    ? T
    : Extract<T, Void | Promise<unknown>>;
// biome-ignore lint/suspicious/noConfusingVoidType: the type in question
type Void = void;
