// How a variant and its payload are laid out in JSON: our own form, and each of serde's.
import { unit } from "./description.js";
import { construct, findVariant, type Variant, type Variants } from "./variant.js";
import {
  type Codec,
  convertAt,
  enterEntries,
  enterObject,
  type JsonObject,
  kindOf,
  mismatch,
  ownValue,
  report,
  type Walk,
} from "./walk.js";

/** Makes the output of a variant whose payload is converted already. */
export type Finish = (variant: Variant, payload: unknown, walk: Walk) => unknown;

export interface Layout {
  /** Finds the variant, converts its payload, and hands both to `finish`. */
  read(input: unknown, walk: Walk, variants: Variants, finish: Finish): unknown;
  write: Finish;
}

/** Version 1 of docs/formats.md. A value has the same fields, so `encode` reads values with it. */
export const own: Layout = {
  read(input, walk, variants, finish) {
    if (!enterObject(input, walk)) return;
    const variant = findVariant(variants, input._variant, walk, "_variant");
    if (!variant) return;
    const { name, arity, payload } = variant;
    if ((input._arity ?? Math.min(arity, 1)) !== arity) {
      return report(walk, `Expected ${arity} as the _arity of ${name}`, "_arity");
    }
    if (arity) return finish(variant, convertAt("_data", payload, input._data, walk), walk);
    if (input._data !== undefined) return report(walk, `Expected no _data in ${name}`, "_data");
    return finish(variant, [], walk);
  },
  write(variant, payload) {
    const { _variant, _data, _arity } = construct(variant, payload) as JsonObject;
    return { _variant, ...(_data !== undefined && { _data }), ...(!!_arity && { _arity }) };
  },
};

/** `"Dot"`, `{ "Rect": [1, 2] }` */
export const external: Layout = {
  read(input, walk, variants, finish) {
    if (kindOf(input) !== "object") {
      const variant = findVariant(variants, input, walk);
      if (variant?.isUnit) return finish(variant, null, walk);
      return variant && mismatch(walk, `an object with the payload of ${input}`, "string");
    }
    if (!enterObject(input, walk)) return;
    const keys = Object.keys(input);
    if (keys.length !== 1) return mismatch(walk, "one key, the variant", keys.length);
    const key = keys[0] as string;
    const variant = findVariant(variants, key, walk);
    return variant && finish(variant, convertAt(key, variant.payload, input[key], walk), walk);
  },
  write: ({ label, isUnit }, payload) => (isUnit ? label : { [label]: payload ?? null }),
};

/** `{ "t": "Dot" }`, `{ "t": "Rect", "c": [1, 2] }` */
export const adjacent = (tag: string, content: string): Layout => ({
  read(input, walk, variants, finish) {
    if (!enterObject(input, walk)) return;
    const variant = findVariant(variants, ownValue(input, tag), walk, tag);
    if (!variant) return;
    const payload = ownValue(input, content);
    const given = variant.isUnit ? (payload ?? null) : payload;
    return finish(variant, convertAt(content, variant.payload, given, walk), walk);
  },
  write: ({ label, isUnit }, payload) =>
    isUnit || payload === undefined ? { [tag]: label } : { [tag]: label, [content]: payload },
});

const resolved = (codec: Codec): Codec => (codec.target ? resolved(codec.target()) : codec);

/** `{ "type": "Dot" }`, `{ "type": "Circle", "radius": 1 }` */
export const internal = (tag: string): Layout => ({
  read(input, walk, variants, finish) {
    if (!enterObject(input, walk)) return;
    const variant = findVariant(variants, ownValue(input, tag), walk, tag);
    if (!variant) return;
    const { isUnit, payload } = variant;
    if (isUnit) return finish(variant, null, walk);
    // A struct picks its fields. Anything else would take the tag for data.
    if (payload.fields) return finish(variant, payload.convert(input, walk), walk);
    const { [tag]: _, ...rest } = input;
    const isNothing = payload === unit && Object.keys(rest).length === 0;
    return finish(variant, payload.convert(isNothing ? null : rest, walk), walk);
  },
  write({ name, label, payload: codec }, payload, walk) {
    if (codec === unit) return { [tag]: label };
    // Beside a tag, serde writes an inner enum's `"Dot"` as `"Dot": null`.
    const isName = typeof payload === "string" && resolved(codec).variants;
    const rest = isName ? { [payload]: null } : payload;
    if (!enterEntries(rest, walk)) return;
    if (Object.hasOwn(rest, tag)) return report(walk, `${name} has a key named like its tag`);
    return { [tag]: label, ...rest };
  },
});

/** serde's Option: `null`, or the payload alone. */
export const nullable: Layout = {
  read(input, walk, variants, finish) {
    const variant = variants.get(input == null ? "None" : "Some") as Variant;
    return finish(variant, variant.payload.convert(input ?? null, walk), walk);
  },
  write: ({ isUnit }, payload) => (isUnit ? null : (payload ?? null)),
};
