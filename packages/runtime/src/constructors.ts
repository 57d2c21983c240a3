import type { OptionValue, ResultValue } from "./types/option-result.js";
import { Value } from "./value.js";

export const Ok = <T = void, E = never>(value?: T): ResultValue<T, E> =>
  new Value("Ok", value) as never;
export const Err = <E = void, T = never>(error?: E): ResultValue<T, E> =>
  new Value("Err", error) as never;
export const Some = <T = void>(value?: T): OptionValue<T> => new Value("Some", value) as never;
export const None = <T = never>(): OptionValue<T> => new Value("None") as never;
