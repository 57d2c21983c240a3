import { alwaysHasPayload } from "./fields.js";
import { defineOnDemand } from "./on-demand.js";
import type { EnumFactory } from "./types/enum.js";
import { Value } from "./value.js";

const constructorOf =
  (variant: string) =>
  (...args: unknown[]): Value =>
    args.length > 1
      ? new Value(variant, args, args.length)
      : new Value(
          variant,
          args[0],
          args.length && args[0] === undefined && !alwaysHasPayload(variant) ? 1 : undefined,
        );

// The cache is the factory's prototype, because V8 keeps prototypes out of dictionary mode.
const factory: unknown = Object.freeze(
  Object.create(
    defineOnDemand({}, (name) => name !== "then" && name !== "_" && constructorOf(name)),
  ),
);

export const Enum = <S>(): EnumFactory<S> => factory as EnumFactory<S>;
