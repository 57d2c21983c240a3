// The signatures of earlier releases were made of these, so declaration files that were emitted
// against those releases may name them.
import type { ErrValue } from "./outcome.js";
import type { AnyResult } from "./outcome-parts.js";
import type { Ruling, Sealed } from "./signature.js";

/**
 * The arms of a match that is given its type arguments. Those releases took the result in parts:
 * `E` is an error beside `R` if `Seen`, and the three after it say the same inside a promise.
 */
export type Declared<R, E, Seen, Later = never, LaterE = never, LaterSeen = false> = true extends
  | Seen
  | LaterSeen
  ? Ruling<() => Joined<R, Later, LaterE, LaterSeen> | ErrOut<E, Seen>>
  : never;

/**
 * Always `T`, but it passes for `any` until `Wait` is known. So the method of an installed release
 * and ours fit each other, though TypeScript cannot compare their results.
 */
export type Compatible<T, Wait> = (T & Sealed<unknown, Wait>) | AnyUntil<Wait>;
// biome-ignore lint/suspicious/noExplicitAny: it must fit in both directions
type AnyUntil<Wait> = { 0: any }[[Wait] extends [unknown] ? never : 0];

export type ErrArm<E, Seen> = ErrSide<E, Seen> & NoInfer<Seen extends true ? unknown : never>;
export type ErrOut<E, Seen> = [ErrValue<E>, never][Seen extends true ? 0 : 1];

export interface ErrSide<E, Seen> {
  readonly "~err": [E, Seen];
}

export type Probed<Arms, Names extends never, Later, LaterE, LaterSeen> = [LaterSeen] extends [
  unknown,
]
  ? Arms
  : Arms & Record<Names, (...args: never) => Promise<Later | ErrArm<LaterE, LaterSeen>>>;

export type Joined<R, Later, LaterE, LaterSeen, Otherwise = R> = [LaterSeen] extends [true]
  ? [R, Promise<Awaited<R>>, Later] extends [Promise<Later | ErrSide<LaterE, true>>, R, AnyResult]
    ? Promise<Later | ErrValue<LaterE>>
    : Otherwise
  : Otherwise;

export type AsyncArm<R, Later, LaterE, LaterSeen> = {
  readonly "~later"?: [Later, LaterE, LaterSeen];
} & NoInfer<Joined<R, Later, LaterE, LaterSeen, never>>;
