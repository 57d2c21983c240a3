// Trying a codec that may not fit, as untagged enums and flattened Options do.
import { type Codec, type JsonObject, setField, type Walk } from "./walk.js";

export interface Attempt {
  readonly value: unknown;
  /** The first issue, if it does not fit. */
  readonly issue: Walk["issues"][number] | undefined;
}

export function attempt(codec: Codec, input: unknown, walk: Walk): Attempt {
  const issues: Walk["issues"] = [];
  return { value: codec(input, { ...walk, issues }), issue: issues[0] };
}

/**
 * Does a `task` on an object once, however many variants around it are tried. A recursive untagged
 * enum would otherwise take time exponential in the depth of its input.
 */
export function once<T>(task: unknown, input: unknown, { memo }: Walk, work: () => T): T {
  if (!memo || typeof input !== "object") return work();
  const done = memo.get(input) ?? new Map();
  memo.set(input, done);
  if (!done.has(task)) done.set(task, work());
  return done.get(task);
}

/** The part of `input` with these keys. It is the same object each time, so that `once` knows it. */
export const subset = (input: JsonObject, keys: string[], walk: Walk): JsonObject =>
  once(walk.memo && JSON.stringify(keys), input, walk, () => {
    const part: JsonObject = {};
    for (const key of keys) setField(part, key, input[key]);
    const repeated = walk.repeated?.get(input)?.filter((key) => Object.hasOwn(part, key));
    if (repeated) walk.repeated?.set(part, repeated);
    return part;
  });
