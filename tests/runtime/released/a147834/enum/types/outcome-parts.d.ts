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
type Given<T> = [undefined] extends [T] ? [
    value?: T | ([T] extends [void] ? object : never)
] : [T] extends [unknown] ? [value: T] : [value: T, ...ignored: unknown[]];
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
export type Holding<Inner> = {
    readonly _data: Inner;
} | {
    readonly _variant: "Err" | "None";
};
export type DataOf<V, Name> = (V & {
    readonly _variant: Name;
    readonly _data: unknown;
})["_data"];
export type OkOf<R> = DataOf<R, "Ok">;
export type ErrOf<R> = DataOf<R, "Err">;
export type SomeOf<O> = DataOf<O, "Some">;
/**
 * Always `T`. Through the dead branch the type that the caller expects reaches a callback, so
 * that its `Err({ kind: "busy" })` keeps the literal.
 */
export type Guiding<Returned, T> = [Returned] extends [unknown] ? T : Returned | PromiseLike<Returned>;
export {};
