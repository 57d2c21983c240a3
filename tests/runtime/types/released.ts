// Ways to call a match that earlier releases accepted.
import {
  type AnyEnum,
  type Arms,
  asyncMatch,
  type EnumType,
  Err,
  type MethodArms,
  match,
  matchPattern,
  type NamesIn,
  Ok,
  type OkValue,
  type Option,
  type OptionArms,
  type OptionValue,
  type Result,
  type ResultValue,
  type Variant,
} from "rusty-enum";
import type { EnumType as ReleasedType } from "../released/a147834/enum/types/enum.js";
import { typeOf } from "./expect.js";

interface Job {
  Idle: null;
  Run: { pid: number };
  Log: string;
}
type Count = ResultValue<number, string>;
declare const job: EnumType<Job>;
declare const count: Count;
declare const option: OptionValue<number>;

// Arms whose type is a type parameter
export function bounded<A extends Arms<Job, number>>(arms: A) {
  typeOf(job.match(arms)).is<number>();
  typeOf(match(job, arms)).is<number>();
  typeOf(asyncMatch(job, arms)).is<Promise<number>>();
  typeOf(job.match({ ...arms, Idle: () => 1 })).is<number>();
}
export function outcomes<
  A extends Arms<Result<number, string>, Count>,
  B extends Arms<Option<number>, Promise<number>>,
>(ofResult: A, ofOption: B) {
  typeOf(count.match(ofResult)).is<Count>();
  typeOf(match(count, ofResult)).is<Count>();
  typeOf(option.match(ofOption)).is<Promise<number>>();
  typeOf(asyncMatch(option, ofOption)).is<Promise<number>>();
}
export function patterns<A extends { "Ok(n)": (n: number) => number; _: () => number }>(arms: A) {
  typeOf(matchPattern(count, arms)).is<number>();
}
export const anyResult = <R, A extends Arms<Job, R>>(arms: A): R[] => [
  job.match(arms),
  match(job, arms),
];
export const anySchema = <S, R>(value: Variant<S, keyof S>, arms: MethodArms<S, R>): R =>
  value.match(arms);
export const anyValue = <V extends AnyEnum>(value: V): number => match(value, { _: () => 0 });
export function unfit<
  A extends { Idle: () => number },
  B extends { Log: (n: number) => 0; _: () => 0 },
>(few: A, wrong: B) {
  // @ts-expect-error arms are missing
  job.match(few);
  // @ts-expect-error the payload is a string
  match(job, wrong);
}

// The exported types of arms
export const armOf = <S, R>(arms: Arms<S, R>, name: NamesIn<S>): unknown => arms[name];
export const viaHalf = <T, R>(value: OptionValue<T>, arms: OptionArms<"Some", T, R>): R =>
  value.match(arms);

// Members that are no arms
export class Visitor {
  depth = 0;
  Idle = () => 0;
  Run = () => 1;
  Log = (text: string) => text.length;
  label = () => "visitor";
  visit(): void {
    typeOf(job.match(this)).is<number>();
  }
}
typeOf(job.match(new Visitor())).is<number>();
typeOf(match(job, new Visitor())).is<number>();
const named = { Ok: () => 1, Err: () => 0, name: "count" };
typeOf(count.match(named)).is<number>();

// Arms that are generic, or that a generic call makes
declare function once<P extends unknown[], R>(fn: (...args: P) => R): (...args: P) => R;
typeOf(match(job, { Log: Err, _: () => Ok(1) })).is<Count>();
typeOf(job.match({ Log: once((text) => text.length), _: () => 0 })).is<number>();
typeOf(match(job, { Log: once((text) => text.length), _: () => 0 })).is<number>();
typeOf(matchPattern(job, { "Log(text)": once((text) => text.length), _: () => 0 })).is<number>();

// Every type argument
typeOf(job.match<number, Error>({ _: () => 0 })).is<number>();
typeOf(
  job.match<OkValue<number>, string, true>({ Idle: () => Ok(1), _: () => Err("") }),
).is<Count>();
typeOf(count.match<number, never, false, never, never, false, never>({ _: () => 0 })).is<number>();
typeOf(option.match<number, string>({ _: () => 0 })).is<number>();
typeOf(match<Job, number, typeof job, never, false>(job, { _: () => 0 })).is<number>();
typeOf(asyncMatch<Job, number, typeof job, never, false>(job, { _: async () => 0 })).is<
  Promise<number>
>();
typeOf(
  matchPattern<Count, "Ok(n)" | "_", number, never, false>(count, {
    "Ok(n)": (n) => n,
    _: () => 0,
  }),
).is<number>();
// @ts-expect-error the error is not the named one
job.match<OkValue<number>, string, true>({ _: () => Err(0) });

// The method apart from its value, and on other receivers
const fallback: Parameters<typeof job.match>[0] = { _: () => 0 };
job.match(fallback);
job.match.call(job, { _: () => 0 });
declare const matchable: Pick<EnumType<Job>, "match">;
typeOf(matchable.match({ Log: (text) => text, _: () => "" })).is<string>();
declare const either: EnumType<Job> | Count;
typeOf(either.match({ _: () => 0 })).is<number>();
export const unreachable = (value: never) => match(value, { _: () => 0 });

// A value that an installed release has typed
declare const released: ReleasedType<Job>;
export const upgraded: EnumType<Job> = released;
export const downgraded: ReleasedType<Job> = job;
// @ts-expect-error payloads still count
export const mistaken: EnumType<{ Idle: null; Run: { pid: string }; Log: string }> = released;
