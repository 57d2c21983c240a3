// The types of the elements that the patterns in a pair of brackets stand for.
import type { IsNever } from "../../enum/types/generic.js";
import type { Rest } from "./nodes.js";

export type List = readonly unknown[];

export type HasRest<Parts extends List> =
  IsNever<Extract<Parts[number], Rest>> extends true ? false : true;

/** A type for each of `Parts`, or `never` if no `L` has a length that they fit. */
export type Elements<L, Parts extends List> =
  HasRest<Parts> extends true ? Sliced<L, Parts> : Sized<L, Parts>;

/** `L` where it is as long as `Slots`. */
export type Sized<L, Slots> = L extends List
  ? Slots extends readonly [unknown, ...infer More]
    ? L extends readonly []
      ? never
      : "0" extends keyof L
        ? [L[0], ...Sized<Tail<L>, More>]
        : L extends readonly [...infer Init, infer Last]
          ? [...Sized<Init, More>, Last]
          : { [Index in keyof Slots]: L[number] }
    : L extends readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]
      ? never
      : []
  : never;

type Sliced<L, Parts> = L extends List
  ? Parts extends [Rest]
    ? [[...L]]
    : L extends readonly []
      ? never
      : Parts extends [Rest, ...infer Middle, unknown]
        ? L extends readonly [...infer Init, infer Last]
          ? [...Sliced<Init, [Rest, ...Middle]>, Last]
          : [...Sliced<L[number][], [Rest, ...Middle]>, L[number]]
        : Parts extends [unknown, ...infer More]
          ? [L[0], ...Sliced<Tail<L>, More>]
          : never
  : never;

type Tail<L extends List> = "0" extends keyof L
  ? L extends readonly [unknown?, ...infer More]
    ? More
    : L[number][]
  : L[number][];

/** The element at `Index`, a key such as `"0"`, if there is one. */
export type At<L extends List, Index> = Index extends keyof L ? L[Index] : RestElement<L>;

type RestElement<L extends List> = "0" extends keyof L ? RestElement<Tail<L>> : L[number];

export type IsFixed<L extends List, Length = L["length"]> = number extends Length
  ? false
  : Length extends unknown
    ? L["length"] extends Length
      ? true
      : false
    : never;

/** One slot for each element that `L` spells out, at either end. */
export type Spelt<L extends List> = "0" extends keyof L
  ? [0, ...Spelt<Tail<L>>]
  : L extends readonly [...infer Init, unknown]
    ? [0, ...Spelt<Init>]
    : [];
