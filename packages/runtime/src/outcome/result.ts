import type { ResultSchema } from "../enum/types/schema.js";
import type { EnumValue } from "../enum/value.js";
import { all, type Collection } from "./all.js";
import { chain } from "./async-result.js";
import { attempt, attemptAsync } from "./catching.js";
import { resultGen } from "./gen.js";
import { ofKind, resultKind } from "./kind.js";
import type { ResultFunctions } from "./types/functions.js";

/**
 * The schema of a success or a failure.
 *
 * @example
 * const half = (n: number): EnumType<Result<number, string>> => (n % 2 ? Err("odd") : Ok(n / 2));
 */
export interface Result<T, E> extends ResultSchema<T, E> {}

/**
 * Functions that make and combine Results.
 *
 * @example
 * Result.all([Ok(1), Result.try(() => new URL("https://example.com"))]);
 */
export const Result = {
  all: (results: Collection) => all(resultKind, results),
  partition(results: Iterable<EnumValue>) {
    const values: unknown[] = [];
    const errors: unknown[] = [];
    for (const result of results) {
      (ofKind(resultKind, result)._variant === "Ok" ? values : errors).push(result._data);
    }
    return [values, errors];
  },
  try: attempt,
  tryAsync: attemptAsync,
  async: chain,
  gen: resultGen,
} as unknown as ResultFunctions;
