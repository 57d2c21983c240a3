import { Err, match, Ok } from "rusty-enum";
import { typeName } from "./describe.js";
import { type Outcome, Problem, type Span } from "./problem.js";
import type { Expr, Operator } from "./syntax.js";
import { type Scope, Value } from "./value.js";

/** What a program may still spend, so that none can hang the page or overflow the stack. */
interface Budget {
  steps: number;
  depth: number;
}

export function evaluate(tree: Expr): Outcome<Value> {
  return visit(tree, null, { steps: 1_000_000, depth: 600 });
}

function visit(expr: Expr, scope: Scope | null, budget: Budget): Outcome<Value> {
  if (budget.steps === 0 || budget.depth === 0) return Err(Problem.Runaway());
  budget.steps--;
  budget.depth--;
  const outcome = reduce(expr, scope, budget);
  budget.depth++;
  return outcome;
}

function reduce(expr: Expr, scope: Scope | null, budget: Budget): Outcome<Value> {
  return expr.match<Outcome<Value>>({
    Number: (value) => Ok(Value.Number(value)),
    Boolean: (value) => Ok(Value.Boolean(value)),
    Variable: (name, span) => {
      for (let link = scope; link; link = link.outer) {
        if (link.name === name && link.value) return Ok(link.value);
      }
      return Err(Problem.UnknownName(name, span));
    },
    Negate: (operand, span) => {
      const inner = visit(operand, scope, budget);
      if (inner.isErr()) return inner;
      const value = inner._data;
      return value.isNumber() ? Ok(Value.Number(-value._data)) : mismatch("a number", value, span);
    },
    Binary: ({ operator, left, right, span }) => {
      const first = visit(left, scope, budget);
      if (first.isErr()) return first;
      const second = visit(right, scope, budget);
      if (second.isErr()) return second;
      return operate(operator, first._data, second._data, span);
    },
    If: ({ test, yes, no, span }) => {
      const tested = visit(test, scope, budget);
      if (tested.isErr()) return tested;
      const value = tested._data;
      if (!value.isBoolean()) return mismatch("a boolean", value, span);
      return visit(value._data ? yes : no, scope, budget);
    },
    Let: (name, bound, body) => {
      // The name is linked in first, so that a function can call itself.
      const inner: Scope = { name, value: null, outer: scope };
      const defined = visit(bound, inner, budget);
      if (defined.isErr()) return defined;
      inner.value = defined._data;
      return visit(body, inner, budget);
    },
    Lambda: (parameters, body) => Ok(Value.Closure({ parameters, body, scope })),
    Call: (callee, operands, span) => {
      const target = visit(callee, scope, budget);
      return target.isErr() ? target : call(target._data, operands, span, scope, budget);
    },
  });
}

function call(
  target: Value,
  operands: Expr[],
  span: Span,
  scope: Scope | null,
  budget: Budget,
): Outcome<Value> {
  if (!target.isClosure()) return mismatch("a function", target, span);
  const { parameters, body } = target._data;
  if (parameters.length !== operands.length) {
    return Err(Problem.WrongArity({ wanted: parameters.length, found: operands.length, span }));
  }
  let inner = target._data.scope;
  for (let index = 0; index < operands.length; index++) {
    const argument = visit(operands[index] as Expr, scope, budget);
    if (argument.isErr()) return argument;
    inner = { name: parameters[index] as string, value: argument._data, outer: inner };
  }
  return visit(body, inner, budget);
}

function operate(operator: Operator, left: Value, right: Value, span: Span): Outcome<Value> {
  if (!left.isNumber()) return mismatch("a number", left, span);
  if (!right.isNumber()) return mismatch("a number", right, span);
  const a = left._data;
  const b = right._data;
  if (b === 0 && (operator.isDivide() || operator.isRemainder())) {
    return Err(Problem.DivisionByZero(span));
  }
  const value = match(operator, {
    Add: () => Value.Number(a + b),
    Subtract: () => Value.Number(a - b),
    Multiply: () => Value.Number(a * b),
    Divide: () => Value.Number(a / b),
    Remainder: () => Value.Number(a % b),
    Less: () => Value.Boolean(a < b),
    Greater: () => Value.Boolean(a > b),
    Equal: () => Value.Boolean(a === b),
  });
  return Ok(value);
}

function mismatch(wanted: string, value: Value, span: Span): Outcome<Value> {
  return Err(Problem.WrongType({ wanted, found: typeName(value), span }));
}
