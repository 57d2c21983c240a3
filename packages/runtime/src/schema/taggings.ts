// How a variant and its payload are laid out in JSON: our own form, and each of serde's.
import { unit } from "./description.js";
import { construct, type Variant } from "./variant.js";
import {
  type Codec,
  convertAt,
  enter,
  fieldOf,
  isPlainObject,
  type JsonObject,
  kindOf,
  mismatch,
  report,
  type Walk,
} from "./walk.js";

/** The variant's name is under a key, or is worked out from the whole input. */
type Naming = { tag: string; nameOf?: never } | { tag?: never; nameOf(input: unknown): unknown };

export type Layout = Naming & {
  /** The converted payload of an input that names this variant. */
  read(variant: Variant, input: JsonObject, walk: Walk): unknown;
  /** The JSON around a converted payload. */
  write(variant: Variant, payload: unknown, walk: Walk): unknown;
};

/** Version 1 of docs/formats.md. */
export const own: Layout = {
  tag: "_variant",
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
};

/** `"Dot"`, `{ "Rect": [1, 2] }` */
export const external: Layout = {
  nameOf: (input) => (kindOf(input) === "object" ? Object.keys(input as object)[0] : input),
  read({ label, isUnit, payload }, input, walk) {
    if ((isUnit && typeof input === "string") || !enter("object", input, walk)) return;
    const { length } = Object.keys(input);
    if (length > 1) return mismatch(walk, "one key", length);
    return convertAt(label, payload, input[label], walk);
  },
  write: ({ label, isUnit }, payload) => (isUnit ? label : { [label]: payload ?? null }),
};

/** `{ "t": "Dot" }`, `{ "t": "Rect", "c": [1, 2] }` */
export const adjacent = (tag: string, content: string): Layout => ({
  tag,
  read({ isUnit, payload }, input, walk) {
    const given = fieldOf(input, content);
    return convertAt(content, payload, isUnit ? (given ?? null) : given, walk);
  },
  write: ({ label, isUnit }, payload) =>
    isUnit || payload === undefined ? { [tag]: label } : { [tag]: label, [content]: payload },
});

export const besideTag = (name: string, tag: string): string =>
  `Under an internal tag, ${name} needs an object without the key "${tag}"`;

/** Looks through `lazy`. */
const isEnum = (codec: Codec): unknown => codec.variants ?? codec.parts?.().some(isEnum);

/** `{ "type": "Dot" }`, `{ "type": "Circle", "radius": 1 }` */
export const internal = (tag: string): Layout => ({
  tag,
  read({ isUnit, payload }, input, walk) {
    if (isUnit) return;
    if (payload.convertFields) return payload.convertFields(input, walk);
    const { [tag]: _, ...rest } = input;
    return payload(payload === unit && !Object.keys(rest).length ? null : rest, walk);
  },
  write({ name, label, payload: codec }, payload, walk) {
    if (codec === unit) return { [tag]: label };
    // Beside a tag, serde writes an inner enum's `"Dot"` as `"Dot": null`.
    const rest = typeof payload === "string" && isEnum(codec) ? { [payload]: null } : payload;
    return isPlainObject(rest) && !Object.hasOwn(rest, tag)
      ? { [tag]: label, ...rest }
      : report(walk, besideTag(name, tag));
  },
});

/** serde's Option: `null`, or the payload alone. */
export const nullable: Layout = {
  nameOf: (input) => (input == null ? "None" : "Some"),
  read: ({ payload }, input, walk) => payload(input ?? null, walk),
  write: ({ isUnit }, payload) => (isUnit ? null : (payload ?? null)),
};
