import { Ok, Result } from "rusty-enum";
import { evaluate } from "./evaluate.js";
import { parse } from "./parse.js";
import type { Outcome } from "./problem.js";
import type { Expr } from "./syntax.js";
import { type Lexeme, tokenize } from "./tokenize.js";
import type { Value } from "./value.js";

/** What each stage made of a program. */
export interface Solution {
  lexemes: Lexeme[];
  tree: Expr;
  value: Value;
}

export function run(source: string): Outcome<Solution> {
  return Result.gen(function* () {
    const lexemes = yield* tokenize(source);
    const tree = yield* parse(lexemes);
    return Ok({ lexemes, tree, value: yield* evaluate(tree) });
  });
}
