import type { Option } from "../../outcome/option.js";
import type { ErrArm, ErrOut, OfSchema, UnaryArm } from "./match.js";
import type { AnyResult, DataOf, ErrOf, Exit, Guiding, OkOf, ResultValue } from "./result.js";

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
 * const valueOf = (some: SomeValue<number>) => some._data;
 */
export interface SomeValue<out T> extends OptionMethods, OptionMatch<T> {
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
export interface NoneValue extends OptionMethods, OptionMatch<never> {
  readonly _variant: "None";
  readonly _data: undefined;
  readonly "~none": true;
  [Symbol.iterator](): Iterator<Exit<NoneValue>, never, unknown>;
}

export interface AnyOption {
  readonly _variant: "Some" | "None";
  readonly okOr: unknown;
}
export type SomeOf<O> = DataOf<O, "Some">;

// These mirror ./result.ts, which gives the reasons for their form.
type OptionArms<T, R> =
  { Some?: UnaryArm<T, R>; None?: () => R; _: () => R } | { Some: UnaryArm<T, R>; None: () => R };

declare class OptionMatch<T> extends OfSchema<Option<T>> {
  /** Runs the arm for this variant, or else `_`. @example option.match({ Some: show, None: hide }); */
  match<R, E = never, Seen = false>(arms: OptionArms<T, R | ErrArm<E, Seen>>): R | ErrOut<E, Seen>;
}

interface OptionMethods {
  isSome(): this is { readonly _variant: "Some" };
  isNone(): this is { readonly _variant: "None" };
  /** Transforms the value. @example Some(2).map((n) => n * 2); // Some(4) */
  map<O extends AnyOption, U>(this: O, fn: (value: SomeOf<O>) => U): OptionValue<U>;
  /** `fn` of the value, or `fallback`. @example Some(2).mapOr(0, (n) => n * 2); // 4 */
  mapOr<O extends AnyOption, D, U>(this: O, fallback: D, fn: (value: SomeOf<O>) => U): D | U;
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
  /** Removes one level of nesting. @example Some(Some(1)).flatten(); // Some(1) */
  flatten<O extends OptionValue<AnyOption>>(this: O): OptionValue<SomeOf<SomeOf<O>>>;
  /** An Option of a Result, inside out. @example Some(Ok(1)).transpose(); // Ok(Some(1)) */
  transpose<O extends OptionValue<AnyResult>>(
    this: O,
  ): ResultValue<OptionValue<OkOf<SomeOf<O>>>, ErrOf<SomeOf<O>>>;
}
