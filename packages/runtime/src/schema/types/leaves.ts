// What the types can tell of another library's leaf: whether its key may be missing, and whether
// `encode` can undo it. ../vendors.ts does the same at run time.
import type { Description } from "./description.js";
import type { Side, StandardSchema, TypeOf } from "./standard.js";

/** `undefined` for a leaf such as `exactOptional`, whose own type does not allow for a missing key. */
export type Missing<D, S extends Side> = D extends
  | { readonly _zod: { readonly optout: "optional" } }
  | { readonly type: "exact_optional"; readonly default: S extends "input" ? unknown : undefined }
  ? undefined
  : never;

type Deeper<Depth extends unknown[]> = [...Depth, unknown];

/** The conversions inside a zod schema, as far as six levels down. */
type ZodSteps<D, Depth extends unknown[] = []> = Depth["length"] extends 6
  ? never
  : D extends { readonly _zod: { readonly def: infer Def } }
    ? Def extends { readonly type: "transform" }
      ? "transform"
      : Def extends { readonly reverseTransform: object }
        ? "codec"
        : ZodSteps<ZodParts<Def>, Deeper<Depth>>
    : never;

type ZodParts<Def> =
  | Def[keyof Def & ("in" | "out" | "innerType" | "element" | "valueType" | "left" | "right")]
  | (Def extends { readonly shape: infer Shape } ? Shape[keyof Shape] : never)
  | Elements<Def[keyof Def & ("options" | "items")]>;

type Elements<List> = List extends readonly (infer Element)[] ? Element : never;

/** What `JSON.stringify` makes of a `T`. */
type Stringified<T, Depth extends unknown[] = []> = Depth["length"] extends 6
  ? never
  : T extends string | number | boolean | bigint
    ? T
    : T extends { toJSON(): infer Json }
      ? Json
      : T extends object
        ? { -readonly [K in keyof T]: Stringified<T[K], Deeper<Depth>> }
        : T;

type KeepsItsType<D extends StandardSchema> = [TypeOf<D, "output">] extends [TypeOf<D, "input">]
  ? true
  : false;

/** What `encode` gives for a leaf. */
export type LeafOutput<D extends StandardSchema> =
  KeepsItsType<D> extends true
    ? TypeOf<D, "output">
    : TypeOf<D, [ZodSteps<D>, "codec"] extends ["codec", ZodSteps<D>] ? "input" : "output">;

type OneWayLeaf<D extends StandardSchema> =
  KeepsItsType<D> extends true
    ? never
    : [Stringified<TypeOf<D, "output">>] extends [TypeOf<D, "input">]
      ? never
      : D extends { readonly _zod: unknown }
        ? "transform" extends ZodSteps<D>
          ? true
          : never
        : true;

/** `true` if a description is known to hold a leaf whose output is no input of it, else `never`. */
export type OneWayIn<D> = Description extends D
  ? never
  : D extends {
        readonly "~standard": { readonly vendor: "rusty-enum"; readonly "~json"?: infer Marks };
      }
    ? NonNullable<Marks> extends { readonly oneWay: true }
      ? NonNullable<Marks>["oneWay"]
      : never
    : D extends StandardSchema
      ? OneWayLeaf<D>
      : D extends null
        ? never
        : D extends readonly unknown[]
          ? OneWayIn<D[number]>
          : OneWayIn<D[keyof D]>;

/**
 * `unknown`, or a message that no value is assignable to. A conditional type here would refuse every
 * value in a generic function. A lookup goes by its index's constraint, which ignores a branch of `any`.
 */
export type Encodable<D> = {
  yes: unknown;
  [no: number]: { "A leaf transforms one way only. Describe it with codec()": never };
  // biome-ignore lint/suspicious/noExplicitAny: explained above
}[[OneWayIn<D>] extends [never] ? "yes" : any];
