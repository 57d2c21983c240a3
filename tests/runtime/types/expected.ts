// A constructor or a function fits the place where it is put.
import {
  Err,
  type ErrOf,
  type ErrValue,
  None,
  type NoneValue,
  Ok,
  type OkOf,
  type OkValue,
  Result,
  type ResultPromise,
  type ResultValue,
  Some,
  type SomeValue,
} from "rusty-enum";
import { type Exactly, invariant, typeOf } from "./expect.js";

declare const count: ResultValue<number, "count">;
declare const name: ResultValue<string, "name">;

// One side alone
export const ok: OkValue<"a" | "b"> = Ok("a");
export const err: ErrValue<{ kind: "idle" }> = Err({ kind: "idle" });
export const some: SomeValue<number> = Some(1);
export const none: NoneValue = None();
export const done: OkValue<void> | undefined = Ok();
export const each: OkValue<number>[] = [1, 2].map((n) => Ok(n));
export const later = async (): ResultPromise<number, never, "Ok"> => Ok(1);
export const wrap = <T>(value: T): OkValue<T> => Ok(value);
export const passed = ((given: ErrValue<string>) => given.error)(Err("x"));
export const nested: ResultValue<SomeValue<number>, string> = Ok(Some(1));
// @ts-expect-error the other side
export const crossed: OkValue<number> = Err(1);
// @ts-expect-error the other side
export const empty: SomeValue<number> = None();
// @ts-expect-error payloads still count
export const mistyped: OkValue<number> = Ok("1");

// As a callback
export const checked = Promise.all([count, name]).then(Result.validate);
typeOf(checked).is<Promise<ResultValue<[number, string], ("count" | "name")[]>>>();
export const record = Promise.resolve({ count }).then(Result.allAsync);
typeOf(record).is<Promise<ResultValue<{ count: number }, "count">>>();

// `all` with its type argument written out, and in generic code
typeOf(Result.all<typeof count>(new Set([count]))).is<ResultValue<number[], "count">>();
typeOf(Result.all<[typeof count]>([count])).is<ResultValue<[number], "count">>();
typeOf(Result.all<{ count: typeof count }>({ count })).is<
  ResultValue<{ count: number }, "count">
>();
export function generic<T, E, R extends typeof count, Rs extends (typeof count)[]>(
  iterable: Iterable<ResultValue<T, E>>,
  byName: Record<string, ResultValue<T, E>>,
  results: R[],
  tuple: Rs,
) {
  invariant(Result.all(iterable)) satisfies Exactly<ResultValue<T[], E>>;
  invariant(Result.all(byName)) satisfies Exactly<ResultValue<Record<string, T>, E>>;
  Result.all(results) satisfies ResultValue<OkOf<R>[], ErrOf<R>>;
  Result.all(tuple).unwrap().length satisfies number;
}
export const combine = <Rs extends ResultValue<unknown, unknown>[]>(
  ...results: Rs
): ResultValue<{ [I in keyof Rs]: OkOf<Rs[I]> }, ErrOf<Rs[number]>> => Result.all(results);
export const combineNamed = <
  Rs extends { [K in keyof Rs]-?: ResultValue<unknown, unknown> } & object,
>(
  results: Rs,
): ResultValue<{ [K in keyof Rs]: OkOf<Rs[K]> }, ErrOf<Rs[keyof Rs]>> => Result.all(results);
export const combineAny = <Rs extends Iterable<typeof count>>(
  results: Rs,
): ResultValue<number[], "count"> => Result.all(results);
declare const untyped: any;
Result.all(untyped).unwrap()[0];
