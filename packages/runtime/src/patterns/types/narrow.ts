// The part of a type that a pattern can match.
import type { IsGeneric, IsNever, IsUnion, Known } from "../../enum/types/generic.js";
import type { AnyEnum } from "../../enum/types/match.js";
import type { Answer, CanMatch, Check, Overlap, Possible } from "./ask.js";
import type { Absent, Candidates, Case, Part, PartAt } from "./cases.js";
import type { IsFixed, List } from "./lists.js";
import type {
  Anything,
  ArrayOf,
  FieldsOf,
  Named,
  Not,
  Present,
  Typed,
  VariantOf,
} from "./nodes.js";

export type Narrow<T, Node> = Node extends Anything
  ? T
  : Node extends Named<unknown, infer Inner> | Present<infer Inner>
    ? Narrow<T, Inner>
    : IsGeneric<T, Node> extends true
      ? NarrowGeneric<T, Node>
      : NarrowCases<Candidates<T, Node>, Node>;

/** An intersection, so that the result still fits the type parameter. */
type NarrowGeneric<T, Node> =
  Node extends Typed<infer Tested>
    ? T & Tested
    : Node extends Not<infer Inner>
      ? WithoutNullish<T, Inner extends Typed<infer Tested, "literal" | "all"> ? Tested : never>
      : T & (T extends unknown ? Narrow<T, Node> : never);

type WithoutNullish<T, Tested> =
  IsNever<Extract<Tested, null | undefined>> extends true
    ? T
    : T & (NonNullable<unknown> | Exclude<null | undefined, Tested>);

type NarrowCases<C, Node> = C extends Case
  ? [Node] extends [Typed<infer Tested>]
    ? Writable<Overlap<C, Tested>, C["kind"]>
    : Refined<C, Node, Possible<C, Node>>
  : never;

/** `is array` accepts readonly arrays, but says of `unknown` what `Array.isArray` does. */
type Writable<T, Kind> = [Kind, List, T] extends ["opaque", T, List] ? unknown[] : T;

type Refined<C extends Case, Node, Answers> = Answers extends Answer
  ? C["kind"] extends "opaque"
    ? RefinedOpaque<C["member"], Node, Tightened<C, Answers["checks"][number]>>
    : C["kind"] extends "object"
      ? WithFields<C["member"], Tightened<C, Answers["checks"][number]>>
      : C["kind"] extends "array"
        ? WithElements<C["member"], Tightened<C, Answers["checks"][number]>>
        : C["member"]
  : never;

type RefinedOpaque<Member, Node, Changes> = 0 extends 1 & Member
  ? Member
  : Node extends FieldsOf
    ? WithFields<Member & object, Changes>
    : Node extends ArrayOf
      ? unknown[]
      : Node extends VariantOf<infer Name>
        ? AnyEnum & { readonly _variant: Name }
        : NarrowGeneric<Member, Node>;

/** The key and the new type of each part that its check narrows. */
type Tightened<C extends Case, Checks> =
  Checks extends Check<infer Key, infer Node>
    ? [Node] extends [Anything]
      ? never
      : PartAt<C, Key> extends Part<infer T, infer IsThere>
        ? [IsThere, CanMatch<Absent, Node>] extends [true, boolean] | [boolean, false]
          ? [Known<T, Node>, IsThere] extends [Narrow<Known<T, Node>, Node>, true]
            ? never
            : [Key, Narrow<T, Node>]
          : never
        : never
    : never;

type WithFields<Member, Changes> = [Changes] extends [never]
  ? Member
  : Member & {
      [Change in Changes as Change extends [`.${infer Key}`, unknown]
        ? Key
        : never]: Change extends [unknown, infer T] ? T : never;
    };

type WithElements<Member, Changes> = [Changes] extends [never]
  ? Member
  : Member extends List
    ? IsFixed<Member> extends true
      ? { [Index in keyof Member]: Changed<Extract<Changes, [Index, unknown]>, Member[Index]> }
      : Member
    : never;

type Changed<Change, Otherwise> = [Change] extends [never] ? Otherwise : Change[1 & keyof Change];

/** An object that matches none of `Nodes`. Each that can fail in only one field narrows that. */
export type Excluding<C extends Case, Nodes> = WithFields<
  C["member"],
  Tightened<C, ByField<SoleFailure<C, Nodes>>>
>;

type SoleFailure<C extends Case, Node> = Node extends unknown
  ? Possible<C, Not<Node>> extends infer Ways extends Answer
    ? true extends IsUnion<Ways>
      ? never
      : Ways["checks"][number]
    : never
  : never;

type ByField<Checks, All = Checks> =
  Checks extends Check<infer Key>
    ? Check<Key, Not<All extends Check<Key, Not<infer Node>> ? Node : never>>
    : never;
