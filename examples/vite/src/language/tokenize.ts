import { Enum, type EnumType, Err, Ok } from "rusty-enum";
import { type Outcome, Problem, type Span } from "./problem.js";

interface TokenSchema {
  Number: number;
  Name: string;
  Keyword: string;
  Sign: string;
  End: null;
}

export type Token = EnumType<TokenSchema>;
export const Token = Enum<TokenSchema>();

export interface Lexeme {
  token: Token;
  span: Span;
}

/** Also bounds how deep a syntax tree can be, so that walking one never overflows the stack. */
const maxTokens = 300;
const keywords = new Set(["let", "in", "if", "then", "else", "fn", "true", "false"]);
const pattern = /(\d+(?:\.\d+)?)|([a-z_]\w*)|(==|=>|[-+*/%<>=(),])|\S/giu;

export function tokenize(source: string): Outcome<Lexeme[]> {
  const lexemes: Lexeme[] = [];
  for (const { 0: text, 1: digits, 2: word, 3: sign, index } of source.matchAll(pattern)) {
    if (lexemes.length === maxTokens) return Err(Problem.TooLong(maxTokens));
    const span = { start: index, end: index + text.length };
    if (digits) lexemes.push({ token: Token.Number(Number(digits)), span });
    else if (sign) lexemes.push({ token: Token.Sign(sign), span });
    else if (!word) return Err(Problem.BadCharacter(span));
    else lexemes.push({ token: keywords.has(word) ? Token.Keyword(word) : Token.Name(word), span });
  }
  return Ok(lexemes);
}
