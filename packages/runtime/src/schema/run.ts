// The three ways to run a codec: decode, encode, and a Standard Schema's validate.
import { Err, Ok, type ResultValue } from "../index.js";
import { codecOf, type OwnProps } from "./description.js";
import { checkOptions, pathText, printable, refuse, trimmed } from "./messages.js";
import { drawRoot } from "./sketch.js";
import type { Infer } from "./types/described.js";
import type { Description } from "./types/description.js";
import type { Encoded } from "./types/json.js";
import type { Encodable } from "./types/leaves.js";
import type { Limits } from "./types/options.js";
import type { Issue, LeafOptions } from "./types/standard.js";
import { type Codec, type Traits, type Walk, withTraits } from "./walk.js";

/** A function that calls itself inside `lazy` describes new parts for ever. */
const mostPartsSearched = 10_000;

function holdsSerdeEnum(root: Codec): boolean {
  const parts = new Set([root]);
  for (const codec of parts) {
    if (codec.serde) return true;
    if (parts.size < mostPartsSearched) for (const part of codec.parts?.() ?? []) parts.add(part);
  }
  return false;
}

/** With no enum around it, an `option` or `result` follows the enums that are described with it. */
const startsInSerde = (root: Codec): boolean => (root.serde ??= holdsSerdeEnum(root));

type Settings = Partial<Pick<Walk, "encoding" | "maxDepth" | "spelt" | "repeated" | "leafOptions">>;
type Outcome = { value: unknown; issues?: undefined } | { issues: Issue[] };

function run(codec: Codec, input: unknown, settings: Settings): Outcome {
  const walk: Walk = {
    encoding: settings.encoding,
    serde: startsInSerde(codec),
    forced: false,
    depth: 0,
    maxDepth: settings.maxDepth,
    issues: [],
    spelt: settings.spelt,
    repeated: settings.repeated,
    memo: undefined,
    leafOptions: settings.leafOptions,
  };
  try {
    const value = codec(input, walk);
    return walk.issues.length ? { issues: trimmed(walk.issues) } : { value };
  } catch (error) {
    // From a getter or a Proxy in the input.
    return { issues: trimmed([{ message: String(error), path: [] }]) };
  }
}

const noSettings: Settings = {};

export function limitsOf(limits: Limits | undefined): Settings {
  if (!limits) return noSettings;
  checkOptions(limits, ["maxDepth"]);
  const { maxDepth } = limits;
  if (maxDepth !== undefined && !(maxDepth >= 0)) refuse("maxDepth needs a number of levels");
  return { maxDepth };
}

const settingsFor = (options: LeafOptions | undefined): Settings =>
  options?.libraryOptions
    ? { ...limitsOf({ maxDepth: options.libraryOptions.maxDepth as number }), leafOptions: options }
    : noSettings;

export const schemaOf = (traits: Traits, codec: Codec): { "~standard": OwnProps } => ({
  "~standard": {
    version: 1,
    vendor: "rusty-enum",
    validate: (input, options) => run(codec, input, settingsFor(options)),
    jsonSchema: {
      input: (options) => drawRoot(codec, "input", startsInSerde(codec), options),
      output: (options) => drawRoot(codec, "output", startsInSerde(codec), options),
    },
    codec: withTraits(traits, codec),
  },
});

export function decodeWith(codec: Codec, input: unknown, settings: Settings): unknown {
  const outcome = run(codec, input, settings);
  return outcome.issues ? Err(outcome.issues) : Ok(outcome.value);
}

export function encodeWith(codec: Codec, value: unknown, settings: Settings): unknown {
  const outcome = run(codec, value, { ...settings, encoding: true });
  if (!outcome.issues) return outcome.value;
  const [{ message, path }] = outcome.issues as [Issue];
  return refuse(`Cannot encode ${printable(pathText(["value", ...path]))}: ${message}`);
}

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
  limits?: Limits,
): ResultValue<Infer<D>, Issue[]> {
  return decodeWith(codecOf(description, "decode"), input, limitsOf(limits)) as never;
}

/**
 * The data that `decode` reads, ready for `JSON.stringify`. Throws a `TypeError` if the value does
 * not fit the description.
 *
 * @example
 * encode(Shape, Shape.Rect(1, 2)); // { Rect: [1, 2] }
 */
export function encode<const D extends Description>(
  description: D,
  value: NoInfer<Infer<D> & Encodable<D>>,
  limits?: Limits,
): Encoded<D> {
  return encodeWith(codecOf(description, "encode"), value, limitsOf(limits)) as never;
}
