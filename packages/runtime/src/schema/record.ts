import { attempt } from "./attempts.js";
import { codecOf } from "./description.js";
import { checkOptions, shown } from "./messages.js";
import { schemaOf } from "./run.js";
import { draw, textSchema } from "./sketch.js";
import type { KeyedRecordOf, RecordOf } from "./types/composed.js";
import type { Description } from "./types/description.js";
import type { JsonSchema, StandardSchema } from "./types/standard.js";
import type { Sketch } from "./walk.js";
import {
  type Codec,
  convertAt,
  enterObject,
  innermost,
  isFull,
  isObject,
  isPlainObject,
  type JsonObject,
  mismatch,
  report,
  setField,
  type Walk,
} from "./walk.js";

/** A key is text on both sides. In a value, an enum's is the name of the variant. */
function convertKey(codec: Codec, key: string, walk: Walk): string | undefined {
  const { fromKey, variants } = innermost(codec);
  const input = variants && walk.encoding ? { _variant: key } : fromKey ? fromKey(key) : key;
  const { value, issue } = attempt(codec, input, { ...walk, forced: true, spelt: false });
  if (issue) return report(walk, `Invalid key. ${issue.message}`, key);
  const output = variants && !walk.encoding ? (value as JsonObject)._variant : value;
  if (typeof output !== "object") return String(output);
  return mismatch(walk, "a key that is text, an integer or a unit variant", shown(output), key);
}

function keySchema(codec: Codec, sketch: Sketch): JsonSchema {
  const { variants, fromKey, bounds } = innermost(codec);
  if (variants && sketch.side === "output") return textSchema(variants);
  if (bounds) return { type: "string", pattern: `^(0|${bounds.min < 0 ? "-?" : ""}[1-9][0-9]*)$` };
  const schema = draw(codec, { ...sketch, forced: true }, !!fromKey);
  // What is left with a `fromKey` is a literal or `bool`.
  return fromKey ? textSchema(((schema.enum ?? [true, false]) as unknown[]).map(String)) : schema;
}

/**
 * An object with any keys, as Rust's `HashMap<String, T>`. Its `key` may be an integer, a literal
 * or an enum of unit variants instead.
 *
 * @example
 * decode(record(Shape), { logo: "Dot" }); // Ok({ logo: Shape.Dot() })
 * decode(record(string, { key: u16 }), { 404: "Not Found" }); // Ok({ 404: "Not Found" })
 */
export function record<const D extends Description, K extends StandardSchema>(
  value: D,
  options: { readonly key: K },
): KeyedRecordOf<D, K>;
export function record<const D extends Description>(value: D): RecordOf<D>;
export function record(value: unknown, options: { readonly key?: unknown } = {}): unknown {
  const codec = codecOf(value, "record");
  checkOptions(isObject(options) ? options : {}, ["key"], ", as in record(value, { key })");
  const keyCodec = options.key === undefined ? undefined : codecOf(options.key, "key");
  const jsonSchema = (sketch: Sketch): JsonSchema => ({
    type: "object",
    ...(keyCodec && { propertyNames: keySchema(keyCodec, sketch) }),
    additionalProperties: draw(codec, sketch),
  });
  return schemaOf({ parts: () => [codec], jsonSchema }, (input, walk) => {
    if (!enterObject(input, walk)) return;
    // A Map or a Date would pass for an empty record.
    if (!isPlainObject(input)) return mismatch(walk, "plain object", "instance");
    const output: JsonObject = {};
    for (const key of Object.keys(input)) {
      if (isFull(walk)) return;
      const outputKey = keyCodec ? convertKey(keyCodec, key, walk) : key;
      setField(output, outputKey ?? key, convertAt(key, codec, input[key], walk));
    }
    return output;
  });
}
