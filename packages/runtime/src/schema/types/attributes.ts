import type { RenameRule } from "./options.js";

/**
 * What `serde` takes for a struct.
 *
 * @example
 * const strict = { renameAll: "camelCase", denyUnknownFields: true } as const satisfies StructAttributes;
 */
export interface StructAttributes {
  /** Renames the fields, which it takes to be in snake_case. */
  readonly renameAll?: RenameRule | undefined;
  readonly denyUnknownFields?: boolean | undefined;
}

/**
 * What `field` takes, for a field whose value is a `Value` and whose JSON is an `Input`.
 *
 * @example
 * const lenient = { alias: "colour", default: "red" } as const satisfies FieldAttributes<string>;
 */
export interface FieldAttributes<Value, Input = unknown> {
  readonly rename?: string | undefined;
  /** Other keys that it is read from. */
  readonly alias?: string | readonly string[] | undefined;
  /** JSON to decode in place of a missing key, or a function that gives the value. */
  readonly default?: DefaultJson<Input> | (() => Value) | undefined;
  readonly skipSerializingIf?: ((value: Value) => boolean) | undefined;
  /** Its own keys stand among those of the struct around it. */
  readonly flatten?: boolean | undefined;
}

/** An attribute is inferred as a constant, and so as read-only. */
export type DefaultJson<Input> = unknown extends Input
  ? unknown
  : Input extends readonly (infer Element)[]
    ? readonly DefaultJson<Element>[]
    : Input extends object
      ? { readonly [K in keyof Input]: DefaultJson<Input[K]> }
      : Input;

/**
 * What `variant` takes.
 *
 * @example
 * const fallback = { other: true } as const satisfies VariantAttributes;
 */
export interface VariantAttributes {
  readonly rename?: string | undefined;
  /** Other names that it is read from. */
  readonly alias?: string | readonly string[] | undefined;
  /** This unit variant is read from every unknown name. */
  readonly other?: boolean | undefined;
  /** It is written as its payload alone, and tried when no tagged variant fits. */
  readonly untagged?: boolean | undefined;
  /** Renames its fields. */
  readonly renameAll?: RenameRule | undefined;
}

/** Inference accepts any extra key, so the unknown ones are refused by name. */
export type Only<A, Known> = { readonly [K in Exclude<keyof A, keyof Known>]: never };
