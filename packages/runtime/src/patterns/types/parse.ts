// Reads a pattern's text in the types, by the grammar of ../parse.ts. `C` is the third argument.
import type {
  Constant,
  InstanceTest,
  Literal,
  NumberLiteral,
  Range,
  TypeTest,
  TypeWords,
} from "./literals.js";
import type {
  Anything,
  ArrayOf,
  FieldsOf,
  Named,
  Not,
  Pattern,
  Present,
  Problem,
  Rest,
  Shorthand,
  VariantOf,
} from "./nodes.js";
import type { IsDigits, Numeral, Quoted, Sign, Tokens } from "./tokens.js";

// TypeScript stops at 100 levels of recursion, with an error that names no cause.
type MaxNesting = 8;
type TooDeep =
  Problem<`Too deep for the types, which read ${MaxNesting} levels: match again inside the arm`>;

export type GuardForm = "A guard is written 'Some(n) if': [(n) => n > 1, (n) => …]";

interface Keywords {
  true: true;
  false: false;
  null: null;
  undefined: undefined;
}

export type StartsLikeBinding<Name> = Name extends `${infer Initial}${string}`
  ? Initial extends "_"
    ? true
    : Initial extends Uppercase<Initial>
      ? false
      : true
  : false;

type IsName<Token> = Token extends Sign ? false : Token extends string ? true : false;
type IsConstant<Name, C> = Name extends "_" | keyof Keywords
  ? false
  : Name extends keyof C
    ? true
    : false;
type IsBinding<Token, C> = Token extends Sign | "_" | keyof Keywords | keyof C
  ? false
  : StartsLikeBinding<Token>;

/**
 * Each rule takes the tokens and the names bound so far. It gives a `Problem`, or what it read with
 * the tokens left and the names bound by then.
 */
interface Read<Node, Left, Names> {
  read: Node;
  left: Left;
  names: Names;
}

type Checked<Node, Left, Names> = Node extends Problem ? Node : Read<Node, Left, Names>;

type Binding<Node, Name extends string, Left, Names extends unknown[]> = Name extends Names[number]
  ? Problem<`${Name} is bound twice`>
  : Read<Node, Left, [...Names, Name]>;

type Single<Input, Names extends unknown[], Depth extends 0[], C> = Input extends [
  infer Token,
  ...infer Left,
]
  ? Token extends Sign
    ? FromSign<Token, Left, Names, Depth, C>
    : Token extends string
      ? FromName<Token, Left, Names, Depth, C>
      : Token extends Quoted<infer Text>
        ? Read<Literal<Text>, Left, Names>
        : Token extends Numeral<infer Text extends string>
          ? Left extends [infer Dots extends ".." | "..=", ...infer After]
            ? RangeTo<Text, Dots, After, Names>
            : Read<NumberLiteral<Text>, Left, Names>
          : never
  : Problem<"Expected a pattern at the end">;

type FromSign<
  Token extends string,
  Left,
  Names extends unknown[],
  Depth extends 0[],
  C,
> = Token extends "(" | "["
  ? Items<Left, Names, [...Depth, 0], C, Token>
  : Token extends "{"
    ? Fields<Left, Names, [...Depth, 0], C>
    : Token extends "!"
      ? Negation<Single<Left, Names, Depth, C>, Names>
      : Token extends ".." | "..="
        ? RangeTo<"", Token, Left, Names>
        : Unexpected<Token, "a pattern">;

type Unexpected<Token extends string, Expected extends string> = Problem<
  Token extends "..."
    ? "The rest is written .. or, in an array, rest @ .."
    : `Expected ${Expected} before ${Token}`
>;

type Negation<Result, Names> =
  Result extends Read<infer Node, infer Left, infer Bound>
    ? Bound extends Names
      ? Read<Not<Node>, Left, Names>
      : Problem<"Nothing is bound inside !: write _, or name @ !…">
    : Result;

type RangeTo<From extends string, Dots extends string, Input, Names> = Input extends [
  Numeral<infer To extends string>,
  ...infer Left,
]
  ? Checked<Range<From, Dots, To>, Left, Names>
  : From extends ""
    ? Problem<`Expected a number after ${Dots}`>
    : Dots extends ".."
      ? Read<Range<From, Dots, "">, Input, Names>
      : Problem<`Expected a number after ${Dots}`>;

type FromName<
  Name extends string,
  Left,
  Names extends unknown[],
  Depth extends 0[],
  C,
> = Name extends "_"
  ? Read<Anything<Name>, Left, Names>
  : Name extends keyof Keywords
    ? Read<Literal<Keywords[Name]>, Left, Names>
    : Left extends ["(", ...infer Inside]
      ? Items<Inside, Names, [...Depth, 0], C, [Name]>
      : Left extends ["{", ...infer Inside]
        ? StructVariant<Name, Fields<Inside, Names, [...Depth, 0], C>>
        : Name extends keyof C
          ? IsKeyword<Name, Left> extends true
            ? AfterIs<Left, Names, C>
            : Path<Left, Names, C, "constant", [Name], Name>
          : Left extends [".", ...unknown[]]
            ? Path<Left, Names, C, "constant", [Name], Name>
            : StartsLikeBinding<Name> extends false
              ? Read<VariantOf<Name, [Rest<"_">]>, Left, Names>
              : IsKeyword<Name, Left> extends true
                ? AfterIs<Left, Names, C>
                : Left extends ["@", ...infer After]
                  ? Name extends Names[number]
                    ? Problem<`${Name} is bound twice`>
                    : Naming<Name, Single<After, [...Names, Name], Depth, C>>
                  : Binding<Anything<Name>, Name, Left, Names>;

type StructVariant<Name, Result> =
  Result extends Read<infer Node, infer Left, infer Names>
    ? Read<VariantOf<Name, [Node]>, Left, Names>
    : Result;

type Naming<Name, Result> =
  Result extends Read<infer Node, infer Left, infer Names>
    ? Read<Named<Name, Node>, Left, Names>
    : Result;

type IsKeyword<Name, Left> = Name extends "is"
  ? Left extends [infer Next, ...unknown[]]
    ? Next extends "if"
      ? false
      : IsName<Next>
    : false
  : false;

type AfterIs<Input, Names, C> = Input extends [infer Name extends string, ...infer Left]
  ? Name extends keyof TypeWords
    ? Left extends [".", ...unknown[]]
      ? Path<Left, Names, C, "class", [Name], Name>
      : Read<TypeTest<Name>, Left, Names>
    : Path<Left, Names, C, "class", [Name], Name>
  : never;

type Path<
  Input,
  Names,
  C,
  Use,
  Found extends [string, ...string[]],
  Text extends string,
> = Input extends [".", infer Name extends string, ...infer Left]
  ? IsName<Name> extends true
    ? Path<Left, Names, C, Use, [...Found, Name], `${Text}.${Name}`>
    : Unexpected<Name, "a name">
  : IsConstant<Found[0], C> extends true
    ? Checked<
        Use extends "class" ? InstanceTest<C, Found, Text> : Constant<C, Found, Text>,
        Input,
        Names
      >
    : Problem<`${Found[0]} is no constant: pass it in the third argument, as { ${Found[0]} }`>;

/** What follows a bracket. `Owner` is that bracket, or the variant's name in a tuple. */
type Items<
  Input,
  Names extends unknown[],
  Depth extends 0[],
  C,
  Owner,
  Parts extends unknown[] = [],
> = Depth[MaxNesting] extends 0
  ? TooDeep
  : Input extends [Closer<Owner>, ...infer Left]
    ? Closed<Owner, Parts, Left, Names>
    : Item<Input, Names, Depth, C, Owner> extends infer Result
      ? Result extends Read<infer Part, infer Next, infer Bound extends unknown[]>
        ? [Part, Extract<Parts[number], Rest>] extends
            | [Rest, never]
            | [Exclude<Part, Rest>, unknown]
          ? Next extends [",", ...infer Left]
            ? Items<Left, Bound, Depth, C, Owner, [...Parts, Part]>
            : Next extends [Closer<Owner>, ...infer Left]
              ? [Owner, Parts, Extract<Part, Rest>] extends ["(", [], never]
                ? Read<Part, Left, Bound>
                : Closed<Owner, [...Parts, Part], Left, Bound>
              : Problem<`Expected , or ${Closer<Owner>}`>
          : Problem<"Expected only one ..">
        : Result
      : never;

type Closer<Owner> = Owner extends "[" ? "]" : ")";

type Closed<Owner, Parts, Left, Names> = Read<
  Owner extends [infer Name] ? VariantOf<Name, Parts> : ArrayOf<Parts>,
  Left,
  Names
>;

type Item<Input, Names extends unknown[], Depth extends 0[], C, Owner> = Input extends
  | ["..", Numeral, ...unknown[]]
  | [unknown, "@", "..", Numeral, ...unknown[]]
  ? Either<Input, Names, Depth, C>
  : Input extends ["..", ...infer Left]
    ? Read<Rest<"_">, Left, Names>
    : Input extends [infer Name extends string, "@", "..", ...infer Left]
      ? [Owner, IsBinding<Name, C>] extends ["[", true]
        ? Binding<Rest<Name>, Name, Left, Names>
        : Problem<"Only an array in [ ] can bind its rest, and only to a binding's name">
      : Either<Input, Names, Depth, C>;

/** What follows "{". */
type Fields<
  Input,
  Names extends unknown[],
  Depth extends 0[],
  C,
  Keys extends unknown[] = [],
  Parts extends unknown[] = [],
> = Depth[MaxNesting] extends 0
  ? TooDeep
  : Input extends [...(["}"] | ["..", "}"] | ["..", ",", "}"]), ...unknown[]]
    ? Read<FieldsOf<Keys, Parts>, AfterBrace<Input>, Names>
    : Input extends [infer Token, ...infer Left]
      ? KeyOf<Token> extends [infer Key extends string]
        ? Key extends Keys[number]
          ? Problem<`The field ${Key} is named twice`>
          : Field<Token, Left, Names, Depth, C> extends infer Result
            ? Result extends Read<infer Part, infer Next, infer Bound extends unknown[]>
              ? Next extends [",", ...infer After]
                ? Fields<After, Bound, Depth, C, [...Keys, Key], [...Parts, Part]>
                : Next extends ["}", ...infer After]
                  ? Read<FieldsOf<[...Keys, Key], [...Parts, Part]>, After, Bound>
                  : Problem<"Expected , or }">
              : Result
            : never
        : Unexpected<
            Token extends Numeral<infer Text extends string> ? Text : Token & string,
            "a field"
          >
      : Problem<"Expected } at the end">;

type AfterBrace<Input> = Input extends [infer Token, ...infer Left]
  ? Token extends "}"
    ? Left
    : AfterBrace<Left>
  : never;

type KeyOf<Token> = Token extends Sign
  ? null
  : Token extends Quoted<infer Text>
    ? [Text]
    : Token extends Numeral<infer Text>
      ? IsDigits<Text> extends true
        ? [Text]
        : null
      : [Token];

/** What follows a field's key. */
type Field<Token, Input, Names extends unknown[], Depth extends 0[], C> = Input extends [
  "!",
  ...infer Left,
]
  ? FieldPattern<Token, Left, Names, Depth, C> extends infer Result
    ? Result extends Read<infer Node, infer Next, infer Bound>
      ? Read<Present<Node>, Next, Bound>
      : Result
    : never
  : FieldPattern<Token, Input, Names, Depth, C>;

type FieldPattern<Token, Input, Names extends unknown[], Depth extends 0[], C> = Input extends [
  ":",
  ...infer Left,
]
  ? Either<Left, Names, Depth, C>
  : Token extends string
    ? Binding<Shorthand<Token>, Token, Input, Names>
    : Problem<"Expected : after a key that is no name">;

/** `Order` is the names as the first alternative bound them. */
type Either<
  Input,
  Names extends unknown[],
  Depth extends 0[],
  C,
  Earlier = never,
  Order extends unknown[] | null = null,
> =
  Single<Input, Names, Depth, C> extends infer Result
    ? Result extends Read<infer Node, infer Next, infer Bound extends unknown[]>
      ? HasSameNames<Order, Bound> extends false
        ? Problem<"Expected the same names on both sides of |">
        : Next extends ["|", ...infer Left]
          ? Either<Left, Names, Depth, C, Earlier | Node, Order extends null ? Bound : Order>
          : Read<Earlier | Node, Next, Order extends null ? Bound : Order>
      : Result
    : never;

type HasSameNames<A, B extends unknown[]> = A extends unknown[]
  ? [A[number], B[number]] extends [B[number], A[number]]
    ? true
    : false
  : true;

/** A `Pattern` or a `Problem`. */
export type Parse<Text extends string | number, C> =
  IsDigits<`${Text}`> extends true
    ? Problem<`Write (${Text}), as objects reorder integer keys`>
    : Tokens<`${Text}`> extends infer Input
      ? Input extends Problem
        ? Input
        : Whole<Either<Input, [], [], C>>
      : never;

type Whole<Result> =
  Result extends Read<infer Node, infer Left, infer Names>
    ? Left extends []
      ? Pattern<Node, Names, false>
      : Left extends ["if", ...infer Label]
        ? (Label extends [infer Name] ? IsName<Name> : Label extends [] ? true : false) extends true
          ? Pattern<Node, Names, true>
          : Problem<GuardForm>
        : Problem<"Expected | or the end">
    : Result;
