// Finds the values that no pattern covers, and spells them as patterns.
//
// `Columns` are the types still to be looked at, and `Rows` is a union with a tuple of patterns for
// each arm that can still match. The first column is split into its members, and a member's own
// parts become columns. Once no row is left, the way there is a missing case.
import type { AnyEnum } from "../../enum/types/match.js";
import type { Anything, ArrayOf, IsBinding, IsDigits, Literal, VariantOf } from "./parse.js";
import type { At, List, Lookup, OwnArguments } from "./parts.js";

/** How many positions one value is tested at, before TypeScript's own limit of recursion. */
type MaxTests = 20;
export type GaveUp =
  `_ (the types test at most ${MaxTests} positions of a value: add a _ arm, or split the match)`;

/** The union of the patterns that `Nodes` leave uncovered in a `T`. */
export type Missing<T, Nodes> = Spelt<Uncovered<[T], Nodes extends unknown ? [Nodes] : never, []>>;

type Spelt<Cases> = Cases extends [infer Text extends string]
  ? IsDigits<Text> extends true
    ? `(${Text})`
    : Text
  : GaveUp;

/** A union of cases, each a tuple with a text for each column, or `null` for giving up. */
type Uncovered<Columns, Rows, Tests extends 0[]> = [Rows] extends [never]
  ? { [Index in keyof Columns]: "_" }
  : [Extract<Rows, Anything[]>] extends [never]
    ? Tests extends [0, 0, ...0[]]
      ? OneOf<Split<Columns, Rows, Tests>>
      : Split<Columns, Rows, Tests>
    : never;

/** Missing cases multiply from column to column, so past the first two tests one stands for all. */
type OneOf<Cases> = (Cases extends unknown ? (each: () => Cases) => void : never) extends (
  all: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/** A column that no row tests is passed unseen, so its type may be a type parameter. */
type Split<Columns, Rows, Tests extends 0[], Passed extends "_"[] = []> = Columns extends [
  infer T,
  ...infer Rest,
]
  ? [Head<Rows>] extends [Anything]
    ? Split<Rest, Tails<Rows>, Tests, [...Passed, "_"]>
    : Tests["length"] extends MaxTests
      ? null
      : 0 extends 1 & T
        ? never
        : Before<Passed, ByMember<T, Rest, Sorted<EachAlternative<Rows>>, [...Tests, 0]>>
  : never;

/** Rows by what their first pattern asks for, so that a member looks at its own rows alone. */
type Sorted<Rows extends List> = { [Row in Rows as KeyOf<Row[0]>]: Row };

type EachAlternative<Rows> = Rows extends [infer First, ...infer Rest]
  ? First extends unknown
    ? [First, ...Rest]
    : never
  : never;

type KeyOf<Node> = Node extends Anything
  ? "_"
  : Node extends VariantOf<infer Name extends string>
    ? `.${Name}`
    : Node extends ArrayOf<infer Parts extends List>
      ? `#${Parts["length"]}`
      : Node extends Literal<infer Value>
        ? // A number too long for TypeScript to read exactly is `number`, and covers nothing.
          Exclude<LiteralText<Value>, "_">
        : never;

type RowsFor<Table, Key> = Lookup<Table, Key | "_">;

type ByMember<T, Rest extends List, Table, Tests extends 0[]> = T extends AnyEnum
  ? ByVariant<T, T["_variant"], Rest, Table, Tests>
  : T extends List
    ? IsFixed<T> extends true
      ? ByParts<"", T, Rest, RowsFor<Table, `#${T["length"]}`>, Tests>
      : ByText<"_", Rest, Table, Tests>
    : ByText<LiteralText<T>, Rest, Table, Tests>;

type ByText<Text, Rest, Table, Tests extends 0[]> = Before<
  [Text],
  Uncovered<Rest, Tails<RowsFor<Table, Text>>, Tests>
>;

type ByVariant<
  T,
  Name extends string,
  Rest extends List,
  Table,
  Tests extends 0[],
> = string extends Name
  ? ByText<"_", Rest, Table, Tests>
  : Name extends unknown
    ? ByArguments<OwnArguments<T, Name>, Name, Rest, RowsFor<Table, `.${Name}`>, Tests>
    : never;

type ByArguments<
  Types,
  Name extends string,
  Rest extends List,
  Rows,
  Tests extends 0[],
> = Types extends unknown
  ? ByParts<Name, Arguments<Types, PartsOf<Head<Rows>>>, Rest, Rows, Tests>
  : never;

/** `Name` is empty for an array. */
type ByParts<
  Name extends string,
  Types extends List,
  Rest extends List,
  Rows,
  Tests extends 0[],
> = Folded<
  Name,
  [Name, Types["length"]] extends ["", 1] ? "," : "",
  Types,
  Uncovered<[...Types, ...Rest], Opened<Rows, Types>, Tests>
>;

type PartsOf<Node> = Node extends
  | VariantOf<unknown, infer Parts extends List>
  | ArrayOf<infer Parts extends List>
  ? Parts
  : [];

/** The types of as many arguments as the longest of `Written` has patterns for. */
type Arguments<Types, Written, Found extends List = []> = true extends (
  Written extends unknown
    ? `${Found["length"]}` extends keyof Written
      ? true
      : never
    : never
)
  ? Arguments<Types, Written, [...Found, At<Types, `${Found["length"]}`, undefined>]>
  : Found;

type IsFixed<T extends List, Length = T["length"]> = number extends Length
  ? false
  : Length extends unknown
    ? T["length"] extends Length
      ? true
      : false
    : never;

type Head<Rows> = Rows extends [infer First, ...unknown[]] ? First : never;

type Tails<Rows> = Rows extends [unknown, ...infer Rest] ? Rest : never;

/** The rows with the parts of their first pattern in its place. */
type Opened<Rows, Types extends List> = Rows extends [infer First, ...infer Rest]
  ? [...Padded<Types, PartsOf<First>>, ...Rest]
  : never;

type Padded<Types extends List, Parts> = {
  [Index in keyof Types]: Index extends keyof Parts ? Parts[Index] : Anything;
};

/** `string` and the like have more values than any list of literals, so they are spelt `_`. */
type LiteralText<T> = T extends string
  ? Record<never, 0> extends Record<T, 0>
    ? "_"
    : T extends `${string}'${string}`
      ? `"${T}"`
      : `'${T}'`
  : T extends number | boolean | null | undefined
    ? Record<never, 0> extends Record<`${T}`, 0>
      ? "_"
      : `${T}`
    : T extends void
      ? "undefined"
      : "_";

type Bare<Name extends string> = IsBinding<Name> extends true ? `${Name}()` : Name;

type Before<Texts extends List, Cases> = Cases extends List ? [...Texts, ...Cases] : Cases;

/** Joins the texts of a member's parts into one: `["1", "_", …]` into `["Span(1, _)", …]`. */
type Folded<
  Name extends string,
  Comma extends string,
  Parts,
  Cases,
  Joined extends string = "",
> = Cases extends List
  ? [Parts, Cases] extends [
      readonly [unknown, ...infer MoreParts],
      [infer Text extends string, ...infer MoreTexts],
    ]
    ? Folded<Name, Comma, MoreParts, MoreTexts, Joined extends "" ? Text : `${Joined}, ${Text}`>
    : [
        Name extends ""
          ? `(${Joined}${Comma})`
          : Joined extends ""
            ? Bare<Name>
            : `${Name}(${Joined})`,
        ...Cases,
      ]
  : Cases;
