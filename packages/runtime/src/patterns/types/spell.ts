// Spells a case that no pattern covers, from the texts of its parts.
import type { IsNever, Lookup, OneOf } from "../../enum/types/generic.js";
import type { Case, TagTexts } from "./cases.js";
import type { IsFixed, List } from "./lists.js";
import type { LiteralText, TypeWords } from "./literals.js";
import type { StartsLikeBinding } from "./parse.js";
import type { Tokens } from "./tokens.js";

/** How the other arms speak: the fields that they take for tags, and whether they use `is`. */
export interface Style<Tags = unknown, UsesIs = unknown> {
  tags: Tags;
  usesIs: UsesIs;
}

/** `Parts` has a key and a text for each part that was tested. */
export type Spell<
  C extends Case,
  Parts extends [unknown, string][],
  S extends Style,
> = C["kind"] extends "variant"
  ? SpellVariant<C["name"] & string, C["elements"], Parts>
  : C["kind"] extends "array"
    ? Parts extends []
      ? C["name"] extends null
        ? Plainly<C["member"], S>
        : SpellArray<C, Parts>
      : SpellArray<C, Parts>
    : C["kind"] extends "object"
      ? SpellObject<C["member"], FieldTexts<Parts>, S>
      : C["kind"] extends "opaque"
        ? "_"
        : Plainly<C["member"], S>;

type Plainly<Member, S extends Style> =
  LiteralText<Member> extends "_"
    ? true extends S["usesIs"]
      ? ByType<Member>
      : "_"
    : LiteralText<Member>;

type ByType<Member> = {
  [Word in keyof TypeWords]: Member extends TypeWords[Word] ? `is ${Word}` : never;
}[Exclude<keyof TypeWords, "object">] extends infer Text
  ? [Text] extends [never]
    ? "is object"
    : Text
  : never;

type SpellVariant<Name extends string, L, Parts extends [unknown, string][]> = string extends Name
  ? "_"
  : Parts extends []
    ? StartsLikeBinding<Name> extends true
      ? `${Name}()`
      : Name
    : L extends List
      ? `${Name}(${Join<IsFixed<L> extends true ? ByIndex<L, Parts> : { [Index in keyof Parts]: Parts[Index][1] }>})`
      : never;

/** An array's case is named `"exact"` or `"open"` if it is one length of a type with several. */
type SpellArray<C extends Case, Parts extends [unknown, string][]> =
  Join<ByIndex<C["elements"], Parts>> extends infer Items extends string
    ? C["name"] extends null
      ? `(${Items}${C["elements"] extends readonly [unknown] ? "," : ""})`
      : `[${Items}${C["name"] extends "open" ? ", .." : ""}]`
    : never;

type ByIndex<L, Parts extends [unknown, string][]> = {
  [Index in keyof L]: IsNever<Lookup<ByKey<Parts>, Index>> extends true
    ? "_"
    : Lookup<ByKey<Parts>, Index>;
};
type ByKey<Parts extends [unknown, string][]> = {
  [Part in Parts[number] as Part[0] & string]: Part[1];
};

/** Where no part was tested, the tags that other arms use tell it apart. */
type SpellObject<Member, Fields, S extends Style> = (
  Fields extends []
    ? TagFields<Member, TagsIn<Member, S["tags"]>>
    : Fields
) extends infer Texts
  ? Texts extends []
    ? Plainly<Member, S>
    : `{ ${Join<Texts>} }`
  : never;

type TagFields<Member, Tags> = [Tags] extends [never]
  ? []
  : OneOf<Tags> extends infer Tag extends string
    ? [
        ...TagFields<Member, Exclude<Tags, Tag>>,
        `${KeyText<Tag>}: ${TagTexts<Member, Tag> & string}`,
      ]
    : never;

type TagsIn<Member, Tags> = Tags extends keyof Member
  ? "_" extends TagTexts<Member, Tags>
    ? never
    : Tags
  : never;

type FieldTexts<Parts> = Parts extends [[`.${infer Key}`, infer Text extends string], ...infer More]
  ? Text extends "_"
    ? FieldTexts<More>
    : [`${KeyText<Key>}: ${Text}`, ...FieldTexts<More>]
  : [];

type KeyText<Key extends string> = Tokens<Key> extends [Key] ? Key : LiteralText<Key>;

type Join<Texts, Joined extends string = ""> = Texts extends readonly [
  infer Text extends string,
  ...infer More,
]
  ? Join<More, Joined extends "" ? Text : `${Joined}, ${Text}`>
  : Joined;
