// The codec of an object with known fields.
import { readFlattened, writeFlattened } from "./flatten.js";
import { refuseRepeats, refuseUnknown, reportRepeat } from "./keys.js";
import { refuse } from "./messages.js";
import { checkLabels, fieldRules } from "./rename.js";
import { closed, draw, mayBeMissing, merged, objectSchema } from "./sketch.js";
import type { StructAttributes } from "./types/attributes.js";
import type { JsonSchema } from "./types/standard.js";
import { type Step, unrollFields, usesBeforeUnrolling } from "./unroll.js";
import type { Sketch } from "./walk.js";
import {
  type Codec,
  type ConvertFields,
  convertAt,
  enterObject,
  fieldOf,
  innermost,
  type JsonObject,
  setField,
  type Walk,
  withTraits,
} from "./walk.js";

interface Field {
  readonly name: string;
  /** Its key in JSON, and then its aliases. A flattened field has none. */
  readonly labels: string[];
  readonly codec: Codec;
}

function fieldFrom(name: string, codec: Codec, rule: StructAttributes["renameAll"]): Field {
  const {
    rename = rule ? fieldRules[rule](name) : name,
    alias = [],
    flatten,
  } = codec.attributes ?? {};
  return {
    name,
    labels: flatten ? [] : [...new Set([rename, alias].flat())],
    codec: codec.asField ?? codec,
  };
}

/** It hands a faster equal of itself to `replace` once it has been used often. */
function converterOf(steps: Step[], replace: (faster: ConvertFields) => void): ConvertFields {
  let uses = 0;
  return (input, walk) => {
    const faster = ++uses === usesBeforeUnrolling && unrollFields(steps);
    if (faster) replace(faster);
    const output: JsonObject = {};
    for (const [from, to, codec] of steps) {
      const value = convertAt(from, codec, fieldOf(input, from), walk);
      if (value !== undefined) setField(output, to, value);
    }
    return output;
  };
}

function readNamed({ labels, codec }: Field, input: JsonObject, walk: Walk): unknown {
  const [key = labels[0] as string, other] = labels.filter((label) => Object.hasOwn(input, label));
  if (other !== undefined) reportRepeat(other, walk);
  return convertAt(key, codec, fieldOf(input, key), walk);
}

/** The slower way to decode, which knows aliases, `flatten` and `denyUnknownFields`. */
const readerOf =
  (fields: Field[], known: string[], deny: boolean | undefined): ConvertFields =>
  (input, walk) => {
    const unclaimed = new Set(Object.keys(input));
    for (const key of known) unclaimed.delete(key);
    const output: JsonObject = {};
    for (const field of fields) {
      const value = field.labels.length
        ? readNamed(field, input, walk)
        : readFlattened(field.codec, input, unclaimed, walk);
      if (value !== undefined) setField(output, field.name, value);
    }
    if (deny) refuseUnknown([...unclaimed], known, walk);
    return output;
  };

const flatWriterOf =
  (fields: Field[], known: string[]): ConvertFields =>
  (input, walk) => {
    const output: JsonObject = {};
    for (const { name, labels, codec } of fields) {
      const [label] = labels;
      const value = fieldOf(input, name);
      if (label === undefined) writeFlattened(name, codec, value, output, known, walk);
      else {
        const json = convertAt(name, codec, value, walk);
        if (json !== undefined) setField(output, label, json);
      }
    }
    return output;
  };

/** Whether a flattened part allows other keys is for the struct around it to say. */
function opened(schema: JsonSchema): JsonSchema {
  if (schema.anyOf) return { anyOf: (schema.anyOf as JsonSchema[]).map(opened) };
  const { additionalProperties, ...open } = schema;
  return additionalProperties === false ? open : schema;
}

function structSchema(fields: Field[], deny: boolean | undefined, sketch: Sketch): JsonSchema {
  const isInput = sketch.side === "input";
  const properties: JsonObject = {};
  const optional: string[] = [];
  const choices: JsonSchema[] = [];
  const flattened: JsonSchema[] = [];
  for (const { name, labels, codec } of fields) {
    const keys = isInput ? labels : [name];
    if (!keys.length) flattened.push(opened(draw(codec, sketch, true)));
    for (const key of keys) setField(properties, key, draw(codec, sketch));
    if (keys.length && mayBeMissing(codec, sketch)) optional.push(...keys);
    else if (keys.length > 1) {
      optional.push(...keys);
      choices.push({ oneOf: keys.map((key) => ({ required: [key] })) });
    }
  }
  const own = { ...objectSchema(properties, optional), ...(choices.length && { allOf: choices }) };
  return flattened.reduce(merged, deny && isInput ? closed(own) : own);
}

export function struct(
  members: (readonly [name: string, codec: Codec])[],
  place: string,
  { renameAll, denyUnknownFields: deny }: StructAttributes = {},
): Codec {
  const fields = members.map(([name, codec]) => fieldFrom(name, codec, renameAll));
  checkLabels(fields, `${place}.`);
  const known = fields.flatMap(({ labels }) => labels);
  const flattened = fields.filter(({ labels }) => !labels.length);
  for (const { name, codec } of flattened) {
    if (codec.keys === false && !innermost(codec).some) {
      refuse(`${place}.${name} is flattened, and needs a struct, an enum, a record or an option`);
    }
  }

  const steps = fields.map(({ name, labels, codec }): Step => [labels[0] as string, name, codec]);
  const isPlain = !deny && fields.every(({ labels }) => labels.length === 1);
  const isSymmetric = isPlain && steps.every(([label, name]) => label === name);
  let read = isPlain
    ? converterOf(steps, (faster) => {
        read = codec.convertFields = faster;
        if (isSymmetric) write = faster;
      })
    : readerOf(fields, known, deny);
  let write = isSymmetric
    ? read
    : flattened.length
      ? flatWriterOf(fields, known)
      : converterOf(
          steps.map(([label, name, codec]) => [name, label, codec]),
          (faster) => {
            write = faster;
          },
        );

  const codec: Codec = withTraits(
    {
      convertFields: isPlain ? read : undefined,
      keys: [...known, ...flattened.flatMap((field) => field.codec.keys || [])],
      takes: flattened.length ? undefined : (keys) => keys.filter((key) => known.includes(key)),
      parts: () => fields.map((field) => field.codec),
      jsonSchema: (sketch) => structSchema(fields, deny, sketch),
    },
    (input, walk) => {
      if (!enterObject(input, walk)) return;
      if (walk.repeated) refuseRepeats(input, known, walk);
      return (walk.encoding ? write : read)(input, walk);
    },
  );
  return codec;
}
