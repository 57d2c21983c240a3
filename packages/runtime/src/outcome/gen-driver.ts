import { debugText } from "../enum/debug-text.js";
import { isObject, isPlainObject, isThenable } from "../enum/objects.js";
import { isLive } from "../enum/value.js";

export type AnyGenerator = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;
type Step = IteratorResult<unknown, unknown>;

/** The methods that run a generator, to be called with it as `this`. */
export interface Controls {
  next(): Step | Promise<Step>;
  return(value: unknown): Step | Promise<Step>;
  throw(error: unknown): Step | Promise<Step>;
}

/** What `yield*` hands over at a failure is `{ failure }`, in every release. */
const failureIn = (yielded: unknown): unknown =>
  isObject(yielded) && isPlainObject(yielded)
    ? (yielded as { failure?: unknown }).failure
    : undefined;

/** The Results of neverthrow and Effect yield instances of their own. */
const misuse = (yielded: unknown): TypeError => {
  const isForeign =
    isObject(yielded) && !isPlainObject(yielded) && !isLive(yielded) && !isThenable(yielded);
  return new TypeError(
    isForeign
      ? `Expected yield* on a Result or an Option of rusty-enum, got ${debugText(yielded)}: convert another library's first`
      : "Expected yield*, got yield",
  );
};

/**
 * Only a failure yields, so a body that pauses is told to return that failure. This runs its
 * `finally` blocks, which may pause with a failure of their own. A misuse is thrown into the body,
 * so that the stack and the clean-up are those of any other error.
 */
const leave = (generator: AnyGenerator, controls: Controls, yielded: unknown) => {
  const failure = failureIn(yielded);
  return failure
    ? controls.return.call(generator, failure)
    : controls.throw.call(generator, misuse(yielded));
};

async function driveAsync<Out>(
  generator: AnyGenerator,
  controls: Controls,
  first: Promise<Step>,
  finish: (returned: unknown) => Out,
): Promise<Out> {
  let step = await first;
  while (!step.done) step = await leave(generator, controls, step.value);
  return finish(step.value);
}

/** Runs a generator to its end, and gives `finish` what it returned. */
export const drive = <Out>(
  generator: AnyGenerator,
  finish: (returned: unknown) => Out,
  controls: Controls = generator,
): Out | Promise<Out> => {
  let step = controls.next.call(generator);
  if ("then" in step) return driveAsync(generator, controls, step, finish);
  while (!step.done) step = leave(generator, controls, step.value) as Step;
  return finish(step.value);
};
