import type { ArgsIn, MatchArms, MethodArms, NamesIn, RestArm } from "./arms.js";
import type { Declared, Returned } from "./outcome.js";
import type { DataOfArgs } from "./payload.js";
import type { OfSchema } from "./schema.js";
import type { Agreeing, Compatible, Counted, Guided, Sealed } from "./signature.js";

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

/** A union written by hand carries no schema, so its members spell one out. */
type SchemaOf<V extends AnyEnum> = 0 extends 1 & V ? Record<string, V[]> : SchemaOfEach<V>;
// By inference, because `keyof V` would work out the name of every guard for every member.
type SchemaOfEach<V extends AnyEnum> = V extends {
  readonly _variant: string;
  readonly "~schema"?: infer S;
}
  ? unknown extends S
    ? Record<V["_variant"], "_data" extends keyof V ? [V["_data"]] : null>
    : Exclude<S, undefined>
  : never;

/**
 * The first branch is never taken. It gives the payload's type to a generic arm such as `Err`, and
 * lets a value whose type is a type parameter take `_`.
 */
export type ArmsFor<V extends AnyEnum, R, A> = V[] extends never[]
  ? { [K in NamesIn<SchemaOf<V>>]?: RestArm<ArgsIn<SchemaOf<V>, K>, R> } | Sealed<{ _: () => R }, A>
  : Sealed<MatchArms<SchemaOf<V>, R, V["_variant"], A>, A>;

// TypeScript works out a parameter's type anew for each arm. The test in these three always passes:
// it is there because a conditional over bare type parameters is found in a cache.
export type MethodArgument<S, R, Left, A, Bound, Wait> = [Wait] extends [unknown]
  ? Agreeing<
      MethodArms<
        S,
        Sealed<Guided<R, Counted<A, Bound, NamesIn<S>, Wait>>, Wait>,
        Left,
        Counted<A, Bound, unknown, Wait>
      >,
      R,
      A,
      Bound,
      NamesIn<S>,
      Wait
    >
  : never;

export type MatchArgument<V extends AnyEnum, R, A, Bound, Wait> = [Wait] extends [unknown]
  ? Agreeing<
      ArmsFor<
        V,
        Guided<R, Counted<A, Bound, NamesIn<SchemaOf<V>>, Wait>>,
        Counted<A, Bound, unknown, Wait>
      >,
      R,
      A,
      Bound,
      NamesIn<SchemaOf<V>>,
      Wait
    >
  : never;

export type AsyncArgument<V extends AnyEnum, R, A, Bound, Wait> = [Wait] extends [unknown]
  ? Agreeing<
      ArmsFor<
        V,
        Guided<R | PromiseLike<R>, Counted<A, Bound, NamesIn<SchemaOf<V>>, Wait>>,
        Counted<A, Bound, unknown, Wait>
      >,
      R,
      A,
      Bound,
      NamesIn<SchemaOf<V>>,
      Wait,
      true
    >
  : never;

/** A class, because a spread drops a class's methods: `{ ...job }` must not pass for a value. */
export declare class Matchable<S> extends OfSchema<S> {
  /**
   * Runs the arm for this variant with the constructor's arguments, or else `_` with none.
   *
   * @example
   * job.match<number | string>({ Run: ({ pid }) => pid, _: () => "stopped" });
   */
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
    Left extends string = string,
  >(
    this: { readonly _variant: Left } | object,
    arms: MethodArgument<S, R, Left, A, Bound, Wait>,
  ): Compatible<Returned<R, Counted<A, Bound, NamesIn<S>, Wait>>, Wait>;
  /** As in `Span(1, 4)`. */
  toString(): string;
}

// `S` is there to be named, as in `match<Job, string>(…)`. Inference goes through `V`, which can
// be a union of several schemas.
export type Match = <
  S,
  R = unknown,
  V extends AnyEnum = AnyEnum & OfSchema<S>,
  E = never,
  Seen = false,
  Later = never,
  LaterE = never,
  LaterSeen = false,
  Wait = never,
  A = Declared<R, E, Seen, Later, LaterE, LaterSeen>,
  Bound = unknown,
>(
  value: V,
  arms: MatchArgument<V, R, A, Bound, Wait>,
) => Returned<R, Counted<A, Bound, NamesIn<SchemaOf<V>>, Wait>>;

export type AsyncMatch = <
  S,
  R = unknown,
  V extends AnyEnum = AnyEnum & OfSchema<S>,
  E = never,
  Seen = false,
  Wait = never,
  A = Declared<R, E, Seen>,
  Bound = unknown,
>(
  value: V | PromiseLike<V>,
  arms: AsyncArgument<V, R, A, Bound, Wait>,
) => Promise<Returned<R, Counted<A, Bound, NamesIn<SchemaOf<V>>, Wait>, true>>;

export type IfLet = <V extends AnyEnum, K extends NamesIn<SchemaOf<V>> & string, R>(
  value: V,
  variant: K,
  fn: (data: 0 extends 1 & V ? V : DataOfArgs<ArgsIn<SchemaOf<V>, K>>) => R,
) => R | null;
