import type { IsGeneric, IsNever, IsWide, Keys, Known, Lookup } from "../../enum/types/generic.js";
import type { Returned } from "../../enum/types/outcome.js";
import type { Guided, Inferring } from "../../enum/types/signature.js";

export interface MatchTag {
  <const V, F extends keyof V | Keys<V & object>, K extends Key, R = unknown, A = never>(
    value: V,
    field: F,
    arms: Inferring<TagArms<V, F, K, Guided<R, A>>, A, K>,
  ): Returned<R, A>;
  <const V, K extends Key, R = unknown, A = never>(
    value: V,
    arms: Inferring<TagArms<V, null, K, Guided<R, A>>, A, K>,
  ): Returned<R, A>;
}

type Key = string | number;

/** `F` is the field, or `null` where the value is its own tag. A computed key covers nothing. */
export type TagArms<V, F, K extends Key, R> =
  true extends IsWide<K>
    ? { [computed: string]: (value: V) => R; _: (value: V) => R }
    : IsGeneric<V, K> extends true
      ? { [P in `${K}` | "_"]: (value: P extends "_" ? V : V & Tagged<V, F, P>) => R }
      : ArmsFor<ByKey<V, F>, F, `${K}`, R>;

/** Without `_` every tag needs its arm. With it the others are optional, so that they complete. */
type ArmsFor<Table, F, Written extends string, R> = "_" extends Written
  ? Arms<Table, F, Written, R, Accepted<Table, F, Written> | "_"> &
      Partial<Arms<Table, F, Written, R, Exclude<Keys<Table>, Written>>>
  : Arms<Table, F, Written, R, Keys<Table> | Accepted<Table, F, Written>>;

/** The conditional keeps this name out of errors. */
type Arms<Table, F, Written, R, Names> = [Names] extends [unknown]
  ? { [P in Names & string]: (value: ValueFor<Table, F, Written, P>) => R }
  : never;

/** The written keys that the tag can be. Any other is an excess property. */
type Accepted<Table, F, Written> =
  Written extends Keys<Table>
    ? Written
    : IsNever<Known<Tagged<Lookup<Table, "_">, F, Written>, Written>> extends true
      ? never
      : Written;

type ValueFor<Table, F, Written, P> = P extends "_"
  ? Untagged<Lookup<Table, Exclude<Keys<Table>, Written> | "_">, F, Exclude<Written, "_">>
  : Tagged<Lookup<Table, P | "_">, F, P>;

/** The members by the arm that they pick. One with a tag such as `string` is under `_`. */
type ByKey<V, F> = unknown extends V
  ? { _: V }
  : { [Member in V as KeyFor<TagOf<Member, F>>]: Member };

type TagOf<Member, F> = F extends null
  ? Member
  : unknown extends Member
    ? Member
    : F extends keyof Member
      ? Known<Member[F], F>
      : undefined;

type KeyFor<Tag> = 0 extends 1 & Tag
  ? "_"
  : Tag extends string | number | boolean | null | undefined
    ? IsWide<`${Tag}`> extends true
      ? "_"
      : `${Tag}`
    : "_";

/** Each member, where its tag picks arm `P`. */
type Tagged<Member, F, P> = Member extends unknown
  ? 0 extends 1 & Member
    ? Member
    : WithTag<Member, F, Picking<TagOf<Member, F>, P>>
  : never;

type Picking<Tag, P> = 0 extends 1 & Tag
  ? TagsSpelt<P>
  : Tag extends unknown
    ? KeyFor<Tag> extends P
      ? Tag
      : KeyFor<Tag> extends "_"
        ? Tag extends Key
          ? Tag & TagsSpelt<P>
          : Extract<TagsSpelt<P>, Tag>
        : never
    : never;

type TagsSpelt<P> =
  P | (P extends `${infer Tag extends number | boolean | null | undefined}` ? Tag : never);

/** Each member, where its tag picks none of the arms `Written`. */
type Untagged<Member, F, Written> = unknown extends Member
  ? Member
  : Member extends unknown
    ? WithTag<Member, F, NotPicking<TagOf<Member, F>, Written>>
    : never;

type NotPicking<Tag, Written> = Tag extends unknown
  ? KeyFor<Tag> extends Written
    ? never
    : Tag
  : never;

type WithTag<Member, F, Tag> = [Tag] extends [never]
  ? never
  : F extends PropertyKey
    ? [TagOf<Member, F>] extends [Tag]
      ? Member
      : Member & { [Field in F]: Tag }
    : Tag;
