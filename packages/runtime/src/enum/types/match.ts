import type { Args, Data } from "./payload.js";
import type { ErrValue } from "./result.js";

/**
 * The arms of a match on schema `S` that returns `R`: one for each variant, or some and `_`.
 *
 * @example
 * const label: Arms<Job, string> = { Log: (text) => text, _: () => "busy" };
 */
export type Arms<S, R> = DefaultArm<S, R> | EveryArm<S, R>;

// An error is explained by the last member of that union, and must name the missing variant
// rather than `_`. Both are intersections, and in alphabetical order, so that all versions of
// TypeScript sort them alike. `& PropertyKey` keeps the two halves of a Result in one mapping.
type DefaultArm<S, R> = { [K in keyof S & PropertyKey]?: Arm<S[K], R> } & { _: () => R };
type EveryArm<S, R> = Exhaustive<S, R> & { _?: () => R };
type Exhaustive<S, R> = { [K in keyof S & PropertyKey]: Arm<S[K], R> };
type Arm<Payload, R> = (...args: Args<Payload>) => R;

/** Without a rest parameter, which TypeScript 5.4 misreads when it joins two halves' arms. */
export type UnaryArm<T, R> = (payload: T) => R;

/**
 * A value of any enum, or its plain form.
 *
 * @example
 * const nameOf = (value: AnyEnum) => value._variant;
 */
export interface AnyEnum {
  readonly _variant: string;
  readonly _data?: unknown;
}

/** Carries the schema for inference. No such property exists at run time. */
export declare class OfSchema<S> {
  readonly "~schema"?: S;
}

/** A union written by hand carries no schema, so its members spell one out. */
type SchemaOf<V extends AnyEnum> = 0 extends 1 & V
  ? Record<string, V[]>
  : "~schema" extends keyof V
    ? Exclude<V["~schema"], undefined>
    : { [M in V as M["_variant"]]: "_data" extends keyof M ? [M["_data"]] : null };

// `Ok(1)` and `Err("x")` have no common supertype, so arms that return both would count as
// different types. The Err half is therefore inferred apart from `R`, and `Seen` says whether any
// arm had one. The index in `ErrOut` keeps an expected type whole for `R`. Without
// `NoInfer`, an arm's own conditional type, such as `Awaited<T>`, would be matched against ours.
export type ErrArm<E, Seen> = { readonly "~err": [E, Seen] } & NoInfer<
  Seen extends true ? unknown : never
>;
export type ErrOut<E, Seen> = [ErrValue<E>, never][Seen extends true ? 0 : 1];

/** The first branch is there for inference, which cannot read `R` from arms mapped over `V`. */
type ArmsFor<V extends AnyEnum, R> = [V] extends [never]
  ? Record<string, (...args: never) => R>
  : Arms<SchemaOf<V>, R>;

/** A class, because a spread drops a class's methods: `{ ...job }` must not pass for a value. */
export declare class Matchable<S> extends OfSchema<S> {
  /**
   * Runs the arm for this variant with the constructor's arguments, or else `_` with none.
   *
   * @example
   * job.match<number | string>({ Run: ({ pid }) => pid, _: () => "stopped" });
   */
  match<R, E = never, Seen = false>(arms: Arms<S, R | ErrArm<E, Seen>>): R | ErrOut<E, Seen>;
}

// `S` is there to be named, as in `match<Job, string>(…)`. Inference goes through `V`, which can
// be a union of several schemas.
export type Match = <S, R, V extends AnyEnum = AnyEnum & OfSchema<S>, E = never, Seen = false>(
  value: V,
  arms: ArmsFor<V, R | ErrArm<E, Seen>>,
) => R | ErrOut<E, Seen>;

export type AsyncMatch = <S, R, V extends AnyEnum = AnyEnum & OfSchema<S>, E = never, Seen = false>(
  value: V | PromiseLike<V>,
  arms: ArmsFor<V, R | ErrArm<E, Seen> | PromiseLike<R | ErrArm<E, Seen>>>,
) => Promise<R | ErrOut<E, Seen>>;

export type IfLet = <V extends AnyEnum, K extends keyof SchemaOf<V> & string, R>(
  value: V,
  variant: K,
  fn: (data: 0 extends 1 & V ? V : Data<SchemaOf<V>[K]>) => R,
) => R | null;
