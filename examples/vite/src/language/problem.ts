import { Enum, type EnumType, type Result } from "rusty-enum";

/** Start and end offsets in the source. */
export interface Span {
  start: number;
  end: number;
}

interface ProblemSchema {
  BadCharacter: Span;
  Unexpected: { wanted: string; found: string; span: Span };
  TooLong: number;
  UnknownName: [name: string, span: Span];
  WrongType: { wanted: string; found: string; span: Span };
  WrongArity: { wanted: number; found: number; span: Span };
  DivisionByZero: Span;
  Runaway: null;
}

export type Problem = EnumType<ProblemSchema>;
export const Problem = Enum<ProblemSchema>();

/** What every stage of the language returns. */
export type Outcome<T> = EnumType<Result<T, Problem>>;
