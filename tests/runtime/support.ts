import { createRequire } from "node:module";
import fc from "fast-check";
import { Enum, Err, None, Ok, Some } from "rusty-enum";

export const require = createRequire(import.meta.url);

/** Untyped, so that any name is a variant. */
export const Job: any = Enum();

export const seeded = { seed: 20_261, numRuns: 300 };

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** Nested values of every shape, around the given leaves. */
export function nestedValues(leaf) {
  const names = fc.constantFrom("Idle", "Log", "Ok", "Err", "Some", "None", "toString", "", "é");
  const keys = fc.constantFrom("a", "b", "__proto__", "_data", "$enum", "match");
  return fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 4 }, leaf, tie("value"), tie("list"), tie("record")),
    payload: fc.oneof(tie("any"), fc.constant(undefined)),
    list: fc.array(tie("any"), { maxLength: 3 }),
    record: fc.array(fc.tuple(keys, tie("any")), { maxLength: 3 }).map(Object.fromEntries),
    value: fc.oneof(
      fc.tuple(names, tie("list")).map(([name, args]) => Job[name](...args)),
      fc.tuple(names, tie("payload")).map(([name, payload]) => Job[name](payload)),
      fc.tuple(fc.constantFrom(Ok, Err, Some, None), tie("payload")).map(([make, x]) => make(x)),
    ),
  })).value;
}

/** No two are equal. */
export const distinctValues = () => [
  Job.Idle(),
  Job.Done(),
  Job.Idle(undefined),
  Job.Span(1, 2),
  Job.Span(1, 3),
  Job.Span([1, 2]),
  Ok(1),
  Ok(2),
  Err(1),
  Err(2),
  Some(1),
  None(),
  Err(Err(1)),
  Err(Err(2)),
  [],
  {},
];
