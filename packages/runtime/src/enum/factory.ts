import { builtBare } from "./debug-text.js";
import { isOutcome } from "./fields.js";
import { defineOnDemand } from "./on-demand.js";
import type { EnumFactory, Schema } from "./types/enum.js";
import { EnumValue, OutcomeValue } from "./value.js";

type Constructor = (...args: unknown[]) => EnumValue;

// Two functions, so that the engine sees each of them make one class.
const customConstructor = (variant: string): Constructor => {
  const withOthers: Constructor = (...args) =>
    new EnumValue(variant, args.length > 1 ? args : args[0], args.length || undefined);
  // A function that may keep its `args` allocates them at every call. This one never does.
  return (...args) =>
    args.length === 1 && args[0] !== undefined
      ? new EnumValue(variant, args[0])
      : withOthers(...args);
};

const outcomeConstructor =
  (variant: string): Constructor =>
  (...args) => {
    if (args.length > 1) return new OutcomeValue(variant, args, args.length);
    if (variant === "None") {
      // One argument needs an `_arity` only where `_data` cannot show that it was given.
      const isHidden = args.length === 1 && args[0] === undefined;
      return new OutcomeValue(variant, args[0], isHidden ? 1 : undefined);
    }
    const value = new OutcomeValue(variant, args[0]);
    if (args.length === 0) builtBare.add(value);
    return value;
  };

const constructorOf = (variant: string): Constructor =>
  isOutcome(variant) ? outcomeConstructor(variant) : customConstructor(variant);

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
