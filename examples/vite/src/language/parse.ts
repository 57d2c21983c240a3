import { ifLet, match, Ok, Result } from "rusty-enum";
import { Cursor } from "./cursor.js";
import type { Outcome, Span } from "./problem.js";
import { Expr, Operator } from "./syntax.js";
import type { Lexeme } from "./tokenize.js";

const infixes = new Map([
  ["==", { operator: Operator.Equal(), power: 1 }],
  ["<", { operator: Operator.Less(), power: 1 }],
  [">", { operator: Operator.Greater(), power: 1 }],
  ["+", { operator: Operator.Add(), power: 2 }],
  ["-", { operator: Operator.Subtract(), power: 2 }],
  ["*", { operator: Operator.Multiply(), power: 3 }],
  ["/", { operator: Operator.Divide(), power: 3 }],
  ["%", { operator: Operator.Remainder(), power: 3 }],
]);
const prefixPower = 4;

export function parse(lexemes: Lexeme[]): Outcome<Expr> {
  const cursor = new Cursor(lexemes);
  return expression(cursor).andThen((tree) =>
    cursor.current.token.isEnd() ? Ok(tree) : cursor.fail<Expr>("an operator"),
  );
}

/** Reads an operand, then every call and every operator that binds tighter than `floor`. */
function expression(cursor: Cursor, floor = 0): Outcome<Expr> {
  return Result.gen(function* () {
    let left = yield* operand(cursor);
    while (true) {
      const { token, span } = cursor.current;
      if (cursor.accept("(")) {
        left = Expr.Call(left, yield* list(cursor, () => expression(cursor)), span);
        continue;
      }
      const infix = ifLet(token, "Sign", (sign) => infixes.get(sign));
      if (!infix || infix.power <= floor) return Ok(left);
      const operator = yield* cursor.take(infix.operator);
      left = Expr.Binary({ operator, left, right: yield* expression(cursor, infix.power), span });
    }
  });
}

function operand(cursor: Cursor): Outcome<Expr> {
  const { token, span } = cursor.current;
  return match(token, {
    Number: (value) => cursor.take(Expr.Number(value)),
    Name: (name) => cursor.take(Expr.Variable(name, span)),
    Keyword: (word) => {
      if (word === "true" || word === "false") return cursor.take(Expr.Boolean(word === "true"));
      if (cursor.accept("let")) return binding(cursor);
      if (cursor.accept("if")) return conditional(cursor, span);
      if (cursor.accept("fn")) return lambda(cursor);
      return cursor.fail<Expr>("a value");
    },
    _: () => {
      if (cursor.accept("(")) return expressionBefore(cursor, ")");
      if (!cursor.accept("-")) return cursor.fail<Expr>("a value");
      return expression(cursor, prefixPower).map((inner) => Expr.Negate(inner, span));
    },
  });
}

function expressionBefore(cursor: Cursor, closer: string): Outcome<Expr> {
  return Result.gen(function* () {
    const inner = yield* expression(cursor);
    yield* cursor.expect(closer);
    return Ok(inner);
  });
}

function binding(cursor: Cursor): Outcome<Expr> {
  return Result.gen(function* () {
    const name = yield* cursor.name();
    yield* cursor.expect("=");
    const bound = yield* expressionBefore(cursor, "in");
    return Ok(Expr.Let(name, bound, yield* expression(cursor)));
  });
}

function conditional(cursor: Cursor, span: Span): Outcome<Expr> {
  return Result.gen(function* () {
    const test = yield* expressionBefore(cursor, "then");
    const yes = yield* expressionBefore(cursor, "else");
    return Ok(Expr.If({ test, yes, no: yield* expression(cursor), span }));
  });
}

function lambda(cursor: Cursor): Outcome<Expr> {
  return Result.gen(function* () {
    yield* cursor.expect("(");
    const parameters = yield* list(cursor, () => cursor.name());
    yield* cursor.expect("=>");
    return Ok(Expr.Lambda(parameters, yield* expression(cursor)));
  });
}

/** Reads comma-separated items and the closing parenthesis. */
function list<T>(cursor: Cursor, item: () => Outcome<T>): Outcome<T[]> {
  return Result.gen(function* () {
    const items: T[] = [];
    if (cursor.accept(")")) return Ok(items);
    do items.push(yield* item());
    while (cursor.accept(","));
    yield* cursor.expect(")");
    return Ok(items);
  });
}
