import type { ArgsIn, Arms, MethodArms, NamesIn, RestArm } from "./arms.js";
import type { AsyncArm, ErrArm, ErrOut, Joined, Probed } from "./outcome.js";
import type { DataOfArgs } from "./payload.js";
import type { OfSchema } from "./schema.js";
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
type SchemaOfEach<V extends AnyEnum> = V extends unknown ? "~schema" extends keyof V ? Exclude<V["~schema"], undefined> : Record<V["_variant"], "_data" extends keyof V ? [V["_data"]] : null> : never;
/**
 * The first branch is there for inference, which cannot read `R` from arms mapped over `V`, and in
 * TypeScript 5.4 cannot pass a payload's type through them to an arm such as `Err`.
 */
type ArmsFor<V extends AnyEnum, R, Names extends never> = V[] extends never[] ? Record<Names, (...args: never) => R> | {
    [K in "Ok" | "Err" | "Some"]: RestArm<ArgsIn<SchemaOf<V>, K>, R>;
} : Arms<SchemaOf<V>, R>;
/** A class, because a spread drops a class's methods: `{ ...job }` must not pass for a value. */
export declare class Matchable<S> extends OfSchema<S> {
    /**
     * Runs the arm for this variant with the constructor's arguments, or else `_` with none.
     *
     * @example
     * job.match<number | string>({ Run: ({ pid }) => pid, _: () => "stopped" });
     */
    match<R, E = never, Seen = false, Later = never, LaterE = never, LaterSeen = false, Names extends never = never>(arms: Probed<MethodArms<S, R | ErrArm<E, Seen> | AsyncArm<R, Later, LaterE, LaterSeen>>, Names, Later, LaterE, LaterSeen>): Joined<R, Later, LaterE, LaterSeen> | ErrOut<E, Seen>;
}
export type Match = <S, R, V extends AnyEnum = AnyEnum & OfSchema<S>, E = never, Seen = false, Later = never, LaterE = never, LaterSeen = false, Names extends never = never>(value: V, arms: Probed<ArmsFor<V, R | ErrArm<E, Seen> | AsyncArm<R, Later, LaterE, LaterSeen>, Names>, Names, Later, LaterE, LaterSeen>) => Joined<R, Later, LaterE, LaterSeen> | ErrOut<E, Seen>;
export type AsyncMatch = <S, R, V extends AnyEnum = AnyEnum & OfSchema<S>, E = never, Seen = false, Names extends never = never>(value: V | PromiseLike<V>, arms: ArmsFor<V, R | ErrArm<E, Seen> | PromiseLike<R | ErrArm<E, Seen>>, Names>) => Promise<R | ErrOut<E, Seen>>;
export type IfLet = <V extends AnyEnum, K extends NamesIn<SchemaOf<V>> & string, R>(value: V, variant: K, fn: (data: 0 extends 1 & V ? V : DataOfArgs<ArgsIn<SchemaOf<V>, K>>) => R) => R | null;
export {};
