import type { Payload } from "../enum/types/outcome-parts.js";
import { OutcomeValue } from "../enum/value.js";
import { chain } from "./async-result.js";
import type { AsyncResult } from "./types/async-result.js";

/**
 * An async chain that starts with `Ok(value)`.
 *
 * @example
 * const load = (id: string) => (cache.has(id) ? OkAsync(cache.get(id)) : fetchUser(id));
 */
export const OkAsync = ((value: unknown) => chain(new OutcomeValue("Ok", value))) as unknown as <
  T = void,
  E = never,
  Expected = never,
>(
  ...value: Payload<T>
) => AsyncResult<T | Expected, E>;

/**
 * An async chain that starts with `Err(error)`.
 *
 * @example
 * const load = (id: string) => (id ? fetchUser(id) : ErrAsync("no id"));
 */
export const ErrAsync = ((error: unknown) => chain(new OutcomeValue("Err", error))) as unknown as <
  E = void,
  T = never,
  Expected = never,
>(
  ...error: Payload<E>
) => AsyncResult<T, E | Expected>;
