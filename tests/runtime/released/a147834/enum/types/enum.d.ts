import type { Matchable } from "./match.js";
import type { ErrValue, NoneValue, OkValue, SomeValue } from "./outcome.js";
import type { Args, Data } from "./payload.js";
import type { OptionSchema, ResultSchema } from "./schema.js";
/**
 * What `Enum` accepts: variant names with their payloads, none of them named `then`, `toJSON` or `_`.
 *
 * @example
 * const factoryOf = <S extends Schema>() => Enum<S>();
 */
export type Schema = object & {
    then?: "`then` is reserved: a variant of that name would pass for a promise";
    toJSON?: "`toJSON` is reserved: JSON.stringify would call its constructor";
    _?: "`_` is reserved for the default arm";
};
/**
 * A value of the enum that schema `S` describes, or of its variants `K` alone.
 *
 * @example
 * const pidOf = (job: EnumType<Job, "Run">) => job._data.pid;
 */
export type EnumType<S, K extends keyof S = keyof S> = K extends unknown ? HasExactly<S, "Ok" | "Err"> extends true ? [S] extends [ResultSchema<infer T, infer E>] ? K extends "Ok" ? OkValue<T> : ErrValue<E> : Variant<S, K> : HasExactly<S, "Some" | "None"> extends true ? [S] extends [OptionSchema<infer T>] ? K extends "Some" ? SomeValue<T> : NoneValue : Variant<S, K> : Variant<S, K> : never;
/** Names come first: reading the payloads of a recursive schema here would be circular. */
type HasExactly<S, Names> = [keyof S, Names] extends [Names, keyof S] ? true : false;
/**
 * One variant of a custom enum, as editors show it. Write `EnumType<S, K>` instead.
 *
 * @example
 * const idle: Variant<Job, "Idle"> | undefined = jobs.find((job) => job.isIdle());
 */
export type Variant<S, K extends keyof S> = Tagged<S, K> & Guards<keyof S>;
export interface Tagged<S, K extends keyof S> extends Matchable<S> {
    /** The variant's name. */
    readonly _variant: NameOf<K>;
    /** `undefined`, the constructor's one argument, or the array of several. */
    readonly _data: Data<S[K]>;
}
export type NameOf<K> = `${K & (string | number)}`;
type Guards<Names extends PropertyKey> = {
    readonly [K in Names as `is${NameOf<K>}`]: Guard<NameOf<K>>;
};
export interface Guard<Name> {
    (): this is {
        readonly _variant: Name;
    };
}
/**
 * The constructors that `Enum<S>()` returns.
 *
 * @example
 * const Job: EnumFactory<Job> = Enum<Job>();
 */
export type EnumFactory<S> = {
    readonly [K in keyof S]: (...args: Args<S[K]>) => EnumType<S>;
};
/**
 * A promise of an `EnumType`.
 *
 * @example
 * const next = async (): EnumPromise<Job> => Job.Idle();
 */
export type EnumPromise<S, K extends keyof S = keyof S> = Promise<EnumType<S, K>>;
export {};
