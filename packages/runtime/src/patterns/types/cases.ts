// Takes a subject's type apart into the cases that patterns tell apart.
import type { IsUnion, Known, Lookup } from "../../enum/types/generic.js";
import type { AnyEnum } from "../../enum/types/match.js";
import type { Args } from "../../enum/types/payload.js";
import type { At, Elements, List } from "./lists.js";
import type { LiteralText, TypeWords } from "./literals.js";
import type { FieldsOf, Named, Present, Typed, VariantOf } from "./nodes.js";

export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** In place of a field's value where there is no such field. It reads as `undefined`. */
export interface Absent {
  "~absent": true;
}

/**
 * A `"leaf"` has no parts, and an `"opaque"` type such as `unknown` may be anything. `L` is
 * the list of arguments of a `"variant"`, or the `"array"` itself.
 */
export interface Case<Kind = unknown, Member = unknown, Name = unknown, L = unknown> {
  kind: Kind;
  member: Member;
  name: Name;
  elements: L;
}

export type Cases<T> = unknown extends T ? Case<"opaque", T, string, T[]> : CasesOf<T>;

type CasesOf<Member> = Member extends Primitive | TypeWords["function"]
  ? Case<"leaf", Member, null, null>
  : Member extends AnyEnum
    ? VariantCases<Member, Member["_variant"]>
    : Member extends List
      ? Case<"array", Member, null, Member>
      : Member extends Absent
        ? Case<"absent", undefined, null, null>
        : Member extends object
          ? [keyof Member] extends [never]
            ? Case<"opaque", Member, string, unknown[]>
            : Case<"object", Member, null, null>
          : Case<"leaf", undefined, null, null>;

type VariantCases<Member, Name> = Name extends unknown
  ? WithEachList<Member, Name, ArgumentsOf<SchemaOf<Member>, Name, FromData<Member, Name>>>
  : never;

type WithEachList<Member, Name, Lists> = Lists extends unknown
  ? Case<"variant", Member, Name, Lists>
  : never;

/** By inference, because `keyof Member` would work out the name of every guard each time. */
type SchemaOf<Member> = Member extends { readonly _variant: string; readonly "~schema"?: infer S }
  ? Exclude<S, undefined>
  : never;

type ArgumentsOf<S, Name, Otherwise> = Name extends keyof S
  ? Args<S[Name]>
  : Name extends `${infer Key extends number & keyof S}`
    ? Args<S[Key]>
    : Otherwise;

/** A union written by hand carries no schema. */
type FromData<Member, Name> = string extends Name
  ? unknown[]
  : Member extends { readonly _data: infer Data }
    ? [Data]
    : "_data" extends keyof Member
      ? [Member["_data"]]
      : [];

/** The variant `Name` of the enums in `T`, though narrowing has ruled it out. */
export type DeclaredCases<T, Name> = InSchemas<SchemaOf<T>, Name>;
type InSchemas<S, Name> = S extends unknown
  ? WithEachList<never, Name, ArgumentsOf<S, Name, never>>
  : never;

/** A part of a value, and whether it is there: `true`, `false` or either. */
export interface Part<T = unknown, IsThere = unknown> {
  type: T;
  isThere: IsThere;
}

/** The key of what the pattern at `Index` of a list stands for, where it has no fixed index. */
export interface Among<Parts = unknown, Index = unknown> {
  among: Parts;
  index: Index;
}

/** `Key` is a dot and a field's name, an index such as `"0"`, or an `Among`. */
export type PartAt<C extends Case, Key, L = C["elements"]> = Key extends `.${infer Name}`
  ? C["kind"] extends "opaque"
    ? Part<(L & List)[number], boolean>
    : FieldOf<C["member"], Name>
  : Key extends Among<infer Parts extends List, infer Index>
    ? Part<Lookup<Elements<L, Parts>, Index>, true>
    : L extends List
      ? Part<At<L, Key>, Key extends keyof L ? true : number extends L["length"] ? boolean : false>
      : never;

/** What a pattern meets in that part. */
export type ValuesAt<C extends Case, Key> = ValuesIn<PartAt<C, Key>, Key>;
type ValuesIn<P, Wait> = P extends Part
  ? Known<P["type"], Wait> | (false extends P["isThere"] ? Absent : never)
  : never;

type FieldOf<Member, Key> = Key extends keyof Member
  ? Part<Member[Key], Member extends { [Required in Key]: unknown } ? true : boolean>
  : Key extends `${infer Index extends number}`
    ? FieldOf<Member, Index>
    : Part<never, false>;

// A search through every member for every arm would take quadratic time. So members are sorted by
// what a pattern asks of them first: a variant's name, a literal, or a field that holds a literal.

/** The cases of `T` that are worth trying `Node` on. */
export type Candidates<T, Node> = unknown extends T
  ? Cases<T>
  : IsUnion<T> extends false
    ? CasesOf<T>
    : Node extends VariantOf<infer Name>
      ? CasesOf<Lookup<ByName<T>, Name | "_">>
      : TagOf<Node> extends [infer Key, infer Texts]
        ? CasesOf<Lookup<ByTag<T, Key>, Texts | "_">>
        : CasesOf<T>;

type ByName<T> = { [Member in T as NameOf<Member>]: Member };
type NameOf<Member> = Member extends AnyEnum
  ? string extends Member["_variant"]
    ? "_"
    : Member["_variant"]
  : "_";

type ByTag<T, Key> = { [Member in T as TagTexts<Member, Key> & string]: Member };

/** The literals that a member's field can be, or with `null` the member itself. `_` is any. */
export type TagTexts<Member, Key> = Key extends null
  ? Member extends Absent
    ? "undefined"
    : LiteralText<Member>
  : FieldOf<Member, Key> extends Part<infer T, infer IsThere>
    ? [keyof Member] extends [never]
      ? "_"
      : LiteralText<Known<T, Key> | (false extends IsThere ? undefined : never)>
    : never;

/** The first field that `Node` compares with literals, or `null` for itself, and their texts. */
export type TagOf<Node> =
  Node extends Typed<infer Value, "literal">
    ? [null, LiteralText<Value>]
    : Node extends FieldsOf<infer Keys, infer Parts>
      ? FirstTag<Keys, Parts>
      : null;

type FirstTag<Keys, Parts> = [Keys, Parts] extends [
  [infer Key, ...infer MoreKeys],
  [infer Part, ...infer MoreParts],
]
  ? [Unwrapped<Part>] extends [Typed<infer Value, "literal">]
    ? [Key, LiteralText<Value>]
    : FirstTag<MoreKeys, MoreParts>
  : null;

type Unwrapped<Node> = Node extends Named<unknown, infer Inner> | Present<infer Inner>
  ? Unwrapped<Inner>
  : Node;
