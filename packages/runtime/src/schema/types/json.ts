// The type of a description's JSON. Its "input" side is what `decode` accepts, and its "output" side
// what `encode` gives. They differ where a leaf transforms, or a field may be left out.
import type { Merged, Settled, Shaped } from "./described.js";
import type { Bare, Description } from "./description.js";
import type { LeafOutput, Missing } from "./leaves.js";
import type { FieldSpellings, Renamed, RenameRule } from "./options.js";
import type { Side, StandardSchema, TypeOf } from "./standard.js";

/**
 * The type that `encode` gives for a description.
 *
 * @example
 * const body: Encoded<typeof Shape> = { Rect: [1, 2] };
 */
export type Encoded<D> = Json<D, "output", FormOf<D>>;

/**
 * The values of `jsonValue`.
 *
 * @example
 * const extra: JsonValue = { ids: [1, 2n ** 63n] };
 */
export type JsonValue =
  null | boolean | number | bigint | string | JsonValue[] | { [key: string]: JsonValue };

/** A map need not have all of a finite set of keys. */
export type Keyed<Key, Value> =
  Record<never, never> extends Record<Key & PropertyKey, unknown>
    ? Record<Key & PropertyKey, Value>
    : Partial<Record<Key & PropertyKey, Value>>;

export type Parts = [kind: string, inner: unknown, detail?: unknown];

interface Ours {
  readonly "~standard": {
    readonly vendor: "rusty-enum";
    readonly "~json"?: Record<Side | "serde", unknown>;
  };
}

type Marks<D extends Ours> = NonNullable<D["~standard"]["~json"]>;

/** `Serde` is whether `option` and `result` take serde's form, or "forced" inside `serde(…)`. */
export type Json<D, S extends Side, Serde, Rule = undefined> = Description extends D
  ? unknown
  : D extends { readonly "~parts": infer P extends Parts }
    ? PartsJson<P, S, Serde>
    : D extends Ours
      ? Serde extends "forced"
        ? InSerdeForm<Marks<D>[S]>
        : Marks<D>[S]
      : D extends StandardSchema
        ? S extends "input"
          ? TypeOf<D, S>
          : LeafOutput<D>
        : D extends null
          ? null
          : D extends readonly unknown[]
            ? Settled<{ -readonly [K in keyof D]: Json<D[K], S, Serde> }>
            : StructJson<D, S, Serde, Rule>;

export type PartsJson<P extends Parts, S extends Side, Serde> = Serde extends unknown
  ? P extends ["option", infer D]
    ? Serde extends false
      ? EnumJson<{ Some: [D]; None: null }, unknown, S>
      : Json<D, S, Serde> | null | (S extends "input" ? undefined : never)
    : P extends ["result", { Ok: infer T; Err: infer E }]
      ? Serde extends false
        ? EnumJson<{ Ok: [T]; Err: [E] }, unknown, S>
        : { Ok: Json<T, S, Serde> } | { Err: Json<E, S, Serde> }
      : P extends ["array", infer D]
        ? Json<D, S, Serde>[]
        : P extends ["record", infer D, ...infer Key]
          ? Keyed<Key extends [infer Given] ? Given : string, Json<D, S, Serde>>
          : P extends ["serde", infer D, infer A]
            ? Json<D, S, "forced", Attribute<A, "renameAll">>
            : Json<P[1], S, Serde> | (MayLack<P, S> extends true ? undefined : never)
  : never;

type MayLack<P, S> = P extends
  | ["omittable", unknown]
  | ["field", unknown, S extends "input" ? { default: unknown } : { skipSerializingIf: object }]
  ? true
  : false;

type Attribute<A, Key extends string, Otherwise = undefined> = A extends {
  readonly [K in Key]: infer Given extends string;
}
  ? Given
  : Otherwise;

type AttributesOf<D> = D extends
  | { readonly "~parts": ["field", unknown, infer A] }
  | { readonly "~variant": readonly [unknown, infer A] }
  ? A
  : unknown;

type IsFlattened<D> = AttributesOf<D> extends { readonly flatten: true } ? true : false;

type FieldLabel<Name, D, Rule> =
  IsFlattened<D> extends true
    ? never
    : Attribute<
        AttributesOf<D>,
        "rename",
        Rule extends RenameRule ? FieldSpellings<`${Name & (string | number)}`>[Rule] : Name
      > &
        PropertyKey;

type StructJson<D, S extends Side, Serde, Rule> = Beside<
  Shaped<{
    -readonly [K in keyof D as FieldLabel<K, D[K], Rule>]: Json<D[K], S, Serde> | Missing<D[K], S>;
  }>,
  {
    [K in keyof D]: IsFlattened<D[K]> extends true
      ? (part: AsKeys<Json<D[K], S, Serde>>) => void
      : never;
  }[keyof D]
>;

/** A union of functions takes the intersection of their parameters. */
type Beside<Named, Flattened> = [Flattened] extends [never]
  ? Named
  : [Flattened] extends [(part: infer All) => void]
    ? Merged<Named & All>
    : never;

type AsKeys<Part> = Part extends string
  ? { [K in Part]: null }
  : Part extends object
    ? string extends keyof Part
      ? Record<string, unknown>
      : Part
    : Record<never, never>;

/** The JSON of an enum, with each of our own forms in it turned into serde's. */
type InSerdeForm<T, Depth extends unknown[] = []> = JsonValue extends T
  ? T
  : Depth["length"] extends 8
    ? T
    : EachInSerdeForm<T, [...Depth, unknown]>;

type EachInSerdeForm<T, Depth extends unknown[]> = T extends { _variant: infer Name extends string }
  ? "_data" extends keyof T
    ? Name extends "Some"
      ? InSerdeForm<T["_data"], Depth>
      : { [K in Name]: InSerdeForm<T["_data"], Depth> }
    : Name extends "None"
      ? null
      : Name
  : T extends string | number | { toJSON(): unknown } | ((...args: never) => unknown)
    ? T
    : { [K in keyof T]: InSerdeForm<T[K], Depth> };

export type IsSerde<O> = O extends { readonly tagging: string | object } ? true : never;

/** The union of the `Serde` marks of the enums in a description. */
export type SerdeIn<D> = Description extends D
  ? boolean
  : D extends Ours
    ? Marks<D>["serde"]
    : D extends StandardSchema | null
      ? never
      : D extends readonly unknown[]
        ? SerdeIn<D[number]>
        : SerdeIn<D[keyof D]>;

/** Whether a description with no enum around it takes serde's form. */
export type FormOf<D> = [SerdeIn<D>] extends [never] ? false : SerdeIn<D>;

/** The condition makes editors and declaration files show the union instead of this name. */
export type EnumJson<V, O, S extends Side> = V extends unknown
  ? {
      [K in keyof V & (string | number)]: O extends {
        readonly tagging: infer T extends string | object;
      }
        ? VariantJson<`${K}`, Bare<V[K]>, AttributesOf<V[K]>, O, T, S>
        : OwnJson<`${K}`, V[K], PayloadJson<V[K], S, false>>;
    }[keyof V & (string | number)]
  : never;

type VariantJson<Name extends string, D, A, O, T, S extends Side> = SerdeJson<
  Attribute<A, "rename", Renamed<Name, O>>,
  D,
  PayloadJson<D, S, true, Attribute<A, "renameAll", Attribute<O, "renameAllFields">>>,
  A extends { readonly untagged: true } ? "untagged" : T
>;

type PayloadJson<D, S extends Side, Serde, Rule = undefined> = D extends readonly [infer Only]
  ? Json<Only, S, Serde>
  : Json<D, S, Serde, Rule>;

/** `_arity` is optional so that a value fits too: its type hides the field, and its JSON has it. */
type OwnJson<Name, D, Payload> = D extends null | readonly []
  ? { _variant: Name }
  : D extends readonly [unknown, unknown, ...unknown[]]
    ? { _variant: Name; _data: Payload; _arity?: D["length"] }
    : Shaped<{ _variant: Name; _data: Payload }>;

type SerdeJson<Name extends string, D, Payload, T> = T extends {
  readonly tag: infer Tag extends string;
}
  ? D extends null
    ? { [K in Tag]: Name }
    : T extends { readonly content: infer Content extends string }
      ? Shaped<{ [K in Tag]: Name } & { [K in Content]: Payload }>
      : BesideTag<{ [K in Tag]: Name }, Payload>
  : T extends "untagged"
    ? Payload
    : D extends null
      ? Name
      : { [K in Name]: Payload };

type BesideTag<Tagged, Payload> = Payload extends string
  ? Merged<Tagged & { [K in Payload]: null }>
  : Payload extends object
    ? string extends keyof Payload
      ? Tagged & Record<string, Payload[keyof Payload] | Tagged[keyof Tagged]>
      : Merged<Tagged & Payload>
    : Tagged;
