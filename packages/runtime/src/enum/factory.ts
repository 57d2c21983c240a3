import { alwaysHasPayload } from "./fields.js";
import { defineOnDemand } from "./on-demand.js";
import type { EnumFactory, Schema } from "./types/enum.js";
import { EnumValue } from "./value.js";

export const constructorOf =
  (variant: string) =>
  (...args: unknown[]): EnumValue =>
    args.length > 1
      ? new EnumValue(variant, args, args.length)
      : new EnumValue(
          variant,
          args[0],
          args.length && args[0] === undefined && !alwaysHasPayload(variant) ? 1 : undefined,
        );

// The cache is the factory's prototype, because V8 keeps prototypes out of dictionary mode.
const factory: unknown = Object.freeze({
  __proto__: defineOnDemand({}, (name) => name !== "then" && name !== "_" && constructorOf(name)),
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
