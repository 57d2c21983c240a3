// The types inside a subject's type.
import type { AnyEnum } from "../../enum/types/match.js";
import type { Args } from "../../enum/types/payload.js";

export type List = readonly unknown[];

/** The arguments of variant `Name`, for each member of `T` that can be that variant. */
export type ArgumentsOf<T, Name> = T extends AnyEnum
  ? Name extends T["_variant"]
    ? "~schema" extends keyof T
      ? FromSchema<T, Exclude<T["~schema"], undefined>, Name>
      : FromData<T>
    : never
  : never;

type FromSchema<T, S, Name> = Name extends keyof S
  ? Args<S[Name]>
  : Name extends `${infer Key extends number & keyof S}`
    ? Args<S[Key]>
    : FromData<T>;

/** A union written by hand carries no schema. */
type FromData<T> = T extends { readonly _variant: infer Name }
  ? string extends Name
    ? unknown[]
    : "_data" extends keyof T
      ? [T["_data"]]
      : []
  : never;

/** The element at `Index`, a key such as `"0"`. `Absent` is added where there may be none. */
export type At<Elements, Index, Absent = never> = Elements extends List
  ? Index extends keyof Elements
    ? Elements[Index]
    : RestElement<Elements> | Absent
  : never;

type RestElement<Elements extends List> = Elements extends readonly [unknown, ...infer Rest]
  ? RestElement<Rest>
  : Elements[number];

/** The members of `Lists` that can have as many elements as `Parts`. */
export type OfLength<Lists, Parts extends List> = Lists extends List
  ? Parts["length"] extends Lists["length"]
    ? { [Index in keyof Parts]: never } extends Lists
      ? Lists
      : never
    : never
  : never;

/** The members of `T` that `Value` can equal. A branded string can equal any text. */
export type Equalling<T, Value> = T extends Value
  ? T
  : Value extends T
    ? T
    : T extends string | number
      ? [T & Value] extends [never]
        ? never
        : T
      : never;
