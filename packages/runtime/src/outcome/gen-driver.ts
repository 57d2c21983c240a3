import type { EnumValue } from "../enum/value.js";

type Exit = { failure?: EnumValue } | undefined;
export type AnyGenerator = Generator<Exit, unknown> | AsyncGenerator<Exit, unknown>;

/**
 * Runs a generator to its end, and gives `finish` what it returned. Only a failure yields, so a
 * body that pauses is told to return that failure. This runs its `finally` blocks, which may pause
 * with a failure of their own.
 */
export const drive = <Out>(
  generator: AnyGenerator,
  finish: (returned: unknown) => Out,
): Out | Promise<Out> => {
  const settle = (step: ReturnType<typeof generator.next>): Out | Promise<Out> => {
    if ("then" in step) return step.then(settle);
    if (step.done) return finish(step.value);
    const failure = step.value?.failure;
    if (failure) return settle(generator.return(failure));
    // Thrown into the body, so that the stack and the clean-up are those of any other error.
    return settle(generator.throw(new TypeError("Expected yield*, got yield")));
  };
  return settle(generator.next());
};
