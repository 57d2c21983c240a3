import type { ArgsIn, MatchArms, MethodArms, NamesIn, RestArm } from "./arms.js";
import type { Returned } from "./outcome.js";
import type { DataOfArgs } from "./payload.js";
import type { OfSchema } from "./schema.js";
import type { Agreeing, Guided, Sealed } from "./signature.js";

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

/** The first branch is never taken. It gives the payload's type to a generic arm such as `Err`. */
export type ArmsFor<V extends AnyEnum, R, A> = V[] extends never[]
  ? { [K in "Ok" | "Err" | "Some"]?: RestArm<ArgsIn<SchemaOf<V>, K>, R> }
  : Sealed<MatchArms<SchemaOf<V>, R, V["_variant"], A>, A>;

/** A class, because a spread drops a class's methods: `{ ...job }` must not pass for a value. */
export declare class Matchable<S> extends OfSchema<S> {
  /**
   * Runs the arm for this variant with the constructor's arguments, or else `_` with none.
   *
   * @example
   * job.match<number | string>({ Run: ({ pid }) => pid, _: () => "stopped" });
   */
  match<R = unknown, Left extends string = string, A = never>(
    this: { readonly _variant: Left },
    arms: Agreeing<MethodArms<S, Guided<R, A>, Left, A>, R, A>,
  ): Returned<R, A>;
  /** As in `Span(1, 4)`. */
  toString(): string;
}

// `S` is there to be named, as in `match<Job, string>(…)`. Inference goes through `V`, which can
// be a union of several schemas.
export type Match = <S, R = unknown, V extends AnyEnum = AnyEnum & OfSchema<S>, A = never>(
  value: V,
  arms: Agreeing<ArmsFor<V, Guided<R, A>, A>, R, A>,
) => Returned<R, A>;

export type AsyncMatch = <S, R = unknown, V extends AnyEnum = AnyEnum & OfSchema<S>, A = never>(
  value: V | PromiseLike<V>,
  arms: Agreeing<ArmsFor<V, Guided<R | PromiseLike<R>, A>, A>, R, A, true>,
) => Promise<Returned<R, A, true>>;

export type IfLet = <V extends AnyEnum, K extends NamesIn<SchemaOf<V>> & string, R>(
  value: V,
  variant: K,
  fn: (data: 0 extends 1 & V ? V : DataOfArgs<ArgsIn<SchemaOf<V>, K>>) => R,
) => R | null;
