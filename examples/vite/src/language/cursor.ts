import { Err, ifLet, Ok } from "rusty-enum";
import { showToken } from "./describe.js";
import { type Outcome, Problem } from "./problem.js";
import { type Lexeme, Token } from "./tokenize.js";

/** The parser's place in the tokens. */
export class Cursor {
  private position = 0;
  private readonly lexemes: Lexeme[];
  private readonly last: Lexeme;

  constructor(lexemes: Lexeme[]) {
    const end = lexemes.at(-1)?.span.end ?? 0;
    this.lexemes = lexemes;
    this.last = { token: Token.End(), span: { start: end, end } };
  }

  get current(): Lexeme {
    return this.lexemes[this.position] ?? this.last;
  }

  /** Steps over the current token and hands back what was made of it. */
  take<T>(value: T): Outcome<T> {
    this.position++;
    return Ok(value);
  }

  /** Steps over this sign or keyword if it comes next. */
  accept(text: string): boolean {
    const found = this.current.token.match({
      Sign: (sign) => sign === text,
      Keyword: (word) => word === text,
      _: () => false,
    });
    if (found) this.position++;
    return found;
  }

  expect(text: string): Outcome<string> {
    return this.accept(text) ? Ok(text) : this.fail(`"${text}"`);
  }

  name(): Outcome<string> {
    return ifLet(this.current.token, "Name", (name) => this.take(name)) ?? this.fail("a name");
  }

  fail<T>(wanted: string): Outcome<T> {
    const { token, span } = this.current;
    const found = token.isEnd() ? "the end" : `"${showToken(token)}"`;
    return Err(Problem.Unexpected({ wanted, found, span }));
  }
}
