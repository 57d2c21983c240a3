// The three ways to run a codec: decode, encode, and a Standard Schema's validate.
import { Err, Ok, type ResultValue } from "../index.js";
import { codecOf, type OwnProps, vendor } from "./description.js";
import type { Description, Infer } from "./types/described.js";
import type { Encoded } from "./types/json.js";
import type { Issue } from "./types/standard.js";
import { type Codec, report, type Walk } from "./walk.js";

/** A function that calls itself inside `lazy` describes new parts for ever. */
const mostPartsSearched = 10_000;

const rootForms: WeakMap<Codec, boolean> = new WeakMap();

/** With no enum around it, an `option` or `result` follows the enums that are described with it. */
function holdsSerdeEnum(root: Codec): boolean {
  let serde = rootForms.get(root);
  if (serde === undefined) {
    const parts = new Set([root]);
    for (const codec of parts) {
      if (parts.size < mostPartsSearched) for (const part of codec.parts?.() ?? []) parts.add(part);
    }
    serde = [...parts].some((codec) => codec.serde);
    rootForms.set(root, serde);
  }
  return serde;
}

type Outcome = { value: unknown; issues?: undefined } | { issues: Issue[] };

function run(codec: Codec, input: unknown, encoding: boolean): Outcome {
  const serde = codec.serde ?? holdsSerdeEnum(codec);
  const walk: Walk = { encoding, serde, path: [], issues: [] };
  try {
    const value = codec.convert(input, walk);
    if (walk.issues.length === 0) return { value };
  } catch (error) {
    // From the limit on nesting, a leaf's transform or a getter. The path still leads there.
    report(walk, String((error as Error | undefined)?.message ?? error));
  }
  return { issues: walk.issues };
}

export const schemaOf = (codec: Codec): { "~standard": OwnProps } => ({
  "~standard": { version: 1, vendor, validate: (input) => run(codec, input, false), codec },
});

/**
 * Checks parsed JSON and builds its values. Bad data gives an `Err` of issues, and never throws.
 *
 * @example
 * decode(Shape, { Rect: [1, 2] }); // Ok(Shape.Rect(1, 2))
 * decode(Shape, { Rect: [1] }); // Err([{ message: "Expected 2 elements, got 1", path: ["Rect"] }])
 */
export function decode<const D extends Description>(
  description: D,
  input: unknown,
): ResultValue<Infer<D>, Issue[]> {
  const outcome = run(codecOf(description, "decode"), input, false);
  return (outcome.issues ? Err(outcome.issues) : Ok(outcome.value)) as never;
}

/**
 * The data that `decode` reads, ready for `JSON.stringify`. What a leaf describes is passed on as it
 * is. Throws a `TypeError` if the rest does not fit the description.
 *
 * @example
 * encode(Shape, Shape.Rect(1, 2)); // { Rect: [1, 2] }
 */
export function encode<const D extends Description>(
  description: D,
  value: NoInfer<Infer<D>>,
): Encoded<D> {
  const outcome = run(codecOf(description, "encode"), value, true);
  if (!outcome.issues) return outcome.value as Encoded<D>;
  const [{ message, path }] = outcome.issues as [Issue];
  const place = ["value", ...path].join(".");
  throw new TypeError(`Cannot encode ${place}: ${message}`, { cause: outcome.issues });
}
