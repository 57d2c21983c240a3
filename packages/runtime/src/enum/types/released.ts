// The signatures of earlier releases were made of these, so declaration files that were emitted
// against those releases may name them. Nothing here uses them.
import type { ErrValue } from "./outcome.js";
import type { AnyResult } from "./outcome-parts.js";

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
