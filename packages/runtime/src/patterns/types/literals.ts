// Literals, ranges, `is` and constants, as nodes.
import type { IsUnion, IsWide, Known } from "../../enum/types/generic.js";
import type { Problem, Typed } from "./nodes.js";

/** A value as a pattern spells it. `string` and the like, which no literal covers, are `_`. */
export type LiteralText<T> = T extends string
  ? IsWide<T> extends true
    ? "_"
    : `${T}` extends `${string}'${string}`
      ? `"${T}"`
      : `'${T}'`
  : T extends number | boolean | null | undefined
    ? IsWide<`${T}`> extends true
      ? "_"
      : `${T}`
    : T extends void
      ? "undefined"
      : "_";

export type Literal<Value> = Typed<Value, "literal", LiteralText<Value>>;

/** TypeScript infers a literal only from the shortest spelling: `2.5`, not `2.50`. */
type Shortest<Text> = Text extends `${infer Whole}.${infer Fraction}0`
  ? Shortest<Fraction extends "" ? Whole : `${Whole}.${Fraction}`>
  : Text extends "-0"
    ? "0"
    : Text;

/** A number too long for TypeScript to read exactly covers nothing. */
export type NumberLiteral<Text> =
  Shortest<Text> extends `${infer Value extends number}`
    ? number extends Value
      ? Typed<number, "some", Text>
      : Literal<Value>
    : never;

/** A bound that is left out is `""`. */
export type Range<From extends string, Dots extends string, To extends string> = (
  "" extends From | To
    ? "<"
    : Compare<Shortest<From>, Shortest<To>>
) extends "<" | (Dots extends "..=" ? "=" : never)
  ? Typed<number, "some", `in ${From}${Dots}${To}`>
  : Problem<`The range ${From}${Dots}${To} is empty`>;

type Compare<A, B> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? CompareSizes<SizeB, SizeA>
    : "<"
  : B extends `-${string}`
    ? ">"
    : CompareSizes<A, B>;

/** The longer whole part is the greater. Between equally long ones, the first digit to differ. */
type CompareSizes<A, B> =
  CompareTexts<Zeroed<A>, Zeroed<B>> extends "="
    ? CompareTexts<A, B>
    : CompareTexts<Zeroed<A>, Zeroed<B>>;

type Zeroed<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends "."
    ? ""
    : `0${Zeroed<Rest>}`
  : "";

type CompareTexts<A, B> = A extends B
  ? "="
  : [A, B] extends [`${infer FirstA}${infer RestA}`, `${infer FirstB}${infer RestB}`]
    ? FirstA extends FirstB
      ? CompareTexts<RestA, RestB>
      : "0123456789" extends `${string}${FirstA}${string}${FirstB}${string}`
        ? "<"
        : ">"
    : A extends ""
      ? "<"
      : ">";

export interface TypeWords {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  // biome-ignore lint/complexity/noBannedTypes: what `typeof` narrows to
  function: Function;
  object: object;
  array: readonly unknown[];
  nullish: null | undefined;
}

export type TypeTest<Word extends keyof TypeWords> = Typed<TypeWords[Word], "all", `is ${Word}`>;

/** What a path of names leads to in the third argument, in a tuple, or else a `Problem`. */
type Follow<Owner, Path> = Path extends [infer Key extends string, ...infer Rest]
  ? 0 extends 1 & Owner
    ? [unknown]
    : Key extends keyof Owner
      ? Follow<Known<Owner[Key], Key>, Rest>
      : Problem<`The constant has no member ${Key}`>
  : [0 extends 1 & Owner ? unknown : Owner];

export type Constant<Constants, Path, Text> =
  Follow<Constants, Path> extends [infer Value]
    ? true extends IsUnion<Value>
      ? Typed<Plainly<Value>, "some", Text>
      : Typed<Plainly<Value>, ExtentOf<Value>, Text>
    : Follow<Constants, Path>;

/** A member of a TypeScript enum equals its string or number, though the types say otherwise. */
type Plainly<Value> = Value extends string
  ? IsWide<Value> extends true
    ? string
    : `${Value}`
  : Value extends number
    ? `${Value}` extends `${infer Exact extends number}`
      ? Exact
      : number
    : Value;

type ExtentOf<Value> = Value extends symbol
  ? IsWide<Value> extends true
    ? "some"
    : "all"
  : Value extends bigint
    ? IsWide<`${Value}`> extends true
      ? "some"
      : "all"
    : LiteralText<Value> extends "_"
      ? "some"
      : "literal";

export type InstanceTest<Constants, Path, Text extends string> =
  Follow<Constants, Path> extends [infer Class]
    ? unknown extends Class
      ? Typed<unknown, "some", `is ${Text}`>
      : [Class] extends [TypeWords["function"]]
        ? Typed<InstanceOf<Class>, true extends IsUnion<Class> ? "some" : "all", `is ${Text}`>
        : Problem<`${Text} is no class: to compare with it, leave out "is"`>
    : Follow<Constants, Path>;

/** `prototype` comes first, as for `instanceof`: it is there even if the constructor is private. */
type InstanceOf<Class> = Class extends { prototype: infer Prototype }
  ? 0 extends 1 & Prototype
    ? Class extends abstract new (
        ...args: never
      ) => infer Instance
      ? Instance
      : object
    : Prototype
  : never;
