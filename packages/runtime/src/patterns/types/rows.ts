// The rows of ./missing.ts: a union with a tuple of patterns for each arm that can still match.
import type { Keys, Lookup, OneOf } from "../../enum/types/generic.js";
import type { Always, Answer, Ask, Check } from "./ask.js";
import type { Among, Case, TagOf, TagTexts } from "./cases.js";
import type { List } from "./lists.js";
import type { Anything, Named, VariantOf } from "./nodes.js";

export type Head<Rows> = Rows extends [infer First, ...unknown[]] ? First : never;
export type Tails<Rows> = Rows extends [unknown, ...infer Rest] ? Rest : never;

/** A row for each alternative of the first pattern, without the names that `@` gives it. */
export type EachAlternative<Rows> = Rows extends [infer First, ...infer Rest]
  ? WithEach<First, Rest>
  : never;

type WithEach<First, Rest extends List> =
  First extends Named<unknown, infer Inner> ? WithEach<Inner, Rest> : [First, ...Rest];

/**
 * Rows by what their first pattern asks for, so that a case looks at its own rows alone. Those under
 * `_` match every case, and those under `?` must be tried on each.
 */
export type Sorted<Rows extends List> = { [Row in Rows as KeyOf<Row[0]>]: Row };

type KeyOf<Node> = Node extends Anything
  ? "_"
  : Node extends VariantOf<infer Name extends string>
    ? `#${Name}`
    : TagOf<Node> extends [infer Tag, infer Texts extends string]
      ? `${Prefix<Tag>}${Texts}`
      : "?";

type Prefix<Tag> = Tag extends string ? `.${Tag}=` : "=";

/** The fields that the patterns are sorted by, and `null` if some are literals. */
export type TagsOf<Nodes> = Nodes extends unknown
  ? TagOf<Nodes> extends [infer Tag, unknown]
    ? Tag
    : never
  : never;

/** The rows, other than those under `_`, that may match case `C`. */
export type RowsFor<C extends Case, Table, Tags> = C["kind"] extends "opaque"
  ? Lookup<Table, Exclude<Keys<Table>, "_">>
  : Lookup<Table, "?" | `#${C["name"] & string}` | KeysFor<C["member"], Table, Tags>>;

type KeysFor<Member, Table, Tags> = Tags extends unknown
  ? "_" extends TagTexts<Member, Tags>
    ? KeysFrom<Table, Prefix<Tags>>
    : `${Prefix<Tags>}${TagTexts<Member, Tags> & string}`
  : never;

type KeysFrom<Table, Start extends string> = Extract<Keys<Table>, `${Start}${string}`>;

/** The rows that can be sure of case `C`, with their checks in front. `Fact` is known to match. */
export type Answered<C extends Case, Rows, Fact> = Rows extends [infer First, ...infer Rest]
  ? WithSure<[First, Fact] extends [Fact, First] ? Always : Ask<C, First>, Rest>
  : never;

type WithSure<Answers, Rest extends List> =
  Answers extends Answer<infer Checks, true> ? [Checks, ...Rest] : never;

/** The key of each part that some list of checks looks at, in the order written. */
export type KeysIn<Lists, Found extends List = []> =
  Unseen<Lists, Found[number]> extends infer Left
    ? [Left] extends [never]
      ? Found
      : KeysIn<Left, [...Found, OneOf<Extract<Head<Left>, Check>["key"]>]>
    : never;

type Unseen<Checks, Seen> = Checks extends [infer First extends Check, ...infer More]
  ? First["key"] extends Seen | Among
    ? Unseen<More, Seen>
    : Checks
  : never;

/** The rows with a pattern for each of `Parts` in place of their checks. */
export type Opened<Rows, Parts extends List> = Rows extends [
  infer Checks extends Check[],
  ...infer Rest,
]
  ? [...{ [Index in keyof Parts]: NodeAt<ByKey<Checks[number]>, Parts[Index]> }, ...Rest]
  : never;

type ByKey<Checks extends Check> = { [One in Checks as Extract<One["key"], string>]: One["node"] };
type NodeAt<Nodes, Key> = Key extends Keys<Nodes> ? Nodes[Key] : Anything;

/** The rows that match every case, with `_` for each of `Slots` in place of their first pattern. */
export type Padded<Rows, Slots extends List> = Rows extends [unknown, ...infer Rest]
  ? [...Slots, ...Rest]
  : never;
