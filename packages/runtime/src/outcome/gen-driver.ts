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

/** Runs a generator from its `first` step to its end, and gives what it returned. */
export const drive = (generator: AnyGenerator, first: Step, controls: Controls): unknown => {
  let step = first;
  while (!step.done) step = leave(generator, controls, step.value) as Step;
  return step.value;
};

/** The same for an async generator. `finish` gets what it returned, which saves a turn. */
export async function driveAsync<Out>(
  generator: AnyGenerator,
  first: Promise<Step>,
  controls: Controls,
  finish: (returned: unknown) => Out,
): Promise<Out> {
  let step = await first;
  while (!step.done) step = await leave(generator, controls, step.value);
  return finish(step.value);
}
