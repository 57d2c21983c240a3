import type { Args } from "./payload.js";
import type { Sealed } from "./signature.js";

/** Every variant of every schema in `S`, where `keyof` would give only those that all share. */
export type NamesIn<S> = S extends unknown ? keyof S : never;

/** The arguments of variant `K`, from each schema in `S` that has it. */
export type ArgsIn<S, K> = S extends unknown ? (K extends keyof S ? Args<S[K]> : never) : never;

/**
 * The arms of a match on schema `S`, or on a union of schemas, that returns `R`: one for each
 * variant, or some and `_`.
 *
 * @example
 * const label: Arms<Job, string> = { Log: (text) => text, _: () => "busy" };
 */
export type Arms<S, R> = DefaultArm<S, R> | EveryArm<S, R>;

/** Only the variants `Left` need an arm. For `A`, see ./signature.ts. */
export type MatchArms<S, R, Left, A, Of = "function"> =
  | DefaultArmUnlessEmpty<S, R, A, Of>
  | Sealed<EveryArm<S, R, Of, NamesSpelt<S, Left> & PropertyKey>, A>;
export type MethodArms<S, R, Left = string, A = never> = MatchArms<S, R, Left, A, "method">;

/** Otherwise the error for `{}` would name no variant. */
type DefaultArmUnlessEmpty<S, R, A, Of> = [keyof A, A] extends [never, object]
  ? never
  : DefaultArm<S, R, Of>;

type NamesSpelt<S, Left, Name = NamesIn<S>> = string extends Left
  ? Name
  : Name extends string | number
    ? `${Name}` extends Left
      ? Name
      : never
    : never;

// An error is explained by the last member of those unions, and must name the missing variant
// rather than `_`. Both are intersections, and in alphabetical order, so that all versions of
// TypeScript sort them alike.
type DefaultArm<S, R, Of = "function"> = Optional<S, R, Of, NamesIn<S>> & { _: () => R };
type EveryArm<S, R, Of = "function", Needed extends PropertyKey = NamesIn<S>> = Exhaustive<
  S,
  R,
  Of,
  Needed
> &
  Optional<S, R, Of, Exclude<NamesIn<S>, Needed>> & { _?: () => R };
type Exhaustive<S, R, Of, Names extends PropertyKey> = { [K in Names]: Arm<ArgsIn<S, K>, R, Of> };
type Optional<S, R, Of, Names extends PropertyKey> = { [K in Names]?: Arm<ArgsIn<S, K>, R, Of> };

// For the method of a union TypeScript joins the arms that each member asks for, and 5.4 misreads
// rest parameters there.
type Arm<A extends readonly unknown[], R, Of> = Of extends "method"
  ? [A] extends [readonly [unknown]]
    ? UnaryArm<A[0], R>
    : RestArm<A, R>
  : RestArm<A, R>;
export type RestArm<A extends readonly unknown[], R> = (...args: A) => R;
type UnaryArm<T, R> = (payload: T) => R;

/**
 * Each half of a Result asks for both arms, and TypeScript joins the two. The other half's arm
 * stays unresolved until the last moment, because a generic function such as `Err` keeps its types
 * only where one signature is expected.
 */
type HalfArm<Half, Name, T, R> = Half extends Name
  ? UnaryArm<T, R>
  : [R] extends [unknown]
    ? UnaryArm<T, R>
    : unknown;

/** If `Left` names a variant, only that one needs an arm. */
export type ResultArms<Half, T, E, R, Left = unknown> =
  | { Ok?: HalfArm<Half, "Ok", T, R>; Err?: HalfArm<Half, "Err", E, R>; _: () => R }
  | (Left extends "Ok"
      ? { Ok: HalfArm<Half, "Ok", T, R>; Err?: HalfArm<Half, "Err", E, R> }
      : Left extends "Err"
        ? { Ok?: HalfArm<Half, "Ok", T, R>; Err: HalfArm<Half, "Err", E, R> }
        : { Ok: HalfArm<Half, "Ok", T, R>; Err: HalfArm<Half, "Err", E, R> });

export type OptionArms<Half, T, R, Left = unknown> =
  | { Some?: HalfArm<Half, "Some", T, R>; None?: () => R; _: () => R }
  | (Left extends "Some"
      ? { Some: HalfArm<Half, "Some", T, R>; None?: () => R }
      : Left extends "None"
        ? { Some?: HalfArm<Half, "Some", T, R>; None: () => R }
        : { Some: HalfArm<Half, "Some", T, R>; None: () => R });
