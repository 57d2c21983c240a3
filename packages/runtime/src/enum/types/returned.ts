// The shape that the signatures of all matches share. `R` is the type that the caller declares, `A`
// the arms as they are written, and `K` their keys.
import type { IsGeneric } from "./generic.js";
import type { ErrValue, OkValue, SomeValue } from "./outcome.js";

/**
 * Always `Arms`. The branch that is never taken infers `A` and `K`. Its mapped types do so even
 * before TypeScript looks at the arms whose parameters need a type, when `A` holds only guards.
 */
export type Inferring<Arms, A, K extends PropertyKey> = [A, K] extends [unknown, unknown]
  ? [Arms][[K] extends [unknown] ? 0 : never]
  :
      | (A & object)
      | { [P in keyof A]: [guard: A[P], arm: unknown] }
      | { [P in K]: [guard: unknown, arm: unknown] };

/**
 * What an arm may return. A declared type only guides it, as it may come from an `as` or a `??`.
 * Where `R` is given as a type argument, `A` is not inferred, and `R` is the rule.
 */
export type Guided<R, A> = [A] extends [never] ? R : R | NonNullable<unknown> | null | undefined;

/** The union of the arms' results. */
export type Returned<R, A> = [A] extends [never] ? R : Merged<ResultOf<FunctionsIn<A>>, A>;

type FunctionsIn<A> = A extends unknown ? WithoutGuard<A[keyof A]> : never;
type WithoutGuard<Arm> = Arm extends readonly [unknown, infer Guarded]
  ? Guarded
  : Exclude<Arm, undefined>;

/** `infer` over a whole union leaves out each result that is a subtype of another. */
type ResultOf<Functions> = 0 extends 1 & Functions
  ? Functions
  : [Functions] extends [(...args: never) => infer Result]
    ? Result
    : unknown;

/** Several promises become one, as do several of `Ok`, of `Err` or of `Some`. */
type Merged<T, Wait> =
  IsGeneric<T, Wait> extends true
    ? T
    : [T] extends [never]
      ? never
      : [T, keyof T] extends [Promise<infer Later>, keyof Promise<unknown>]
        ? Promise<IsGeneric<Later, Wait> extends true ? Later : MergedHalves<Later>>
        : MergedHalves<T>;

type MergedHalves<T> =
  | Exclude<T, { "~ok": true } | { "~err": unknown } | { "~some": true }>
  | MergedHalf<Extract<T, { "~ok": true }>>
  | MergedHalf<Extract<T, { "~err": unknown }>>
  | MergedHalf<Extract<T, { "~some": true }>>;

type MergedHalf<Halves> = [Halves] extends [never]
  ? never
  : [Halves] extends [{ readonly _variant: infer Name; readonly _data: infer Data }]
    ? { Ok: OkValue<Data>; Err: ErrValue<Data>; Some: SomeValue<Data> }[Name &
        ("Ok" | "Err" | "Some")]
    : Halves;
