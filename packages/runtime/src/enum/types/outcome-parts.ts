/** What `yield*` hands to `gen` when it meets a failure. */
export interface Exit<Failure> {
  readonly failure: Failure;
}

/**
 * One argument, optional if it may be `undefined`. The last branch is never taken: it lets
 * `items.map(Ok)` infer `T` from a call with three arguments. `object` admits a literal with
 * methods, which inference skips on its first pass, while `T` is still at its default.
 */
export type Payload<T> = [value: T, index: number, all: readonly unknown[]] | Given<T>;
type Given<T> = [undefined] extends [T]
  ? // biome-ignore lint/suspicious/noConfusingVoidType: `void` is the default in question
    [value?: T | ([T] extends [void] ? object : never)]
  : [T] extends [unknown]
    ? [value: T]
    : [value: T, ...ignored: unknown[]];

// Classes, because a spread drops a class's accessors, as it does at run time.
export declare class HasValue<T> {
  /** The payload. @example if (result.isOk()) show(result.value); */
  get value(): T;
}
export declare class HasError<E> {
  /** The payload. @example if (result.isErr()) report(result.error); */
  get error(): E;
}

/** Says nothing of payloads, or `Ok(1)` would take `unknown` from it as its expected type. */
export interface AnyResult {
  readonly _variant: "Ok" | "Err";
  readonly unwrapErr: unknown;
}
export interface AnyOption {
  readonly _variant: "Some" | "None";
  readonly okOr: unknown;
}

/** A success with this payload, or a failure. It names no method, so every release's values fit. */
export type Holding<Inner> = { readonly _data: Inner } | { readonly _variant: "Err" | "None" };

/**
 * The payload of `V` as that variant, and `never` for a promise. It is no conditional type, which
 * would stay unresolved in generic code and keep two copies of these declarations apart.
 */
export type DataOf<V, Name> = (V & {
  readonly _variant: Name;
  readonly _data: unknown;
  readonly then?: undefined;
})["_data"];
export type OkIn<R> = DataOf<R, "Ok">;
export type ErrIn<R> = DataOf<R, "Err">;
export type SomeOf<O> = DataOf<O, "Some">;

/**
 * The value type of a Result, of a promise of one, or of an async chain.
 *
 * @example
 * type User = OkOf<ReturnType<typeof findUser>>;
 */
export type OkOf<R> = OkIn<R> | (R extends PromiseLike<infer Later> ? OkIn<Later> : never);

/**
 * The error type of a Result, of a promise of one, or of an async chain.
 *
 * @example
 * const explain = (error: ErrOf<ReturnType<typeof findUser>>) => match(error, { … });
 */
export type ErrOf<R> = ErrIn<R> | (R extends PromiseLike<infer Later> ? ErrIn<Later> : never);

/**
 * Always `T`. Through the dead branch the type that the caller expects reaches a callback, so
 * that its `Err({ kind: "busy" })` keeps the literal.
 */
export type Guiding<Returned, T> = [Returned] extends [unknown]
  ? T
  : Returned | PromiseLike<Returned>;

/**
 * What a constructor gives: `Whole`, or just `Half` where only the variant `Name` is expected. The
 * dead branch infers `Side`, the expected variants, from the context.
 */
export type Sided<Side, Name, Half, Whole> = [Side] extends [unknown]
  ? [Side, Name] extends [Name, Side]
    ? Half
    : Whole
  : { readonly _variant: Side };
