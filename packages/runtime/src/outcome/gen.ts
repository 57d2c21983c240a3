import type { EnumValue } from "../enum/value.js";
import { type Kind, ofKind } from "./kind.js";

type Exit = { failure?: EnumValue } | undefined;
export type Body = () => Generator<Exit, EnumValue> | AsyncGenerator<Exit, EnumValue>;

/**
 * Only a failure yields, so a body that pauses is told to return that failure. This runs its
 * `finally` blocks, which may pause with a failure of their own.
 */
export const gen = (kind: Kind, body: Body): EnumValue | Promise<EnumValue> => {
  const generator = body();
  const settle = (step: ReturnType<typeof generator.next>): EnumValue | Promise<EnumValue> => {
    if ("then" in step) return step.then(settle);
    if (step.done) return ofKind(kind, step.value);
    const failure = step.value?.failure;
    if (failure) return settle(generator.return(failure));
    // Thrown into the body, so that the stack and the clean-up are those of any other error.
    return settle(generator.throw(new TypeError("Expected yield*, got yield")));
  };
  return settle(generator.next());
};
