// Each export is inferred, so emitting its declaration fails unless the package can name its parts.
import * as runtime from "rusty-enum";
import { type EnumType, type Plain, type ResultValue, revive, toPlain } from "rusty-enum";
import type { Job } from "./enums.js";

export const everything = { ...runtime };
export const resultFunctions = { ...runtime.Result };
export const optionFunctions = { ...runtime.Option };

declare const count: ResultValue<number, "count">;
export function* step() {
  return (yield* count) + (yield* runtime.Some(1));
}
export const unwrapped = <R extends typeof count>(result: R) =>
  [result.unwrap(), result.unwrapErr(), result.ok()] as const;
export const inside = <O extends runtime.OptionValue<unknown>>(option: O) => option.unwrap();
export const continued = <Next extends typeof count>(next: Next) => count.andThen(() => next);

export interface Folder {
  job: EnumType<Job>;
  folders: Folder[];
}
export const load = (plain: Plain<EnumType<Job>>) => revive(plain);
export const send = (folder: Folder) => toPlain(folder);
export const receive = (folder: Plain<Folder>) => revive(folder);
export const sendAnything = <T>(input: T) => revive(toPlain(input));
export const narrowed = (jobs: EnumType<Job>[]) => jobs.map((job) => (job.isRun() ? job : null));

declare const job: EnumType<Job>;
declare const size: runtime.OptionValue<number>;
declare const chain: runtime.AsyncResult<number, string>;
declare function each<T>(value: T): T[Exclude<keyof T, symbol>];
export const guard = job.isLog;
export const members = [
  each(job),
  each(count),
  each(size),
  each(chain),
  each(toPlain(job)),
] as const;
export const spread = [{ ...job }, { ...count }, { ...size }] as const;
export const factories = [runtime.Enum<Job>(), runtime.Enum<runtime.Result<1, 2>>()] as const;
export const constructors = <S extends runtime.Schema>(key: keyof S) => runtime.Enum<S>()[key];
export const payloadOf = <S>(value: EnumType<S>) => value._data;
