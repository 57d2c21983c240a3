// The shape that the signatures of all matches share. `R` is the type that the caller declares, `A`
// the arms as they are written, and `K` their keys. ./outcome.ts has what they return. The type
// parameters from `E` to `Wait` stand where earlier releases had them: see `Declared`. `Wait` is
// unknown in the declaration and known in every call, even where `A` is the caller's type parameter.
import type { IsGeneric, IsNever, Known } from "./generic.js";

/**
 * Always `Arms`. The branch that is never taken infers `A` and `Bound`. TypeScript first passes over
 * the arms whose parameters need a type. `Early` is there to infer from the others meanwhile.
 */
type Probing<Arms, A, Bound, Wait, Early> = [Wait] extends [unknown]
  ? Uninferred<Arms, Wait>
  : (Uninferred<Arms, Wait> & A) | Early | Bounding<Bound, Wait>;

/** Infers a copy of the arms' members, which for a type parameter are those of its constraint. */
type Bounding<Bound, Wait> = { [P in keyof Bound]: Bound[P] } & Sealed<never, Wait>;

/**
 * The arms that count: an object may have members besides `Names`. Nothing can be asked of arms
 * whose type is a type parameter, so its constraint `Bound` speaks for them.
 */
export type Counted<A, Bound, Names, Wait> = Sealed<
  IsGeneric<A, Wait> extends true
    ? Ruling<FunctionsIn<Only<Bound, Known<Names, Wait>>>>
    : Only<A, Known<Names, Wait>>,
  Wait
>;

type Only<A, Names> = unknown extends Names
  ? A
  : A extends Ruling<unknown>
    ? A
    : keyof A extends Names | "_"
      ? A
      : { [P in keyof A as Spelt<P> extends Spelt<Names> | "_" ? P : never]: A[P] };
type Spelt<Key> = Key extends number ? `${Key}` : Key;

/** Stands in for arms that cannot be read. They must return what `Functions` do. */
export interface Ruling<Functions> {
  "~all": Functions;
}

/** Unlike `NoInfer`, this leaves no trace once `Wait` is known. */
type Uninferred<T, Wait> = [T][[Wait] extends [unknown] ? 0 : never];

/** Infers the keys `K` as well. In the first pass, `A` holds only the guards. */
export type Inferring<
  Arms,
  A,
  K extends PropertyKey,
  Bound = unknown,
  Wait = A,
  Hints = never,
> = Probing<
  // Sealed, or TypeScript would work out each arm once more, before it knows the subject.
  Sealed<Arms, Wait>,
  A,
  Bound,
  Wait,
  | { [P in keyof A]: [guard: A[P], arm: unknown] }
  | { [P in K]: [guard: unknown, arm: unknown] }
  | Hints
>;

/**
 * What an arm may return. A declared type only guides it, as it may come from an `as` or a `??`.
 * Where `R` is given as a type argument, `A` is not inferred, and `R` is the rule.
 */
export type Guided<R, A> = [A] extends [never]
  ? R
  : [A] extends [Ruling<infer Functions>]
    ? ResultOf<Functions, false>
    : R | NonNullable<unknown> | null | undefined;

export type FunctionsIn<A> = A extends unknown ? WithoutGuard<A[keyof A]> : never;
type WithoutGuard<Arm> = Arm extends readonly [unknown, infer Guarded]
  ? Guarded
  : Exclude<Arm, undefined>;

/** `infer` over a whole union leaves out each result that is a subtype of another. */
export type ResultOf<Functions, IsAwaited> = 0 extends 1 & Functions
  ? Functions
  : IsAwaited extends true
    ? [Functions] extends [(...args: never) => infer Result | PromiseLike<infer Result>]
      ? Result
      : unknown
    : [Functions] extends [(...args: never) => infer Result]
      ? Result
      : unknown;

/** For an arm whose type is a type parameter: only member by member does its constraint count. */
export type ResultOfEach<Functions, IsAwaited> = Functions extends unknown
  ? ResultOf<Functions, IsAwaited>
  : never;

/** For `match`, whose arms must agree unless a type is declared. */
export type Agreeing<Arms, R, A, Bound, Names, Wait, IsAwaited = false> = Probing<
  Sealed<Disagree<R, Counted<A, Bound, Names, Wait>, IsAwaited>, Wait> extends true
    ? Sealed<Advice, Wait>
    : Arms,
  A,
  Bound,
  Wait,
  Uninferred<Arms, Wait> & { [P in keyof A]: unknown }
>;

type Advice =
  "The arms return different types. Name their union: as the type of the variable or function that takes the result, or as in value.match<A | B>(…)";

/** Where a type parameter leaves it open, they agree: the result is their union anyway. */
type Disagree<R, A, IsAwaited> = [A] extends [never]
  ? false
  : IsGeneric<Verdicts<R, FunctionsIn<A>, IsAwaited>, A> extends true
    ? false
    : [Verdicts<R, FunctionsIn<A>, IsAwaited>] extends [false]
      ? IsNever<FunctionsIn<A>> extends true
        ? false
        : true
      : false;

/** For each arm, whether its result can stand for those of all. */
type Verdicts<R, Arm, IsAwaited, All = ResultOf<Arm, IsAwaited>> = unknown extends R
  ? unknown extends All
    ? true
    : Arm extends unknown
      ? StandsFor<ResultOf<Arm, IsAwaited>, All>
      : never
  : true;

type StandsFor<One, All> = [All] extends [One]
  ? true
  : // biome-ignore lint/suspicious/noConfusingVoidType: any function can stand in for a void one
    [void] extends [One]
    ? true
    : [Gist<All>] extends [Gist<One>]
      ? true
      : false;

/** A result without what may be added to any: `null`, `undefined`, `Err` and `None`. */
type Gist<T> = T extends null | undefined | { "~err": unknown } | { "~none": true }
  ? never
  : T extends string | number | boolean | bigint
    ? ReturnType<T["valueOf"]>
    : T extends Promise<infer Later>
      ? Promise<Gist<Later>>
      : T;

/**
 * Always `T`, but it passes for `never` until `Wait` is known. So the signatures in two copies of
 * these declarations fit each other, though TypeScript cannot compare what is inside.
 */
// biome-ignore lint/suspicious/noExplicitAny: as an index it picks both, and a constraint ignores it
export type Sealed<T, Wait> = [T, never][[Wait] extends [unknown] ? any : 1];

/**
 * Always `T`, but it passes for `any` until `Wait` is known. So the method of an installed release
 * and ours fit each other, though TypeScript cannot compare their results.
 */
export type Compatible<T, Wait> = (T & Sealed<unknown, Wait>) | AnyUntil<Wait>;
// biome-ignore lint/suspicious/noExplicitAny: it must fit in both directions
type AnyUntil<Wait> = { 0: any }[[Wait] extends [unknown] ? never : 0];
