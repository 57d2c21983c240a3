// serde's `flatten`: a field whose own keys stand among its struct's.
import { attempt, subset } from "./attempts.js";
import { quoted } from "./messages.js";
import { isSame } from "./same.js";
import {
  type Codec,
  innermost,
  isPlainObject,
  type JsonObject,
  kindOf,
  locate,
  mismatch,
  report,
  setField,
  type Walk,
} from "./walk.js";

function takenBy(codec: Codec, keys: string[], walk: Walk): string[] | undefined {
  const { some, takes } = innermost(codec);
  return some ? takenBy(some, keys, walk) : takes?.(keys, walk);
}

/** Decodes a flattened field from the `unclaimed` keys of `input`, and removes those that it takes. */
export function readFlattened(
  codec: Codec,
  input: JsonObject,
  unclaimed: Set<string>,
  walk: Walk,
): unknown {
  const keys = [...unclaimed];
  const taken = takenBy(codec, keys, walk);
  for (const key of taken ?? []) unclaimed.delete(key);
  const part = subset(input, taken ?? keys, walk);
  // As in serde, a flattened Option is None whenever its payload does not fit.
  const none = innermost(codec).some && attempt(codec, null, walk);
  if (!none || none.issue) return codec(part, walk);
  const some = attempt(codec, part, walk);
  return (some.issue ? none : some).value;
}

/** Looks through `lazy`. An enum by an older release lists no labels. */
const isUnitLabel = (text: string, codec: Codec): unknown =>
  codec.unitLabels?.includes(text) ??
  codec.variants ??
  codec.parts?.().some((part) => isUnitLabel(text, part));

/** Among other keys, serde writes an enum's `"Dot"` as `"Dot": null`. */
export const asKeys = (json: unknown, codec: Codec): unknown =>
  typeof json === "string" && isUnitLabel(json, codec) ? { [json]: null } : json;

/** Encodes the flattened field `name` into `output`. The `reserved` keys are the other fields'. */
export function writeFlattened(
  name: string,
  codec: Codec,
  value: unknown,
  output: JsonObject,
  reserved: string[],
  walk: Walk,
): undefined {
  const known = walk.issues.length;
  const part = asKeys(codec(value, walk), codec) ?? {};
  if (walk.issues.length) return locate(name, known, walk);
  if (!isPlainObject(part)) return mismatch(walk, "an object to flatten", kindOf(part), name);
  for (const key of Object.keys(part)) {
    // A flattened map also holds the keys of an enum beside it that takes none.
    const isCopy = Object.hasOwn(output, key);
    if (reserved.includes(key) || (isCopy && !isSame(output[key], part[key]))) {
      report(walk, `Another field writes the key ${quoted(key)}`, name);
    } else if (!isCopy) setField(output, key, part[key]);
  }
}
