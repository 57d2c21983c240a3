import type { AnyEnum, OfSchema } from "./match.js";
import type { Args } from "./payload.js";

/**
 * What `toPlain` makes of a `T`.
 *
 * @example
 * interface State { job: Plain<EnumType<Job>> }
 */
export type Plain<T> = T extends Live
  ? PlainVariant<T>
  : T extends readonly unknown[]
    ? PlainEach<T>
    : IsData<T> extends true
      ? PlainEach<T>
      : T;

/**
 * What `revive` makes of a `T`.
 *
 * @example
 * const state: Revived<State> = revive(store.getState());
 */
export type Revived<T> = 0 extends 1 & T
  ? T
  : T extends unknown
    ? "~source" extends keyof T
      ? NonNullable<T["~source"]>
      : T extends readonly unknown[]
        ? RevivedEach<T>
        : IsData<T> extends true
          ? RevivedEach<T>
          : T
    : never;

type PlainEach<T> = { [K in keyof T]: Plain<T[K]> };
type RevivedEach<T> = { [K in keyof T]: Revived<T[K]> };

interface Live extends AnyEnum, OfSchema<unknown> {
  match(arms: never): unknown;
}

/** Types cannot tell an instance from a plain object, so whatever has a method counts as one. */
type IsData<T> = T extends (...args: never) => unknown
  ? false
  : T extends Error
    ? "stack" extends keyof T
      ? false
      : true
    : T extends object
      ? true extends { [K in keyof T]-?: IsMethod<T[K]> }[keyof T]
        ? false
        : true
      : false;

type IsMethod<T> = 0 extends 1 & T ? false : T extends (...args: never) => unknown ? true : false;

/**
 * The plain form of variant `V`, as editors show it. Write `Plain<V>` instead.
 *
 * @example
 * const idle: PlainVariant<EnumType<Job, "Idle">> = { _variant: "Idle" };
 */
export type PlainVariant<V extends Live> = PlainFields<V> &
  (undefined extends V["_data"] ? unknown : { readonly _data: Plain<V["_data"]> });

interface PlainFields<V extends Live> extends OfSchema<PlainSchema<NonNullable<V["~schema"]>>> {
  readonly _variant: V["_variant"];
  readonly _data?: Plain<V["_data"]>;
  readonly _arity?: number;
  /** Makes it a type error to pass a value where its plain form is due. */
  readonly match?: undefined;
  readonly "~source"?: V;
}

type PlainSchema<S> = { [K in keyof S]: PlainEach<Args<S[K]>> };
