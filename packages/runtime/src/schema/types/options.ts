import type { Bare } from "./description.js";
import type { StandardSchema, TypeOf } from "./standard.js";

/**
 * The values of serde's `rename_all`.
 *
 * @example
 * const renameAll: RenameRule = "snake_case";
 */
export type RenameRule = keyof Spellings<string>;

/**
 * How an enum is written in JSON. With no `tagging`, it is the form that `JSON.stringify` gives.
 *
 * @example
 * const api = { tagging: { tag: "type" }, renameAll: "camelCase" } as const satisfies EnumOptions;
 */
export interface EnumOptions {
  /** serde's default, its `untagged`, its `tag = "…"`, or its `tag = "…", content = "…"`. */
  readonly tagging?:
    | "external"
    | "untagged"
    | { readonly tag: string; readonly content?: string }
    | undefined;
  /** serde's `rename_all`, which renames the variants and not their fields. */
  readonly renameAll?: RenameRule | undefined;
  /** serde's `rename_all_fields`, for the variants that are objects of fields. */
  readonly renameAllFields?: RenameRule | undefined;
  /** For those variants too, and for the object around an adjacent tag. */
  readonly denyUnknownFields?: boolean | undefined;
}

/**
 * The last argument of `decode`, `encode`, `decodeJson` and `encodeJson`.
 *
 * @example
 * decode(Expr, json, { maxDepth: 500 });
 */
export interface Limits {
  /** How deep arrays and objects may nest. It is 127 in serde's forms, as in serde_json, and else 512. */
  readonly maxDepth?: number | undefined;
}

export type Renamed<Name extends string, O> = O extends {
  readonly renameAll: infer Rule extends RenameRule;
}
  ? Spellings<Name>[Rule]
  : Name;

export interface Spellings<Name extends string> {
  lowercase: Lower<Name>;
  UPPERCASE: Upper<Name>;
  PascalCase: Name;
  camelCase: Name extends `${infer First}${infer Rest}` ? `${Lower<First>}${Rest}` : Name;
  snake_case: Lower<Words<Name, "_">>;
  SCREAMING_SNAKE_CASE: Upper<Words<Name, "_">>;
  "kebab-case": Lower<Words<Name, "-">>;
  "SCREAMING-KEBAB-CASE": Upper<Words<Name, "-">>;
}

export interface FieldSpellings<Name extends string> {
  lowercase: Name;
  UPPERCASE: Upper<Name>;
  PascalCase: Pascal<Name>;
  camelCase: Spellings<Pascal<Name>>["camelCase"];
  snake_case: Name;
  SCREAMING_SNAKE_CASE: Upper<Name>;
  "kebab-case": Dashed<Name>;
  "SCREAMING-KEBAB-CASE": Upper<Dashed<Name>>;
}

type Pascal<Text> = Text extends `${infer Word}_${infer Rest}`
  ? `${Pascal<Word>}${Pascal<Rest>}`
  : Text extends `${infer First}${infer Rest}`
    ? `${Upper<First>}${Rest}`
    : "";

type Dashed<Text extends string> = Text extends `${infer Word}_${infer Rest}`
  ? `${Word}-${Dashed<Rest>}`
  : Text;

type IsAscii<Letter extends string> =
  "abcdefghijklmnopqrstuvwxyz" extends `${string}${Lowercase<Letter>}${string}` ? true : false;

type Lower<Text, Done extends string = ""> = Text extends `${infer C}${infer Rest}`
  ? Lower<Rest, `${Done}${IsAscii<C> extends true ? Lowercase<C> : C}`>
  : Done;

type Upper<Text, Done extends string = ""> = Text extends `${infer C}${infer Rest}`
  ? Upper<Rest, `${Done}${IsAscii<C> extends true ? Uppercase<C> : C}`>
  : Done;

type Words<
  Text,
  Gap extends string,
  Done extends string = "",
> = Text extends `${infer C}${infer Rest}`
  ? Words<
      Rest,
      Gap,
      `${Done}${C extends "_" ? Gap : Done extends "" ? C : C extends Lowercase<C> ? C : `${Gap}${C}`}`
    >
  : Done;

/** Refuses reserved names, and what only the types can see: a leaf that is no object, beside a tag. */
export type Representable<V, O> = {
  readonly [K in keyof V]: K extends "_" | "then" | "toJSON" | "~standard"
    ? "This name is reserved"
    : O extends { readonly tagging: { readonly tag: string; readonly content?: undefined } }
      ? IsNoObject<TaggedPayload<V[K]>> extends true
        ? "Beside a tag, a payload must be an object. Add a content key"
        : unknown
      : unknown;
};

type TaggedPayload<D> = D extends {
  readonly "~variant": readonly [unknown, { readonly untagged: true }];
}
  ? null
  : Bare<D> extends readonly [infer Only]
    ? Only
    : Bare<D>;

type IsNoObject<D> = D extends
  | readonly unknown[]
  | { readonly "~parts": ["option" | "omittable", unknown] }
  ? true
  : D extends { readonly "~standard": { readonly vendor: "rusty-enum" } }
    ? D extends { readonly "~parts": ["array", unknown] }
      ? true
      : D extends {
            readonly "~standard": {
              readonly types?: { readonly output: string | number | bigint | boolean } | undefined;
            };
          }
        ? D extends { readonly "~parts": unknown }
          ? false
          : true
        : false
    : D extends StandardSchema
      ? [TypeOf<D, "input">] extends [
          string | number | boolean | null | undefined | readonly unknown[],
        ]
        ? 0 extends 1 & TypeOf<D, "input">
          ? false
          : true
        : false
      : false;
