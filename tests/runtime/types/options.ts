import {
  Enum,
  type EnumType,
  intoOptionPromise,
  match,
  None,
  Ok,
  Option,
  type OptionPromise,
  type Result,
  Some,
} from "rusty-enum";
import { job } from "./enums.js";
import { type Exactly, invariant, typeOf } from "./expect.js";

type Opt<T> = EnumType<Option<T>>;
type Res<T, E> = EnumType<Result<T, E>>;
declare const flag: boolean;
declare const count: Opt<number>;
declare const name: Opt<string>;
declare const parsed: Res<number, "parse">;

// Constructors
typeOf(Enum<Option<number>>().None()).is<Opt<number>>();
typeOf([1, 2].map(Some)).is<Opt<number>[]>();
typeOf(None<string>()).is<Opt<string>>();
export const either = flag ? Some(1) : None();
typeOf(either).is<Opt<number>>();
const fromArms = job.match({ Idle: () => None(), Log: (text) => Some(text), _: () => None() });
typeOf(fromArms).is<Opt<string>>();
// @ts-expect-error a value is due
Some();
// @ts-expect-error None holds nothing
None(1);

// Narrowing and matching
export function early(option: Opt<number>): Opt<string> {
  if (option.isNone()) return option;
  typeOf(option._data).is<number>();
  return Some(String(option._data));
}
typeOf(count.match({ Some: (n) => n, None: () => 0 })).is<number>();
typeOf(match(count, { Some: (n) => n, None: () => 0 })).is<number>();
// @ts-expect-error an arm is missing
count.match({ Some: (n) => n });

// Methods
typeOf(count.map(String)).is<Opt<string>>();
typeOf(count.mapOr(null, (n) => [n])).is<number[] | null>();
typeOf(count.andThen((n) => (n ? Some([n]) : None()))).is<Opt<number[]>>();
typeOf(count.orElse(() => name)).is<Opt<number | string>>();
typeOf(count.and(name)).is<Opt<string>>();
typeOf(count.or(name)).is<Opt<number | string>>();
typeOf(count.zip(name)).is<Opt<[number, string]>>();
typeOf(count.filter((n) => n > 0)).is<Opt<number>>();
typeOf(count.or(name).filter((value): value is string => value !== 0)).is<Opt<string>>();
typeOf(count.inspect((n) => typeOf(n).is<number>())).is<Opt<number>>();
typeOf([count.unwrap(), count.expect("a count"), count.unwrapOr(0)]).is<number[]>();
typeOf(count.unwrapOrElse(() => null)).is<number | null>();
typeOf(count.okOrElse(() => new Error())).is<Res<number, Error>>();
typeOf(
  count.mapOrElse(
    () => null,
    (n) => [n],
  ),
).is<number[] | null>();
typeOf(count.isSomeAnd((n) => typeOf(n).is<number>())).is<boolean>();
typeOf(count.isNoneOr((n) => typeOf(n).is<number>())).is<boolean>();
typeOf(count.xor(name)).is<Opt<number | string>>();
typeOf(count.toNullable()).is<number | null>();
// @ts-expect-error None passes no argument
count.okOrElse((reason: string) => reason);
typeOf(count.okOr(new Error())).is<Res<number, Error>>();
typeOf(count.map(() => name).flatten()).is<Opt<string>>();
typeOf(count.map(() => parsed).transpose()).is<Res<Opt<number>, "parse">>();
// @ts-expect-error a Result is no Option
count.andThen((n) => Ok(n));
// @ts-expect-error nothing to flatten
count.flatten();
// @ts-expect-error no Result inside
count.transpose();
// @ts-expect-error Result only
count.mapErr(String);

export function generic<T, U, E>(option: Opt<T>, other: Opt<U>, result: Res<U, E>, values: T[]) {
  invariant(values.map(Some)) satisfies Exactly<Opt<T>[]>;
  invariant(option.map((value) => [value])) satisfies Exactly<Opt<T[]>>;
  invariant(option.mapOr(values, (value) => [value])) satisfies Exactly<T[]>;
  invariant(option.andThen(() => other)) satisfies Exactly<Opt<U>>;
  invariant(option.orElse(() => other)) satisfies Exactly<Opt<T | U>>;
  invariant(option.and(other)) satisfies Exactly<Opt<U>>;
  invariant(option.or(other)) satisfies Exactly<Opt<T | U>>;
  invariant(option.zip(other)) satisfies Exactly<Opt<[T, U]>>;
  invariant(option.filter(() => flag).inspect(() => {})) satisfies Exactly<Opt<T>>;
  invariant([option.unwrap(), option.expect("")]) satisfies Exactly<T[]>;
  invariant(option.unwrapOr(values)) satisfies Exactly<T | T[]>;
  invariant(option.unwrapOrElse(() => values)) satisfies Exactly<T | T[]>;
  invariant(option.okOr(values)) satisfies Exactly<Res<T, T[]>>;
  invariant(option.map(() => other).flatten()) satisfies Exactly<Opt<U>>;
  invariant(option.map(() => result).transpose()) satisfies Exactly<Res<Opt<U>, E>>;
  invariant(option.match({ Some: (value) => [value], None: () => [] })) satisfies Exactly<T[]>;
  invariant(Option.all([option, other])) satisfies Exactly<Opt<[T, U]>>;
}

// Functions
typeOf(Option.all([count, name])).is<Opt<[number, string]>>();
typeOf(Option.all(new Set([count]))).is<Opt<number[]>>();
typeOf(Option.fromNullable("" as string | null | undefined)).is<Opt<string>>();
typeOf(intoOptionPromise(Promise.resolve(Math.PI))).is<OptionPromise<number>>();
const repeated = Option.gen(function* () {
  return Some((yield* name).repeat(yield* count));
});
typeOf(repeated).is<Opt<string>>();
const awaited = Option.gen(async function* () {
  return Some(yield* await Promise.resolve(count));
});
typeOf(awaited).is<Promise<Opt<number>>>();
// @ts-expect-error a Result is no Option
Option.gen(function* () {
  return Some(yield* parsed);
});
