// The types of `recover`, for values and chains alike.
import type { Args } from "./payload.js";

type Spelt<Key> = `${Key & (string | number)}`;

type VariantsIn<E> = E extends { readonly _variant: string } ? E["_variant"] : never;

/** A union written by hand carries no schema, so its `_data` is the one argument. */
type ArgsOf<E, Name> = E extends { readonly _variant: Name }
  ? "~schema" extends keyof E
    ? ArgsAt<NonNullable<E["~schema"]>, Name>
    : "_data" extends keyof E
      ? [E["_data"]]
      : []
  : never;

/** A schema may spell the variant "404" as a number. */
type ArgsAt<S, Name> = Name extends keyof S
  ? Args<S[Name]>
  : Name extends `${infer Key extends keyof S & number}`
    ? Args<S[Key]>
    : never;

/** An arm for any of the variants that `E` may still be. What is no enum has none. */
export type RecoverArms<E, Next> = {
  readonly [Name in VariantsIn<E>]?: (...args: ArgsOf<E, Name>) => Next;
};

/** An inferred type is not checked for surplus keys, so a misspelt arm is refused here. */
export type OnlyVariants<E, Arms> = {
  readonly [K in keyof Arms]: Spelt<K> extends VariantsIn<E>
    ? unknown
    : "The error has no variant of this name";
};

/** What the arms may return. */
export type Recovery<Arms> = ReturnOf<Arms[keyof Arms]>;
type ReturnOf<Arm> = Arm extends (...args: never) => infer Next ? Next : never;

/** `E` without the variants that are sure to have an arm. */
export type Unhandled<E, Arms> = E extends { readonly _variant: string }
  ? E["_variant"] extends SureNames<Arms>
    ? never
    : E
  : E;
type SureNames<Arms> = {
  [K in keyof Arms]-?: undefined extends Arms[K] ? never : Spelt<K>;
}[keyof Arms];
