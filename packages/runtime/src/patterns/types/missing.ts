// Finds the values that no pattern covers, and spells them as patterns.
//
// `Columns` are the types still to be looked at, and `Rows` is a union with a tuple of patterns for
// each arm that can still match. The first column is split into its cases, and a case's own parts
// become columns. Once no row is left, the way there is a missing case.
import type { IsNever, Known, Lookup, OneOf } from "../../enum/types/generic.js";
import type { Answer, Ask, Possible } from "./ask.js";
import type { Case, Cases, ValuesAt } from "./cases.js";
import type { HasRest, IsFixed, List, Sized, Spelt } from "./lists.js";
import type { Excluding } from "./narrow.js";
import type { Anything, ArrayOf, Named, Not, Present, Rest, Typed } from "./nodes.js";
import type {
  Answered,
  EachAlternative,
  Head,
  KeysIn,
  Opened,
  Padded,
  RowsFor,
  Sorted,
  TagsOf,
  Tails,
} from "./rows.js";
import type { Spell, Style } from "./spell.js";
import type { IsDigits } from "./tokens.js";

/** How many positions one value is tested at, before TypeScript's own limit of recursion. */
type MaxTests = 20;
export type GaveUp =
  `_ (the types test at most ${MaxTests} positions of a value: add a _ arm, or split the match)`;

/** The union of the patterns that `Nodes` leave uncovered in a `T`. */
export type Missing<T, Nodes> = AsKeys<Uncovered<[Known<T, Nodes>], RowsOf<Nodes>, []>>;

type RowsOf<Nodes> = Nodes extends unknown ? [Nodes] : never;

type AsKeys<Found> = Found extends [infer Text extends string]
  ? IsDigits<Text> extends true
    ? `(${Text})`
    : Text
  : GaveUp;

/** What `Nodes` leave of a `T`. */
export type Remainder<T, Nodes> = unknown extends T ? T : MembersLeft<T, RowsOf<Nodes>>;

type MembersLeft<Member, Rows> = Member extends unknown
  ? IsNever<Uncovered<[Member], Rows, []>> extends true
    ? never
    : [Cases<Member>] extends [Case<"object">]
      ? WithFieldsLeft<Cases<Member>, ColumnOf<EachAlternative<Rows>>>
      : Member
  : never;

type WithFieldsLeft<C, First extends Column> = C extends Case
  ? Excluding<C, Head<RowsFor<C, First["table"], First["style"]["tags"]>>>
  : never;

/** A union of cases, each a tuple with a text for each column, or `null` for giving up. */
type Uncovered<Columns, Rows, Tests extends 0[]> = [Rows] extends [never]
  ? { [Index in keyof Columns]: "_" }
  : IsSettled<Rows> extends false
    ? // Missing cases multiply from column to column, so past the first two tests one stands for all.
      Tests extends [0, 0, ...0[]]
      ? OneOf<Split<Columns, Rows, Tests>>
      : Split<Columns, Rows, Tests>
    : never;

/** Whether some row matches whatever is left. */
type IsSettled<Rows> = IsNever<Extract<Rows, Anything[]>> extends true ? false : true;

/** A column that no row tests is passed unseen. */
type Split<Columns, Rows, Tests extends 0[], Passed extends "_"[] = []> = Columns extends [
  infer T,
  ...infer Others,
]
  ? [Head<Rows>] extends [Anything]
    ? Split<Others, Tails<Rows>, Tests, [...Passed, "_"]>
    : Tests["length"] extends MaxTests
      ? null
      : 0 extends 1 & T
        ? never
        : Before<Passed, ByColumn<Cases<T>, Others, ColumnOf<EachAlternative<Rows>>, [...Tests, 0]>>
  : never;

/** Below the top, one missing case of a large type is enough, and spares trying all the others. */
type ByColumn<All, Others extends List, First extends Column, Tests extends 0[]> = (
  Tests extends [0]
    ? never
    : IsLarge<All> extends true
      ? ByCase<Pieces<OneOf<All>, First>, Others, First, Tests>
      : never
) extends infer Sampled
  ? [Sampled] extends [never]
    ? ByCase<Pieces<All, First>, Others, First, Tests>
    : Sampled
  : never;

type IsLarge<All, Count extends 0[] = []> = [All] extends [never]
  ? false
  : Count["length"] extends 8
    ? true
    : IsLarge<Exclude<All, OneOf<All>>, [...Count, 0]>;

type Before<Texts extends List, Found> = Found extends List ? [...Texts, ...Found] : Found;

/** What the rows ask of the first column, worked out once for all its cases. */
interface Column<Table = unknown, S extends Style = Style, Arrays = unknown, Negations = unknown> {
  table: Table;
  style: S;
  arrays: Arrays;
  negations: Negations;
}

type ColumnOf<Rows extends List> = Column<
  Sorted<Rows>,
  Style<TagsOf<Head<Rows>>, UsesIs<Head<Rows>>>,
  ArraysIn<Head<Rows>>,
  Extract<Head<Rows>, Not>
>;

type UsesIs<Nodes> = Nodes extends Typed<unknown, "all"> ? true : never;

type ArraysIn<Node> =
  Node extends ArrayOf<infer Parts>
    ? Parts
    : Node extends Not<infer Inner> | Present<infer Inner> | Named<unknown, infer Inner>
      ? ArraysIn<Inner>
      : never;

/** Each piece is a case, and a pattern that is known to match it or else `null`. */
type Pieces<C, First extends Column> = C extends Case
  ? ByNegation<ByLength<C, First["arrays"]>, First["negations"]>
  : never;

/** The lengths that the patterns tell apart. The greatest stands for all from there on. */
type ByLength<C extends Case, Arrays> = [Arrays] extends [never]
  ? C
  : C extends Case<"array", infer L extends List>
    ? IsFixed<L> extends true
      ? C
      : Lengths<L, Enough<L, Arrays>, "open">
    : C;

type Lengths<L, Slots, Name> =
  | (Sized<L, Slots> extends infer Fixed
      ? Fixed extends List
        ? Case<"array", L, Name, Fixed>
        : never
      : never)
  | (Slots extends [unknown, ...infer Fewer] ? Lengths<L, Fewer, "exact"> : never);

/** Longer than every exact pattern, and long enough that no slice's two ends meet. */
type Enough<L extends List, Arrays> = Longest<
  | [0, ...Longest<Arrays extends List ? (HasRest<Arrays> extends true ? never : Arrays) : never>]
  | [...Longest<BeforeRest<Arrays>>, ...Longest<AfterRest<Arrays>>, ...Spelt<L>]
>;

type BeforeRest<Parts> = Parts extends [...infer Init, infer Last]
  ? [Last] extends [Rest]
    ? Init
    : BeforeRest<Init>
  : never;
type AfterRest<Parts> = Parts extends [infer First, ...infer More]
  ? [First] extends [Rest]
    ? More
    : AfterRest<More>
  : never;

type Longest<Lists, Found extends 0[] = []> =
  IsNever<Extract<Lists, [unknown, ...unknown[]]>> extends true
    ? Found
    : Longest<Tails<Lists>, [...Found, 0]>;

/** Where the types cannot tell whether `p` matches, either it does or `!p` does. */
type ByNegation<C, Negations> = C extends Case
  ? IsNever<Undecided<C, Negations>> extends true
    ? [C, null]
    : OneOf<Undecided<C, Negations>> extends Not<infer Inner>
      ? [C, Not<Inner>] | Matching<C, Inner>
      : never
  : never;

type Undecided<C extends Case, Negations> = Negations extends unknown
  ? false extends (Ask<C, Negations> & Answer)["isSure"]
    ? Negations
    : never
  : never;

type Matching<C extends Case, Node> = Node extends unknown
  ? IsNever<Possible<C, Node>> extends true
    ? never
    : [C, Node]
  : never;

type ByCase<Piece, Others extends List, First extends Column, Tests extends 0[]> = Piece extends [
  infer C extends Case,
  infer Fact,
]
  ? Answered<C, RowsFor<C, First["table"], First["style"]["tags"]>, Fact> extends infer Rows
    ? KeysIn<Head<Rows>> extends infer Parts extends List
      ? IsSettled<Opened<Rows, Parts>> extends true
        ? never
        : Folded<
            C,
            Parts,
            First["style"],
            Uncovered<
              [...{ [Index in keyof Parts]: ValuesAt<C, Parts[Index]> }, ...Others],
              Opened<Rows, Parts> | Padded<Lookup<First["table"], "_">, Blanks<Parts>>,
              Tests
            >
          >
      : never
    : never
  : never;

type Blanks<Parts extends List> = { [Index in keyof Parts]: Anything };

/** Joins the texts of a case's parts into one: `["1", "_", …]` into `["Span(1, _)", …]`. */
type Folded<
  C extends Case,
  Parts,
  S extends Style,
  Found,
  Texts extends [unknown, string][] = [],
> = Found extends List
  ? [Parts, Found] extends [
      [infer Key, ...infer MoreParts],
      [infer Text extends string, ...infer MoreTexts],
    ]
    ? Folded<C, MoreParts, S, MoreTexts, [...Texts, [Key, Text]]>
    : [Spell<C, Texts, S>, ...Found]
  : Found;
