import type { AnyEnum } from "../enum/types/match.js";
import type { Args } from "../enum/types/payload.js";
import type { OfSchema } from "../enum/types/schema.js";

/**
 * What `toPlain` makes of a `T`.
 *
 * @example
 * interface State { job: Plain<EnumType<Job>> }
 */
export type Plain<T> = T extends Live
  ? PlainValue<T>
  : "~source" extends keyof T
    ? T
    : T extends readonly unknown[]
      ? PlainArray<T>
      : IsData<T> extends true
        ? PlainEach<T>
        : T;

// Ok, Err and Some are told by their marks, so that they resolve with a generic payload too.
type PlainValue<V extends Live> = keyof V & ("~ok" | "~err" | "~some") extends never
  ? ArgsOf<V> extends readonly [unknown, unknown, ...unknown[]]
    ? PlainTuple<V>
    : undefined extends V["_data"]
      ? PlainUnit<V>
      : PlainVariant<V>
  : PlainVariant<V>;

type ArgsOf<V extends Live, S = NonNullable<V["~schema"]>> = V["_variant"] extends keyof S
  ? Args<S[V["_variant"]]>
  : [];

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
      ? Exclude<T["~source"], undefined>
      : T extends readonly unknown[]
        ? RevivedArray<T>
        : IsData<T> extends true
          ? RevivedEach<T>
          : T
    : never;

export type PlainEach<T> = { [K in keyof T]: Plain<T[K]> };
export type RevivedEach<T> = { [K in keyof T]: Revived<T[K]> };

// A mapped array is expanded at once and an array type lazily, which a recursive type needs.
type PlainArray<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? Plain<T[number]>[]
    : readonly Plain<T[number]>[]
  : PlainEach<T>;
type RevivedArray<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? Revived<T[number]>[]
    : readonly Revived<T[number]>[]
  : RevivedEach<T>;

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
 * The plain form of a variant `V` that may have no `_data`, as editors show it. Write `Plain<V>`.
 *
 * @example
 * const idle: PlainUnit<EnumType<Job, "Idle">> = { _variant: "Idle" };
 */
export interface PlainUnit<V extends Live>
  extends OfSchema<PlainSchema<NonNullable<V["~schema"]>>> {
  readonly _variant: V["_variant"];
  readonly _data?: Plain<V["_data"]>;
  readonly _arity?: number;
  /** Makes it a type error to pass a value where its plain form is due. */
  readonly match?: undefined;
  readonly "~source"?: V;
}

/**
 * The plain form of a variant `V` with a payload, as editors show it. Write `Plain<V>`.
 *
 * @example
 * const log: PlainVariant<EnumType<Job, "Log">> = { _variant: "Log", _data: "x" };
 */
export interface PlainVariant<V extends Live> extends PlainUnit<V> {
  readonly _data: Plain<V["_data"]>;
}

/**
 * The plain form of a variant `V` with several arguments, as editors show it. Write `Plain<V>`.
 *
 * @example
 * const span: PlainTuple<EnumType<Job, "Span">> = { _variant: "Span", _data: [1, 4], _arity: 2 };
 */
export interface PlainTuple<V extends Live> extends PlainVariant<V> {
  readonly _arity: number;
}

type PlainSchema<S> = { [K in keyof S]: PlainEach<Args<S[K]>> };
