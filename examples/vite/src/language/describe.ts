// Nothing here is imported from rusty-enum, and every match still compiles.
import type { Problem, Span } from "./problem.js";
import type { Token } from "./tokenize.js";
import type { Value } from "./value.js";

export function showToken(token: Token): string {
  return token.match({
    Number: (value) => String(value),
    Name: (name) => name,
    Keyword: (word) => word,
    Sign: (sign) => sign,
    End: () => "",
  });
}

export function showValue(value: Value): string {
  return value.match({
    Number: (number) => String(number),
    Boolean: (truth) => String(truth),
    Closure: ({ parameters }) => `fn(${parameters.join(", ")})`,
  });
}

export function typeName(value: Value): string {
  return value.match({
    Number: () => "a number",
    Boolean: () => "a boolean",
    Closure: () => "a function",
  });
}

export function explain(problem: Problem): { message: string; span?: Span } {
  const expected = (wanted: string, found: string | number, span: Span) => ({
    message: `Expected ${wanted}, but found ${found}.`,
    span,
  });
  return problem.match<{ message: string; span?: Span }>({
    BadCharacter: (span) => ({ message: "This character is not part of the language.", span }),
    Unexpected: ({ wanted, found, span }) => expected(wanted, found, span),
    TooLong: (limit) => ({ message: `A program may have at most ${limit} tokens.` }),
    UnknownName: (name, span) => ({ message: `Nothing is named "${name}".`, span }),
    WrongType: ({ wanted, found, span }) => expected(wanted, found, span),
    WrongArity({ wanted, found, span }) {
      const noun = wanted === 1 ? "argument" : "arguments";
      return expected(`${wanted} ${noun}`, found, span);
    },
    DivisionByZero: (span) => ({ message: "This divides by zero.", span }),
    Runaway: () => ({ message: "Stopped: the program recursed too deeply or ran too long." }),
  });
}
