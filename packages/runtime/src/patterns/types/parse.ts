// Reads a pattern's text in the types, by the grammar of ../parse.ts.

/** A tree of these is a pattern. `p | q` is the union of their nodes. */
export type Anything<Name = unknown> = ["anything", Name];
export type Literal<Value = unknown> = ["literal", Value];
export type ArrayOf<Parts = unknown> = ["array", Parts];
/** `Parts` is `null` for a bare `Name`. */
export type VariantOf<Name = unknown, Parts = unknown> = ["variant", Name, Parts];

export type Problem<Message = string> = { problem: Message };

// TypeScript stops at 1,000 steps of a loop and 100 levels of recursion, with an error that names
// no cause. These limits come first.
type MaxTokens = 200;
type MaxNesting = 8;

type Space = " " | "\t" | "\r" | "\n";
type Punctuation = "(" | ")" | "," | "|";
type Quote = "'" | '"';
type Digit = Characters<"0123456789">;
type Stray = Characters<"!#%&*+/:;<=>?@[\\]^`{}~">;
type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

type Tokens<Text, Found extends unknown[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends Space
    ? Tokens<Rest, Found>
    : Found["length"] extends MaxTokens
      ? Problem<`Too long for the types, which read ${MaxTokens} tokens: split this arm`>
      : First extends Punctuation
        ? Tokens<Rest, [...Found, First]>
        : First extends Quote
          ? Rest extends `${infer Quoted}${First}${infer After}`
            ? Tokens<After, [...Found, Literal<Quoted>]>
            : Problem<`Expected a closing ${First}`>
          : Word<Text> extends [infer Whole, infer After]
            ? Whole extends ""
              ? Problem<`Unexpected ${First}`>
              : Tokens<After, [...Found, Whole]>
            : never
  : Found;

type Word<Text, Found extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends Space | Punctuation | Quote | Stray
    ? [Found, Text]
    : Word<Rest, `${Found}${First}`>
  : [Found, ""];

export type IsDigits<Text> = Text extends `${Digit}${infer Rest}`
  ? Rest extends ""
    ? true
    : IsDigits<Rest>
  : false;
type IsWhole<Text> = Text extends `0${Digit}${string}` ? false : IsDigits<Text>;
type IsUnsigned<Text> = Text extends `${infer Whole}.${infer Fraction}`
  ? IsWhole<Whole> | IsDigits<Fraction>
  : IsWhole<Text>;
type IsNumber<Text> = IsUnsigned<Text extends `-${infer Unsigned}` ? Unsigned : Text>;

/** TypeScript infers a literal only from the shortest spelling: `2.5`, not `2.50`. */
type NumberOf<Text> = Text extends `${infer Whole}.${infer Fraction}0`
  ? NumberOf<Fraction extends "" ? Whole : `${Whole}.${Fraction}`>
  : Text extends "-0"
    ? 0
    : Text extends `${infer Value extends number}`
      ? Value
      : number;

interface Keywords {
  true: true;
  false: false;
  null: null;
  undefined: undefined;
}

export type IsBinding<Name> = Name extends `${infer Initial}${string}`
  ? Initial extends "_"
    ? true
    : Initial extends Uppercase<Initial>
      ? false
      : true
  : false;

// Each rule takes the tokens and the names bound so far. It gives a `Problem`, or what it read
// with the tokens left and the names bound by then.
type Read<Node, Rest, Names> = [Node, Rest, Names];

type Single<Input, Names extends unknown[], Depth extends 0[]> = Input extends [
  infer Token,
  ...infer Rest,
]
  ? Token extends "("
    ? List<Rest, Names, [...Depth, 0], "array">
    : Token extends Punctuation
      ? Problem<`Expected a pattern before ${Token}`>
      : Token extends string
        ? FromWord<Token, Rest, Names, Depth>
        : Read<Token, Rest, Names>
  : Problem<"Expected a pattern at the end">;

type FromWord<
  Text extends string,
  Rest,
  Names extends unknown[],
  Depth extends 0[],
> = Text extends "_"
  ? Read<Anything<Text>, Rest, Names>
  : Text extends keyof Keywords
    ? Read<Literal<Keywords[Text]>, Rest, Names>
    : Text extends `${Digit}${string}` | `${string}${"-" | "."}${string}`
      ? IsNumber<Text> extends true
        ? Read<Literal<NumberOf<Text>>, Rest, Names>
        : Problem<`${Text} is neither a name nor a number`>
      : Rest extends ["(", ...infer Inside]
        ? List<Inside, Names, [...Depth, 0], [Text]>
        : IsBinding<Text> extends false
          ? Read<VariantOf<Text, null>, Rest, Names>
          : Text extends Names[number]
            ? Problem<`${Text} is bound twice`>
            : Read<Anything<Text>, Rest, [...Names, Text]>;

/** What follows "(". `Owner` is `"array"`, or the variant's name in a tuple. */
type List<
  Input,
  Names extends unknown[],
  Depth extends 0[],
  Owner,
  Parts extends unknown[] = [],
> = Depth[MaxNesting] extends 0
  ? Problem<`Too deep for the types, which read ${MaxNesting} levels: match again inside the arm`>
  : Input extends [")", ...infer Rest]
    ? Read<Closed<Owner, Parts>, Rest, Names>
    : Either<Input, Names, Depth> extends infer Result
      ? Result extends Read<infer Part, infer Next, infer Bound extends unknown[]>
        ? Next extends [",", ...infer Rest]
          ? List<Rest, Bound, Depth, Owner, [...Parts, Part]>
          : Next extends [")", ...infer Rest]
            ? Read<
                [Owner, Parts] extends ["array", []] ? Part : Closed<Owner, [...Parts, Part]>,
                Rest,
                Bound
              >
            : Problem<"Expected , or )">
        : Result
      : never;

type Closed<Owner, Parts> = Owner extends [infer Name] ? VariantOf<Name, Parts> : ArrayOf<Parts>;

/** `Order` is the names as the first alternative bound them. */
type Either<
  Input,
  Names extends unknown[],
  Depth extends 0[],
  Earlier = never,
  Order extends unknown[] | null = null,
> =
  Single<Input, Names, Depth> extends infer Result
    ? Result extends Read<infer Node, infer Next, infer Bound extends unknown[]>
      ? HasSameNames<Order, Bound> extends false
        ? Problem<"Expected the same names on both sides of |">
        : Next extends ["|", ...infer Rest]
          ? Either<Rest, Names, Depth, Earlier | Node, Order extends null ? Bound : Order>
          : Read<Earlier | Node, Next, Order extends null ? Bound : Order>
      : Result
    : never;

type HasSameNames<A, B extends unknown[]> = A extends unknown[]
  ? [A[number], B[number]] extends [B[number], A[number]]
    ? true
    : false
  : true;

/** The pattern's tree and its names in order, or a `Problem`. */
export type Parse<Text extends string | number> =
  IsDigits<`${Text}`> extends true
    ? Problem<`Write (${Text}), as objects reorder integer keys`>
    : Tokens<`${Text}`> extends infer Input
      ? Input extends Problem
        ? Input
        : Whole<Either<Input, [], []>>
      : never;

type Whole<Result> =
  Result extends Read<infer Node, infer Rest, infer Names>
    ? Rest extends []
      ? { node: Node; names: Names }
      : Problem<"Expected | or the end">
    : Result;
