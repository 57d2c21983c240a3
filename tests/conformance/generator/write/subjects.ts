// What `matchPattern` is given. A list or an object that is written in place may never be built.
import { expression } from "./expressions.js";
import { fields, type Shape, someLiteral } from "./patterns.js";
import { expr, optional, type Piece } from "./piece.js";
import { readable, type Scope } from "./scope.js";
import { value } from "./sites.js";

export function literal({ dice }: Scope): Piece {
  const written = dice.chance(92) ? someLiteral(dice) : dice.pick(["-0", "NaN", "'1'"]);
  return dice.chance(75) ? expr`see(${written})` : expr`${written}`;
}

function item(scope: Scope): Piece {
  return scope.dice.weighted(
    [16, () => value(scope)],
    [6, () => literal(scope)],
    [2, () => expr`plain(${value(scope)})`],
    [1, () => expr`(new Made())`],
    [1, () => expr`(() => ${readable(scope)})`],
    [1, () => list(scope)],
    [1, () => expr`({ a: ${value(scope)} })`],
  );
}

function list(scope: Scope): Piece {
  const length = scope.dice.between(0, 3);
  return expr`[${Array.from({ length }, () => optional`${item(scope)}, `)}]`;
}

function pair(scope: Scope): Piece {
  return scope.dice.weighted(
    [17, () => expr`[${item(scope)}, ${item(scope)}]`],
    [1, () => expr`[${item(scope)}, ${item(scope)}, ${expression(scope)}]`],
    [1, () => expr`[${item(scope)}, ...[${item(scope)}]]`],
    [1, () => expr`[, ${item(scope)}]`],
  );
}

function record(scope: Scope): Piece {
  const { dice } = scope;
  const members = dice
    .some(fields, dice.pick([1, 2, 3, 3, 3]))
    .map(
      (key) => optional`${key}: ${key !== "a" && dice.chance(80) ? literal(scope) : item(scope)}, `,
    );
  if (dice.chance(20)) {
    const odd = dice.weighted(
      [2, () => optional`${dice.pick(scope.names)}, `],
      [2, () => optional`a: ${item(scope)}, `],
      [1, () => optional`0: ${item(scope)}, `],
      [1, () => optional`...{ b: ${item(scope)} }, `],
      [1, () => optional`[see("a")]: ${item(scope)}, `],
      [1, () => optional`b() {}, `],
      [1, () => optional`get b() { return this.a; }, `],
      [1, () => optional`__proto__: { b: ${item(scope)} }, `],
    );
    members.splice(dice.between(0, members.length), 0, odd);
  }
  return expr`({ ${members}})`;
}

export function subject(scope: Scope, shape: Shape): Piece {
  const { dice } = scope;
  if (dice.chance(4)) return item(scope);
  if (shape === "literal") return dice.chance(85) ? literal(scope) : item(scope);
  if (shape === "outcome")
    return expr`${dice.pick(["result", "result", "option"])}(${item(scope)})`;
  if (shape === "enum") {
    return dice.weighted(
      [8, () => item(scope)],
      [1, () => expr`A(${item(scope)})`],
      [1, () => expr`A(${pair(scope)})`],
      [1, () => expr`A(held(${record(scope)}))`],
      [1, () => expr`B(${item(scope)}, ${item(scope)})`],
    );
  }
  const inPlace = { pair, list, record }[shape](scope);
  return dice.chance(65) ? inPlace : expr`held(${inPlace})`;
}
