// The type of a description's JSON. Its "input" side is what `decode` accepts, and its "output" side
// what `encode` gives. They differ where a leaf transforms, or a field may be left out.
import type { Description, Merged, Shaped } from "./described.js";
import type { Renamed } from "./options.js";
import type { Side, StandardSchema, TypeOf } from "./standard.js";

/**
 * The type that `encode` gives for a description.
 *
 * @example
 * const body: Encoded<typeof Shape> = { Rect: [1, 2] };
 */
export type Encoded<D> = Json<D, "output", FormOf<D>>;

export type Parts = [kind: "option" | "result" | "array" | "record" | "lazy", inner: unknown];

interface Ours {
  readonly "~standard": {
    readonly vendor: "rusty-enum";
    readonly "~json"?: Record<Side | "serde", unknown>;
  };
}

type Marks<D extends Ours> = NonNullable<D["~standard"]["~json"]>;

export type Json<D, S extends Side, Serde> = Description extends D
  ? unknown
  : D extends { readonly "~parts": infer P extends Parts }
    ? PartsJson<P, S, Serde>
    : D extends Ours
      ? Marks<D>[S]
      : D extends StandardSchema
        ? TypeOf<D, S>
        : D extends null
          ? null
          : Shaped<{ -readonly [K in keyof D]: Json<D[K], S, Serde> }>;

export type PartsJson<P extends Parts, S extends Side, Serde> = Serde extends unknown
  ? P extends ["option", infer D]
    ? Serde extends true
      ? Json<D, S, true> | null | (S extends "input" ? undefined : never)
      : EnumJson<{ Some: [D]; None: null }, unknown, S>
    : P extends ["result", { Ok: infer T; Err: infer E }]
      ? EnumJson<{ Ok: [T]; Err: [E] }, Serde extends true ? { tagging: "external" } : unknown, S>
      : P extends ["array", infer D]
        ? Json<D, S, Serde>[]
        : P extends ["record", infer D]
          ? Record<string, Json<D, S, Serde>>
          : Json<P[1], S, Serde>
  : never;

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
        ? SerdeJson<Renamed<`${K}`, O>, V[K], PayloadJson<V[K], S, true>, T>
        : OwnJson<`${K}`, V[K], PayloadJson<V[K], S, false>>;
    }[keyof V & (string | number)]
  : never;

type PayloadJson<D, S extends Side, Serde> = D extends readonly [infer Only]
  ? Json<Only, S, Serde>
  : Json<D, S, Serde>;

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
