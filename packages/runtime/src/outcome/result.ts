import { resultKind } from "../enum/kind.js";
import type { ResultSchema } from "../enum/types/schema.js";
import type { EnumValue } from "../enum/value.js";
import { all, awaitEach, type Collection, partition, validate } from "./all.js";
import { asChain, chain } from "./async-result.js";
import { attempt, attemptAsync, fromPromise } from "./catching.js";
import { resultGen } from "./gen.js";
import type { ResultFunctions } from "./types/functions.js";

/**
 * The schema of a success or a failure.
 *
 * @example
 * const half = (n: number): EnumType<Result<number, string>> => (n % 2 ? Err("odd") : Ok(n / 2));
 */
export interface Result<T, E> extends ResultSchema<T, E> {}

const allResults = (results: Collection): EnumValue => all(resultKind, results);

/**
 * Functions that make and combine Results.
 *
 * @example
 * Result.all([Ok(1), Result.try(() => new URL("https://example.com"))]);
 */
export const Result = {
  all: allResults,
  validate,
  partition,
  allAsync: (results: Collection) => asChain(awaitEach(results, allResults)),
  validateAsync: (results: Collection) => asChain(awaitEach(results, validate)),
  try: attempt,
  tryAsync: attemptAsync,
  fromPromise,
  async: chain,
  gen: resultGen,
} as unknown as ResultFunctions;
