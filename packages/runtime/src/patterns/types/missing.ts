// Finds the values that no pattern covers, and spells them as patterns.
//
// `Columns` are the types still to be looked at, and `Rows` is a union with a tuple of patterns for
// each arm that can still match. The first column is split into its members, and a member's own
// parts become columns. Once no row is left, the way there is a missing case.
import type { AnyEnum } from "../../enum/types/match.js";
import type { Anything, ArrayOf, IsBinding, IsDigits, Literal, VariantOf } from "./parse.js";
import type { ArgumentsOf, At, List } from "./parts.js";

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
    ? Split<Columns, Rows, Tests>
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
        : Before<Passed, ByMember<T, Rest, Rows, [...Tests, 0]>>
  : never;

type ByMember<T, Rest extends List, Rows, Tests extends 0[]> = T extends AnyEnum
  ? ByVariant<T, T["_variant"], Rest, Rows, Tests>
  : T extends List
    ? IsFixed<T> extends true
      ? Folded<
          "",
          T["length"] extends 1 ? "," : "",
          T,
          Uncovered<[...T, ...Rest], ArrayRows<Rows, T>, Tests>
        >
      : Before<["_"], Uncovered<Rest, Tails<Rows>, Tests>>
    : Before<[LiteralText<T>], Uncovered<Rest, LiteralRows<Rows, T>, Tests>>;

type ByVariant<
  T,
  Name extends string,
  Rest extends List,
  Rows,
  Tests extends 0[],
> = string extends Name
  ? Before<["_"], Uncovered<Rest, Tails<Rows>, Tests>>
  : Name extends unknown
    ? Arguments<ArgumentsOf<T, Name>, PartsOf<Head<Rows>, Name>> extends infer Parts extends List
      ? Folded<
          Name,
          "",
          Parts,
          Uncovered<[...Parts, ...Rest], VariantRows<Rows, Name, Parts>, Tests>
        >
      : never
    : never;

type PartsOf<Node, Name> = Node extends VariantOf<Name, infer Parts extends List> ? Parts : never;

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

// Each of these keeps the rows that can match one member, with its parts for their first column.
type Tails<Rows> = Rows extends [infer First, ...infer Rest]
  ? First extends Anything
    ? Rest
    : never
  : never;

type LiteralRows<Rows, T> = Rows extends [infer First, ...infer Rest]
  ? First extends Anything
    ? Rest
    : First extends Literal<infer Value>
      ? IsOnly<T, Value> extends true
        ? Rest
        : never
      : never
  : never;

type ArrayRows<Rows, T extends List> = Rows extends [infer First, ...infer Rest]
  ? First extends Anything
    ? [...Padded<T, null>, ...Rest]
    : First extends ArrayOf<infer Parts extends List & { length: T["length"] }>
      ? [...Parts, ...Rest]
      : never
  : never;

type VariantRows<Rows, Name, Types extends List> = Rows extends [infer First, ...infer Rest]
  ? First extends Anything | VariantOf<Name>
    ? [...Padded<Types, First extends VariantOf<Name, infer Parts> ? Parts : null>, ...Rest]
    : never
  : never;

type Padded<Types extends List, Parts> = {
  [Index in keyof Types]: Index extends keyof Parts ? Parts[Index] : Anything;
};

/** A number too long for TypeScript to read exactly is `number`, and covers nothing. */
type IsOnly<T, Value> = number extends Value
  ? false
  : T extends (Value extends undefined ? Nothing : Value)
    ? true
    : false;

// biome-ignore lint/suspicious/noConfusingVoidType: `undefined` covers the payload of `Ok()`
type Nothing = void;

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
