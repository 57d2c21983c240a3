/**
 * Whether `T` is, or has as a member, a type parameter of the caller's. A test of such a type stays
 * unresolved. This one always passes, and infers the answer on its way. `Wait` is any other type
 * that is not known yet, which keeps the test from being resolved where it is declared.
 */
export type IsGeneric<T, Wait> = Probe<T, [Wait] extends [unknown] ? 0 : never>;

type Probe<T, Wait> = [Wait, [Settled<T>]] extends [
  unknown,
  [{ isSettled: infer Answer }] | [unknown],
]
  ? unknown extends Answer
    ? true
    : false
  : never;

type Settled<T> = [T] extends [unknown] ? { isSettled: true } : never;

/** `T`, or `unknown` where nothing can be asked of it. */
export type Known<T, Wait> = IsGeneric<T, Wait> extends true ? unknown : T;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/**
 * Any one member of a union. The first test also accepts anything, since only its inference is
 * wanted, and to carry it out would compare every member with every other.
 */
export type OneOf<T> = (T extends unknown ? (each: () => T) => void : never) extends
  | ((all: infer Overloads) => void)
  | NonNullable<unknown>
  | null
  | undefined
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

export type Lookup<Table, Key> = Key extends Keys<Table> ? Table[Key] : never;

/** A conditional type is cached, whereas a bare `keyof` would rename every key again. */
export type Keys<Table> = Table extends unknown ? keyof Table : never;

/** True for `string`, a template and the like, which have more values than any list of keys. */
export type IsWide<Key> = Key extends PropertyKey
  ? Record<never, 0> extends Record<Key, 0>
    ? Key extends keyof typeof Object.prototype
      ? false
      : true
    : false
  : never;

export type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T;

/** Written in place, around another alias, this test would stay unresolved in generic code. */
export type IsNever<T> = [T] extends [never] ? true : false;
