// The types inside a subject's type.
import type { AnyEnum } from "../../enum/types/match.js";
import type { Args } from "../../enum/types/payload.js";

export type List = readonly unknown[];

/** The arguments of variant `Name`, for each member of `T` that can be that variant. */
export type ArgumentsOf<T, Name> = OwnArguments<Lookup<ByName<Extract<T, AnyEnum>>, Name>, Name>;

/** Made once for a type, where a search would go through every member for every arm. */
type ByName<Members extends AnyEnum> = { [Member in Members as Member["_variant"]]: Member };

export type Lookup<Table, Key> = Key extends Keys<Table> ? Table[Key] : never;

/** A conditional type is cached, whereas a bare `keyof` would rename every key again. */
type Keys<Table> = Table extends unknown ? keyof Table : never;

/** By inference, because `keyof Member` would work out the name of every guard each time. */
export type OwnArguments<Member, Name> = Member extends {
  readonly _variant: string;
  readonly "~schema"?: infer S;
}
  ? FromSchema<Member, Exclude<S, undefined>, Name>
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

/** `never` if a `T` cannot equal `Value`. A branded string can equal any text. */
export type Equalling<T, Value> = Value extends T
  ? Value
  : T extends Value
    ? T
    : T extends string | number
      ? T & Value
      : never;
