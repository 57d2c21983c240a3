// How a variant and its payload are laid out in JSON: our own form, and each of serde's.
import { subset } from "./attempts.js";
import { unit } from "./description.js";
import { asKeys } from "./flatten.js";
import { refuseRepeats, refuseUnknown } from "./keys.js";
import { anyOf, closed, draw, mayBeMissing, merged, objectSchema, textSchema } from "./sketch.js";
import type { JsonSchema } from "./types/standard.js";
import { construct, type Variant } from "./variant.js";
import type { Sketch } from "./walk.js";
import {
  convertAt,
  enterObject,
  fieldOf,
  isObject,
  isPlainObject,
  type JsonObject,
  kindOf,
  mismatch,
  report,
  type Walk,
} from "./walk.js";

export interface Layout {
  /** The key that holds the variant's name. */
  readonly tag?: string;
  /** Without such a key, works the name out from the whole input. */
  readonly nameOf?: (input: unknown) => unknown;
  /** Whether the payload is one level deeper than the enum. */
  readonly wraps: boolean;
  /** Which of these keys it takes when flattened, where `isLabel` knows the variants. */
  readonly takes?: (keys: string[], isLabel: (key: string) => boolean) => string[];
  /** The converted payload of an input that names this variant. */
  read(variant: Variant, input: JsonObject, walk: Walk): unknown;
  /** The JSON around a converted payload. */
  write(variant: Variant, payload: unknown, walk: Walk): unknown;
  /** The schemas of the ways to write this variant. `name` is that of its name. */
  draw(variant: Variant, name: JsonSchema, sketch: Sketch): JsonSchema[];
}

const takesOnly =
  (...known: string[]) =>
  (keys: string[]): string[] =>
    keys.filter((key) => known.includes(key));

/** Version 1 of docs/formats.md. */
export const own: Layout = {
  tag: "_variant",
  wraps: true,
  takes: takesOnly("_variant", "_data", "_arity"),
  read({ arity, payload }, { _data, _arity }, walk) {
    if ((_arity ?? (arity && 1)) !== arity) report(walk, `Expected ${arity}`, "_arity");
    if (arity) return convertAt("_data", payload, _data, walk);
    return _data === undefined ? [] : mismatch(walk, "undefined", kindOf(_data), "_data");
  },
  write(variant, payload) {
    const { _variant, _data, _arity } = construct(variant, payload) as JsonObject;
    return {
      _variant,
      ...(_data !== undefined && { _data }),
      ...(_arity !== undefined && { _arity }),
    };
  },
  draw: ({ name, arity, payload }, _, sketch) => [
    objectSchema(
      {
        _variant: textSchema([name]),
        ...(arity > 0 && { _data: draw(payload, sketch) }),
        ...(arity > 1 && { _arity: { type: "integer", enum: [arity] } }),
      },
      mayBeMissing(payload, sketch) ? ["_data"] : [],
    ),
  ],
};

/** `"Dot"`, `{ "Rect": [1, 2] }` */
export const external: Layout = {
  nameOf: (input) => (isObject(input) ? Object.keys(input)[0] : input),
  wraps: true,
  takes: (keys, isLabel) => keys.filter(isLabel).slice(0, 1),
  read({ isUnit, payload }, input, walk) {
    if ((isUnit && typeof input === "string") || !enterObject(input, walk)) return;
    const keys = Object.keys(input) as [string];
    if (keys.length > 1) return mismatch(walk, "one key", keys.length);
    if (walk.repeated) refuseRepeats(input, keys, walk);
    return convertAt(keys[0], payload, input[keys[0]], walk);
  },
  write: ({ label, isUnit }, payload) => (isUnit ? label : { [label]: payload ?? null }),
  draw({ labels, isUnit, payload }, name, sketch) {
    const keyed = labels.map((label) => closed(objectSchema({ [label]: draw(payload, sketch) })));
    return isUnit ? [name, ...(sketch.inline ? keyed : [])] : keyed;
  },
};

/** `{ "t": "Dot" }`, `{ "t": "Rect", "c": [1, 2] }` */
export const adjacent = (tag: string, content: string, deny: boolean | undefined): Layout => ({
  tag,
  wraps: true,
  takes: takesOnly(tag, content),
  read({ isUnit, payload }, input, walk) {
    if (walk.repeated) refuseRepeats(input, [tag, content], walk);
    if (deny) refuseUnknown(Object.keys(input), [tag, content], walk);
    const given = fieldOf(input, content);
    return convertAt(content, payload, isUnit ? (given ?? null) : given, walk);
  },
  write: ({ label, isUnit }, payload) =>
    isUnit || payload === undefined ? { [tag]: label } : { [tag]: label, [content]: payload },
  draw({ isUnit, payload }, name, sketch) {
    const optional = isUnit || mayBeMissing(payload, sketch) ? [content] : [];
    const schema = objectSchema({ [tag]: name, [content]: draw(payload, sketch) }, optional);
    return [deny ? closed(schema) : schema];
  },
});

export const besideTag = (name: string, tag: string): string =>
  `Under an internal tag, ${name} needs an object without the key "${tag}"`;

/** `{ "type": "Dot" }`, `{ "type": "Circle", "radius": 1 }` */
export const internal = (tag: string): Layout => ({
  tag,
  wraps: false,
  read({ isUnit, payload }, input, walk) {
    if (walk.repeated) refuseRepeats(input, [tag], walk);
    if (isUnit) return;
    if (payload.convertFields && !walk.repeated) return payload.convertFields(input, walk);
    const keys = Object.keys(input).filter((key) => key !== tag);
    return payload(payload === unit && !keys.length ? null : subset(input, keys, walk), walk);
  },
  write({ name, label, payload: codec }, payload, walk) {
    if (codec === unit) return { [tag]: label };
    const rest = asKeys(payload, codec);
    return isPlainObject(rest) && !Object.hasOwn(rest, tag)
      ? { [tag]: label, ...rest }
      : report(walk, besideTag(name, tag));
  },
  draw: ({ payload }, name, sketch) => [
    merged(objectSchema({ [tag]: name }), draw(payload, sketch, true)),
  ],
});

/** The payload alone, and `null` for a unit variant. */
export const bare: Layout = {
  wraps: false,
  read: ({ payload }, input, walk) => payload(input, walk),
  write: ({ isUnit }, payload) => (isUnit ? null : (payload ?? null)),
  draw: ({ payload }, _, sketch) => [draw(payload, sketch, sketch.inline)],
};

/** serde's Option. */
export const nullable: Layout = { ...bare, nameOf: (input) => (input == null ? "None" : "Some") };

/** An enum's values have our own form, whatever its JSON. */
export function enumSchema(variants: Variant[], layout: Layout, outer: Sketch): JsonSchema {
  const sketch = { ...outer, serde: layout !== own };
  const labels = variants.flatMap((variant) => variant.labels);
  const choices = variants.flatMap((variant) => {
    const others = labels.filter((label) => !variant.labels.includes(label));
    const name = variant.isOther
      ? { type: "string", ...(others.length > 0 && { not: { enum: others } }) }
      : textSchema(variant.labels);
    const form = sketch.side === "output" ? own : variant.labels.length ? layout : bare;
    return form.draw(variant, name, sketch);
  });
  const names = choices.filter((choice) => choice.type === "string" && choice.enum);
  if (names.length && names.length === choices.length) {
    return textSchema(names.flatMap((choice) => choice.enum as string[]));
  }
  const isObjects = choices.length > 1 && choices.every(({ type }) => type === "object");
  return { ...(isObjects && { type: "object" }), ...anyOf(choices) };
}
