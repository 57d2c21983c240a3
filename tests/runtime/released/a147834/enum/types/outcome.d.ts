import type { OptionArms, ResultArms } from "./arms.js";
import type { AnyOption, AnyResult, ErrOf, Exit, Guiding, Holding, OkOf, SomeOf } from "./outcome-parts.js";
import type { OfSchema, OptionSchema, ResultSchema } from "./schema.js";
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
export type ResultPromise<T, E, K extends "Ok" | "Err" = "Ok" | "Err"> = Promise<{
    Ok: OkValue<T>;
    Err: ErrValue<E>;
}[K]>;
/**
 * A Result known to be `Ok`. It fits a Result with any error type.
 *
 * @example
 * const valueOf = (ok: OkValue<number>) => ok._data;
 */
export interface OkValue<out T> extends ResultMethods, ResultMatch<"Ok", T, never> {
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
export interface ErrValue<out E> extends ResultMethods, ResultMatch<"Err", never, E> {
    readonly _variant: "Err";
    readonly _data: E;
    readonly "~err": [E, true];
    [Symbol.iterator](): Iterator<Exit<ErrValue<E>>, never, unknown>;
}
declare class ResultMatch<Half, T, F> extends OfSchema<ResultSchema<T, F>> {
    /** @deprecated Not a member: it explains the error of using the schema as a value's type. */
    readonly Ok?: {
        "Result is a schema; the type of its values is": "ResultValue<T, E>";
    };
    /** @deprecated Not a member either. */
    readonly Err?: undefined;
    /** Runs the arm for this variant, or else `_`. @example result.match({ Ok: show, Err: warn }); */
    match<R, E = never, Seen = false, Later = never, LaterE = never, LaterSeen = false, Names extends never = never>(arms: Probed<ResultArms<Half, T, F, R | ErrArm<E, Seen> | AsyncArm<R, Later, LaterE, LaterSeen>>, Names, Later, LaterE, LaterSeen>): Joined<R, Later, LaterE, LaterSeen> | ErrOut<E, Seen>;
}
interface ResultMethods {
    isOk(): this is {
        readonly _variant: "Ok";
    };
    isErr(): this is {
        readonly _variant: "Err";
    };
    /** Whether this is `Ok` of a value that passes. @example Ok(2).isOkAnd((n) => n > 1); // true */
    isOkAnd<R extends AnyResult>(this: R, test: (value: OkOf<R>) => unknown): boolean;
    /** Whether this is `Err` of an error that passes. @example result.isErrAnd(isTimeout); */
    isErrAnd<R extends AnyResult>(this: R, test: (error: ErrOf<R>) => unknown): boolean;
    /** Transforms the value. @example Ok(2).map((n) => n * 2); // Ok(4) */
    map<R extends AnyResult, U>(this: R, fn: (value: OkOf<R>) => U): ResultValue<U, ErrOf<R>>;
    /** Transforms the error. @example Err(404).mapErr(String); // Err("404") */
    mapErr<R extends AnyResult, F>(this: R, fn: (error: ErrOf<R>) => F): ResultValue<OkOf<R>, F>;
    /** `fn` of the value, or `fallback`. @example Err("x").mapOr(0, (n) => n * 2); // 0 */
    mapOr<R extends AnyResult, D, U>(this: R, fallback: D, fn: (value: OkOf<R>) => U): D | U;
    /** `fn` of the value, or `fallback` of the error. @example result.mapOrElse(explain, show); */
    mapOrElse<R extends AnyResult, D, U>(this: R, fallback: (error: ErrOf<R>) => D, fn: (value: OkOf<R>) => U): D | U;
    /** Continues with a step that can fail. @example read(path).andThen(parse); */
    andThen<R extends AnyResult, Next extends AnyResult>(this: R, fn: (value: OkOf<R>) => Next): Guiding<Next, ResultValue<OkOf<Next>, ErrOf<R> | ErrOf<Next>>>;
    /** Recovers with a step that can fail. @example read(path).orElse(() => read(backup)); */
    orElse<R extends AnyResult, Next extends AnyResult>(this: R, fn: (error: ErrOf<R>) => Next): Guiding<Next, ResultValue<OkOf<R> | OkOf<Next>, ErrOf<Next>>>;
    /** `other` if this is `Ok`, else this. @example Ok(1).and(Ok("a")); // Ok("a") */
    and<R extends AnyResult, Other extends AnyResult>(this: R, other: Other): Guiding<Other, ResultValue<OkOf<Other>, ErrOf<R> | ErrOf<Other>>>;
    /** This if it is `Ok`, else `other`. @example Err("x").or(Ok(1)); // Ok(1) */
    or<R extends AnyResult, Other extends AnyResult>(this: R, other: Other): Guiding<Other, ResultValue<OkOf<R> | OkOf<Other>, ErrOf<Other>>>;
    /** Both values, or the first error. @example Ok(1).zip(Ok("a")); // Ok([1, "a"]) */
    zip<R extends AnyResult, Other extends AnyResult>(this: R, other: Other): ResultValue<[OkOf<R>, OkOf<Other>], ErrOf<R> | ErrOf<Other>>;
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
    /** As `unwrapErr`, with your message. @example parse("{").expectErr("accepted bad input"); */
    expectErr<R extends AnyResult>(this: R, message: string): ErrOf<R>;
    /** The value, or `fallback`. @example Err("x").unwrapOr(0); // 0 */
    unwrapOr<R extends AnyResult>(this: R, fallback: OkOf<R>): OkOf<R>;
    /** The value, or a `fallback` of another type. @example result.unwrapOr(null); */
    unwrapOr<R extends AnyResult, D>(this: R, fallback: D): OkOf<R> | D;
    /** The value, or `fn` of the error. @example Err("x").unwrapOrElse((e) => e.length); // 1 */
    unwrapOrElse<R extends AnyResult, D>(this: R, fn: (error: ErrOf<R>) => D): OkOf<R> | D;
    /** The value, or `null`. @example Err("x").toNullable(); // null */
    toNullable<R extends AnyResult>(this: R): OkOf<R> | null;
    /** The value as an Option. @example Ok(1).ok(); // Some(1) */
    ok<R extends AnyResult>(this: R): OptionValue<OkOf<R>>;
    /** The error as an Option. @example Ok(1).err(); // None() */
    err<R extends AnyResult>(this: R): OptionValue<ErrOf<R>>;
    /** Removes one level of nesting. @example Ok(Err("x")).flatten(); // Err("x") */
    flatten<R extends AnyResult & Holding<AnyResult>>(this: R): ResultValue<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>;
    /** A Result of an Option, inside out. @example Ok(Some(1)).transpose(); // Some(Ok(1)) */
    transpose<R extends AnyResult & Holding<AnyOption>>(this: R): OptionValue<ResultValue<SomeOf<OkOf<R>>, ErrOf<R>>>;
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
export type OptionPromise<T, K extends "Some" | "None" = "Some" | "None"> = Promise<{
    Some: SomeValue<T>;
    None: NoneValue;
}[K]>;
/**
 * An Option known to be `Some`.
 *
 * @example
 * const valueOf = (some: SomeValue<number>) => some._data;
 */
export interface SomeValue<out T> extends OptionMethods, OptionMatch<"Some", T> {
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
    readonly Some?: {
        "Option is a schema; the type of its values is": "OptionValue<T>";
    };
    /** @deprecated Not a member either. */
    readonly None?: undefined;
    /** Runs the arm for this variant, or else `_`. @example option.match({ Some: show, None: hide }); */
    match<R, E = never, Seen = false, Later = never, LaterE = never, LaterSeen = false, Names extends never = never>(arms: Probed<OptionArms<Half, T, R | ErrArm<E, Seen> | AsyncArm<R, Later, LaterE, LaterSeen>>, Names, Later, LaterE, LaterSeen>): Joined<R, Later, LaterE, LaterSeen> | ErrOut<E, Seen>;
}
interface OptionMethods {
    isSome(): this is {
        readonly _variant: "Some";
    };
    isNone(): this is {
        readonly _variant: "None";
    };
    /** Whether this is `Some` of a value that passes. @example Some(2).isSomeAnd((n) => n > 1); */
    isSomeAnd<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => unknown): boolean;
    /** Whether this is `None`, or its value passes. @example limit.isNoneOr((max) => n <= max); */
    isNoneOr<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => unknown): boolean;
    /** Transforms the value. @example Some(2).map((n) => n * 2); // Some(4) */
    map<O extends AnyOption, U>(this: O, fn: (value: SomeOf<O>) => U): OptionValue<U>;
    /** `fn` of the value, or `fallback`. @example Some(2).mapOr(0, (n) => n * 2); // 4 */
    mapOr<O extends AnyOption, D, U>(this: O, fallback: D, fn: (value: SomeOf<O>) => U): D | U;
    /** `fn` of the value, or `fallback()`. @example option.mapOrElse(Date.now, Number); */
    mapOrElse<O extends AnyOption, D, U>(this: O, fallback: () => D, fn: (value: SomeOf<O>) => U): D | U;
    /** Continues with a step that may find nothing. @example find(id).andThen(managerOf); */
    andThen<O extends AnyOption, Next extends AnyOption>(this: O, fn: (value: SomeOf<O>) => Next): Guiding<Next, OptionValue<SomeOf<Next>>>;
    /** This if it is `Some`, else `fn()`. @example cached(id).orElse(() => find(id)); */
    orElse<O extends AnyOption, Next extends AnyOption>(this: O, fn: () => Next): Guiding<Next, OptionValue<SomeOf<O> | SomeOf<Next>>>;
    /** `other` if this is `Some`, else `None`. @example Some(1).and(Some("a")); // Some("a") */
    and<Other extends AnyOption>(other: Other): Guiding<Other, OptionValue<SomeOf<Other>>>;
    /** This if it is `Some`, else `other`. @example None().or(Some(1)); // Some(1) */
    or<O extends AnyOption, Other extends AnyOption>(this: O, other: Other): Guiding<Other, OptionValue<SomeOf<O> | SomeOf<Other>>>;
    /** Whichever is `Some`, if only one is. @example Some(1).xor(Some(2)); // None() */
    xor<O extends AnyOption, Other extends AnyOption>(this: O, other: Other): Guiding<Other, OptionValue<SomeOf<O> | SomeOf<Other>>>;
    /** Both values, or `None`. @example Some(1).zip(Some("a")); // Some([1, "a"]) */
    zip<O extends AnyOption, Other extends AnyOption>(this: O, other: Other): OptionValue<[SomeOf<O>, SomeOf<Other>]>;
    /** Keeps a value that passes the guard. @example Some(input).filter(isString); */
    filter<O extends AnyOption, U extends SomeOf<O>>(this: O, test: (value: SomeOf<O>) => value is U): OptionValue<U>;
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
    /** The value, or `null`. It undoes `Option.fromNullable`. @example None().toNullable(); */
    toNullable<O extends AnyOption>(this: O): SomeOf<O> | null;
    /** Removes one level of nesting. @example Some(Some(1)).flatten(); // Some(1) */
    flatten<O extends AnyOption & Holding<AnyOption>>(this: O): OptionValue<SomeOf<SomeOf<O>>>;
    /** An Option of a Result, inside out. @example Some(Ok(1)).transpose(); // Ok(Some(1)) */
    transpose<O extends AnyOption & Holding<AnyResult>>(this: O): ResultValue<OptionValue<OkOf<SomeOf<O>>>, ErrOf<SomeOf<O>>>;
}
export type ErrArm<E, Seen> = ErrSide<E, Seen> & NoInfer<Seen extends true ? unknown : never>;
export type ErrOut<E, Seen> = [ErrValue<E>, never][Seen extends true ? 0 : 1];
/** An `Err`, under a name that error messages can show. */
export interface ErrSide<E, Seen> {
    readonly "~err": [E, Seen];
}
/** Always `Arms`. A record over no `Names` infers from every arm, and says nothing about any. */
export type Probed<Arms, Names extends never, Later, LaterE, LaterSeen> = [LaterSeen] extends [
    unknown
] ? Arms : Arms & Record<Names, (...args: never) => Promise<Later | ErrArm<LaterE, LaterSeen>>>;
export type Joined<R, Later, LaterE, LaterSeen, Otherwise = R> = [LaterSeen] extends [true] ? [R, Promise<Awaited<R>>, Later] extends [Promise<Later | ErrValue<LaterE>>, R, AnyResult] ? Promise<Later | ErrValue<LaterE>> : Otherwise : Otherwise;
/** The mark lets two copies of these declarations line up their signatures. */
export type AsyncArm<R, Later, LaterE, LaterSeen> = {
    readonly "~later"?: [Later, LaterE, LaterSeen];
} & NoInfer<Joined<R, Later, LaterE, LaterSeen, never>>;
export {};
