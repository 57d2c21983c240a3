// The three ways to run a codec: decode, encode, and a Standard Schema's validate.
import { Err, Ok, type ResultValue } from "../index.js";
import { codecOf, type OwnProps, refuse } from "./description.js";
import type { Description, Infer } from "./types/described.js";
import type { Encoded } from "./types/json.js";
import type { Issue } from "./types/standard.js";
import { type Codec, type Traits, type Walk, withTraits } from "./walk.js";

/** A function that calls itself inside `lazy` describes new parts for ever. */
const mostPartsSearched = 10_000;

/** With no enum around it, an `option` or `result` follows the enums that are described with it. */
function holdsSerdeEnum(root: Codec): boolean {
  const parts = new Set([root]);
  for (const codec of parts) {
    if (parts.size < mostPartsSearched) for (const part of codec.parts?.() ?? []) parts.add(part);
  }
  return [...parts].some((codec) => codec.serde);
}

type Outcome = { value: unknown; issues?: undefined } | { issues: Issue[] };

function run(codec: Codec, input: unknown, encoding?: true): Outcome {
  codec.serde ??= holdsSerdeEnum(codec);
  const issues: Walk["issues"] = [];
  try {
    const value = codec(input, { encoding, serde: codec.serde, depth: 0, issues });
    return issues.length ? { issues } : { value };
  } catch (error) {
    // From a getter or a Proxy in the input.
    return { issues: [{ message: String(error), path: [] }] };
  }
}

export const schemaOf = (traits: Traits, codec: Codec): { "~standard": OwnProps } => ({
  "~standard": {
    version: 1,
    vendor: "rusty-enum",
    validate: (input) => run(codec, input),
    codec: withTraits(traits, codec),
  },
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
  const outcome = run(codecOf(description, "decode"), input);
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
  return refuse(`Cannot encode ${["value", ...path].join(".")}: ${message}`);
}
