// Splits a pattern's text in the types, as ../tokens.ts does. Names and signs stay plain strings.
import type { Problem } from "./nodes.js";

export interface Quoted<Text = string> {
  quoted: Text;
}
export interface Numeral<Text = string> {
  numeral: Text;
}

// TypeScript stops at 1,000 steps of a loop, with an error that names no cause.
type MaxTokens = 200;

type Space = " " | "\t" | "\r" | "\n";
type Quote = "'" | '"';
export type Digit = Characters<"0123456789">;
export type Sign = Characters<"()[]{},|!@:.-#%&*+/;<=>?\\^`~"> | ".." | "..=" | "...";
type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

type TooLong = Problem<`Too long for the types, which read ${MaxTokens} tokens: split this arm`>;

/**
 * Takes the text from space to space, as TypeScript remembers each piece that it has scanned. If a
 * piece ends inside a string, the rest is scanned at once.
 */
export type Tokens<Text, Found extends unknown[] = []> = Text extends `${infer Piece} ${infer Rest}`
  ? Scan<Piece> extends Problem
    ? Scan<Text, Found>
    : `${MaxTokens}` extends keyof Found
      ? TooLong
      : Tokens<Rest, [...Found, ...Extract<Scan<Piece>, unknown[]>]>
  : Scan<Text, Found>;

type Scan<Text, Found extends unknown[] = []> = `${MaxTokens}` extends keyof Found
  ? TooLong
  : Text extends `${infer First}${infer Rest}`
    ? First extends Space
      ? Scan<Rest, Found>
      : Token<First, Rest> extends [infer Next, infer After]
        ? Scan<After, [...Found, Next]>
        : Problem<`Expected a closing ${First}`>
    : Found;

/** The token that starts with `First`, and the text after it. */
type Token<First extends string, Rest extends string> = First extends Quote
  ? Rest extends `${infer Text}${First}${infer After}`
    ? [Quoted<Text>, After]
    : null
  : First extends Digit
    ? NumberFrom<"", First, Rest>
    : First extends "-"
      ? Rest extends `${infer Initial extends string}${infer After}`
        ? Initial extends Digit
          ? NumberFrom<"-", Initial, After>
          : [First, Rest]
        : [First, Rest]
      : First extends "."
        ? Dots<Rest>
        : First extends Sign
          ? [First, Rest]
          : Word<Rest, First>;

type Dots<Rest> = Rest extends `.=${infer After}`
  ? ["..=", After]
  : Rest extends `..${infer After}`
    ? ["...", After]
    : Rest extends `.${infer After}`
      ? ["..", After]
      : [".", Rest];

type Word<Text, Found extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Space | Sign | Quote
    ? [Found, Text]
    : Word<Rest, `${Found}${First}`>
  : [Found, ""];

type Digits<Text, Found extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Digit
    ? Digits<Rest, `${Found}${First}`>
    : [Found, Text]
  : [Found, ""];

type NumberFrom<Minus extends string, First extends string, Rest> = (
  First extends "0"
    ? [`${Minus}0`, Rest]
    : Digits<Rest, `${Minus}${First}`>
) extends [infer Whole extends string, infer After]
  ? After extends `.${infer Fraction}`
    ? Digits<Fraction, ""> extends [infer Places extends `${Digit}${string}`, infer End]
      ? [Numeral<`${Whole}.${Places}`>, End]
      : [Numeral<Whole>, After]
    : [Numeral<Whole>, After]
  : never;

export type IsDigits<Text> = Digits<Text, ""> extends [`${Digit}${string}`, ""] ? true : false;
