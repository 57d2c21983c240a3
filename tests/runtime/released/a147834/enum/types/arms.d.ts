import type { Args } from "./payload.js";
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
export type MethodArms<S, R> = DefaultArm<S, R, "method"> | EveryArm<S, R, "method">;
type DefaultArm<S, R, Of = "function"> = {
    [K in NamesIn<S>]?: Arm<ArgsIn<S, K>, R, Of>;
} & {
    _: () => R;
};
type EveryArm<S, R, Of = "function"> = Exhaustive<S, R, Of> & {
    _?: () => R;
};
type Exhaustive<S, R, Of> = {
    [K in NamesIn<S>]: Arm<ArgsIn<S, K>, R, Of>;
};
type Arm<A extends readonly unknown[], R, Of> = Of extends "method" ? [A] extends [readonly [unknown]] ? UnaryArm<A[0], R> : RestArm<A, R> : RestArm<A, R>;
export type RestArm<A extends readonly unknown[], R> = (...args: A) => R;
type UnaryArm<T, R> = (payload: T) => R;
/**
 * Each half of a Result asks for both arms, and TypeScript joins the two. The other half's arm
 * stays unresolved until the last moment, because a generic function such as `Err` keeps its types
 * only where one signature is expected.
 */
type HalfArm<Half, Name, T, R> = Half extends Name ? UnaryArm<T, R> : [R] extends [unknown] ? UnaryArm<T, R> : unknown;
export type ResultArms<Half, T, E, R> = {
    Ok?: HalfArm<Half, "Ok", T, R>;
    Err?: HalfArm<Half, "Err", E, R>;
    _: () => R;
} | {
    Ok: HalfArm<Half, "Ok", T, R>;
    Err: HalfArm<Half, "Err", E, R>;
};
export type OptionArms<Half, T, R> = {
    Some?: HalfArm<Half, "Some", T, R>;
    None?: () => R;
    _: () => R;
} | {
    Some: HalfArm<Half, "Some", T, R>;
    None: () => R;
};
export {};
