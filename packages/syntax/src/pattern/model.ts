// A parsed pattern, as data. docs/patterns.md says what each form matches.

export type Literal = string | number | boolean | null | undefined;

/** What may follow `is`, besides a class. */
export const typeWords = [
  "string",
  "number",
  "boolean",
  "bigint",
  "symbol",
  "function",
  "object",
  "array",
  "nullish",
] as const;

export type TypeWord = (typeof typeWords)[number];

export interface Binding {
  name: string;
  /** Which of the arm's arguments it becomes. */
  slot: number;
}

/** A list. Without `rest`, every item is in `before`. */
export interface Items {
  before: Pattern[];
  rest?: { binding?: Binding };
  after: Pattern[];
}

export interface Field {
  key: string;
  /** Written `key!`: the field must be there. */
  required: boolean;
  pattern: Pattern;
}

export type Pattern =
  | { type: "wildcard" }
  /** With a `pattern`, it is `name @ pattern`. */
  | { type: "binding"; name: string; slot: number; pattern?: Pattern }
  | { type: "either"; alternatives: Pattern[] }
  | { type: "not"; pattern: Pattern }
  | { type: "literal"; value: Literal }
  /** The first name of a path is a key of `matchPattern`'s third argument. */
  | { type: "constant"; path: string[] }
  | { type: "range"; from?: number; to?: number; inclusive: boolean }
  | { type: "is"; word: TypeWord }
  | { type: "instance"; path: string[] }
  /** A closing `..` changes nothing in a variant, so it has a `rest` only with items after it. */
  | { type: "variant"; name: string; items: Items }
  | { type: "array"; items: Items }
  | { type: "object"; fields: Field[] };

export interface ArmPattern {
  pattern: Pattern;
  /** Every name, in the order of the arm's arguments. */
  bindings: string[];
  guarded: boolean;
}

export interface PatternFault {
  /** The runtime refuses a malformed pattern too. It has no limit on size. */
  reason: "malformed-pattern" | "pattern-size";
  /** In UTF-16 code units, counted from 0. */
  position: number;
}
