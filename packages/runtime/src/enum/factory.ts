import { isOutcome } from "./fields.js";
import { defineOnDemand } from "./on-demand.js";
import type { EnumFactory, Schema } from "./types/enum.js";
import { EnumValue, OutcomeValue } from "./value.js";

type Constructor = (...args: unknown[]) => EnumValue;

// Two functions, so that the engine sees each of them make one class.
const customConstructor =
  (variant: string): Constructor =>
  (...args) =>
    args.length > 1
      ? new EnumValue(variant, args, args.length)
      : new EnumValue(variant, args[0], args.length && args[0] === undefined ? 1 : undefined);

const outcomeConstructor =
  (variant: string): Constructor =>
  (...args) =>
    args.length > 1
      ? new OutcomeValue(variant, args, args.length)
      : new OutcomeValue(
          variant,
          args[0],
          args.length && args[0] === undefined && variant === "None" ? 1 : undefined,
        );

export const constructorOf = (variant: string): Constructor =>
  (isOutcome(variant) ? outcomeConstructor : customConstructor)(variant);

/** The default arm, and the names that `await` and `JSON.stringify` would call. */
const reserved = ["_", "then", "toJSON"];

// The cache is the factory's prototype, because V8 keeps prototypes out of dictionary mode.
const factory: unknown = Object.freeze({
  __proto__: defineOnDemand(
    // Without this, `String(factory)` would construct the variants `toString` and `valueOf`.
    { [Symbol.toPrimitive]: () => "Enum" },
    (name) => (reserved.includes(name) ? undefined : constructorOf(name)),
  ),
});

/**
 * The constructors of the enum that schema `S` describes. A `null` payload takes no argument, a
 * tuple takes its elements, and anything else takes one.
 *
 * @example
 * interface Job { Idle: null; Log: string; Span: [number, number] }
 * const Job = Enum<Job>();
 * const jobs = [Job.Idle(), Job.Log("started"), Job.Span(1, 2)];
 */
export const Enum = <S extends Schema>(): EnumFactory<S> => factory as EnumFactory<S>;
