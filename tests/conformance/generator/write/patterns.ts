// `matchPattern`. A site's subject and patterns mostly share a shape, so that arms other than `_` win.
import type { Dice } from "./dice.js";
import { expression } from "./expressions.js";
import { expr, optional, type Piece, text } from "./piece.js";
import type { Scope } from "./scope.js";
import { armFunction, value } from "./sites.js";

type Shape = "enum" | "pair" | "literal" | "outcome";

const literals = ["1", "0", "-2.5", "'a'", "''", "true", "false", "null", "undefined"];
const malformed = ["A(", "A(a) | B", "(a, a)", "A(_,, _)", "'a", "", "A B", "1"];

/** Deals the names out to `count` patterns. */
function parts(dice: Dice, count: number, names: string[], depth: number): string {
  const hands = Array.from({ length: count }, (): string[] => []);
  for (const name of names) dice.pick(hands).push(name);
  const shape = (): Shape => (dice.chance(75) ? "enum" : dice.pick(["literal", "literal", "pair"]));
  return hands.map((hand) => pattern(dice, shape(), hand, depth + 1)).join(dice.pick([", ", ","]));
}

/** A pattern that binds exactly these names. */
function pattern(dice: Dice, shape: Shape, names: string[], depth = 0): string {
  const isBare = names.length === 0;
  const variant = (name: string, arity: number): string =>
    `${name}(${parts(dice, dice.chance(4) ? dice.between(1, 5) : arity, names, depth)})`;
  const side = (): string => pattern(dice, shape, dice.some(names, names.length), depth + 1);
  const isEnum = shape === "enum" || (shape === "literal" && !isBare);
  return dice.weighted(
    [names.length < 2 && 1 + depth * depth * 14, () => names[0] ?? "_"],
    [depth < 3 && 3, () => `${side()} | ${side()}`],
    [isEnum && isBare && 8, () => dice.pick(["A", "B", "C"])],
    [isEnum && 6, () => variant("A", 1)],
    [isEnum && 6, () => variant("B", 2)],
    [shape === "pair" && 20, () => `(${parts(dice, dice.chance(5) ? 3 : 2, names, depth)})`],
    [shape === "literal" && isBare && 20, () => dice.pick(literals)],
    [shape === "outcome" && isBare && 5, () => dice.pick(["Ok", "Err", "None"])],
    [shape === "outcome" && 15, () => variant(dice.pick(["Ok", "Ok", "Err", "Some"]), 1)],
  );
}

function subject(scope: Scope, shape: Shape): Piece {
  const { dice } = scope;
  const literal = (): Piece => expr`see(${dice.pick([...literals, "-0"])})`;
  const item = (): Piece =>
    dice.weighted([8, () => value(scope)], [2, literal], [1, () => expr`plain(${value(scope)})`]);
  if (shape === "literal") return literal();
  if (shape === "outcome") return expr`${dice.pick(["result", "result", "option"])}(${item()})`;
  if (shape === "enum") {
    return dice.weighted(
      [8, item],
      [1, () => expr`A(${item()})`],
      [1, () => expr`A([${item()}, ${item()}])`],
      [1, () => expr`B(${item()}, ${item()})`],
    );
  }
  return dice.weighted(
    [14, () => expr`[${item()}, ${item()}]`],
    [3, () => expr`see([${item()}, ${item()}])`],
    [1, () => expr`[${item()}, ${item()}, ${expression(scope)}]`],
    [1, () => expr`[${item()}, ...[${item()}]]`],
    [1, () => expr`[, ${item()}]`],
  );
}

function arm(scope: Scope, key: string, arity: number): Piece {
  const { dice } = scope;
  const spelt = /^\w+$/.test(key) && dice.chance(70) ? key : JSON.stringify(key);
  if (dice.chance(50)) return optional`${spelt}: ${armFunction(scope, arity)}, `;
  // This one is sure to show which arm won, and with what.
  const names = dice.some(scope.names, arity).join(", ");
  return optional`${spelt}: ${text`(${names}) => see(${dice.effect()}, ${names})`}, `;
}

export function patternSite(scope: Scope): Piece {
  const { dice } = scope;
  const shape = dice.pick(["enum", "enum", "enum", "pair", "pair", "outcome", "literal"] as const);
  const given = subject(scope, shape);
  const arities = new Map<string, number>();
  for (let left = dice.between(1, 4); left > 0; left--) {
    const names = shape === "literal" ? [] : dice.some(["a", "b", "x"], dice.pick([0, 1, 1, 2, 3]));
    // An object moves an integer key to the front, so such a pattern must have parentheses.
    const key = pattern(dice, shape, names).replace(/^\d+$/, "($&)");
    arities.set(dice.chance(1) ? dice.pick(malformed) : key, names.length);
  }
  if (dice.chance(40)) arities.set("rest", 1);
  else if (dice.chance(88)) arities.set("_", 0);
  const arms = [...arities].map(([key, arity]) => arm(scope, key, arity));
  return expr`${dice.chance(4) ? "lib." : ""}matchPattern(${given}, { ${arms}})`;
}
