import type {
  ErrValue,
  NoneValue,
  OkValue,
  OptionValue,
  ResultValue,
  SomeValue,
} from "../enum/types/outcome.js";
import type { Payload, Sided } from "../enum/types/outcome-parts.js";
import { OutcomeValue } from "../enum/value.js";

// `Expected` is inferred from the context alone. With it a constructor returns the whole type that
// its caller expects, so that the arms of an annotated match agree.

/**
 * A successful Result.
 *
 * @example
 * const parsed = Number.isNaN(port) ? Err("not a number") : Ok(port);
 */
export const Ok = ((value: unknown) => new OutcomeValue("Ok", value)) as unknown as <
  T = void,
  E = never,
  Expected = never,
  Side = unknown,
>(
  ...value: Payload<T>
) => Sided<Side, "Ok", OkValue<T | Expected>, ResultValue<T | Expected, E>>;

/**
 * A failed Result.
 *
 * @example
 * Err("not found").unwrapOr(0); // 0
 */
export const Err = ((error: unknown) => new OutcomeValue("Err", error)) as unknown as <
  E = void,
  T = never,
  Expected = never,
  Side = unknown,
>(
  ...error: Payload<E>
) => Sided<Side, "Err", ErrValue<E | Expected>, ResultValue<T, E | Expected>>;

/**
 * An Option that holds a value, be it `null` or `undefined`.
 *
 * @example
 * [1, 2].map(Some); // [Some(1), Some(2)]
 */
export const Some = <T, Expected = never, Side = unknown>(
  value: T,
): Sided<Side, "Some", SomeValue<T | Expected>, OptionValue<T | Expected>> =>
  new OutcomeValue("Some", value) as never;

/**
 * An empty Option.
 *
 * @example
 * const [user, setUser] = useState(None<User>());
 */
export const None = <T = never, Side = unknown>(): Sided<Side, "None", NoneValue, OptionValue<T>> =>
  new OutcomeValue("None") as never;
