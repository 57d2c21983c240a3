// `matchPattern`, with its guards and constants.
import { pattern, type Shape, type Vocabulary } from "./patterns.js";
import { expr, optional, type Piece, text } from "./piece.js";
import { binding, enclosed, type Scope } from "./scope.js";
import { armFunction, value } from "./sites.js";
import { literal, subject } from "./subjects.js";

const shapes: Shape[] = [
  "enum",
  "enum",
  "record",
  "record",
  "pair",
  "list",
  "outcome",
  "literal",
  "literal",
];
const malformed = ["A(", "A(a) | B", "(a, a)", "A(_,, _)", "'a", "", "A B", "1"];
const misused = ["!a", "5..1", "{ a, a }", "[.., ..]", "Absent.a", "a if a > 1"];

/** An arm that is sure to show that it ran, and with what. */
export function telling(scope: Scope, arity: number, logger = "see"): Piece {
  const names = scope.dice.some(scope.names, arity).join(", ");
  return text`(${names}) => ${logger}(${scope.dice.effect()}, ${names})`;
}

function guard(scope: Scope, arity: number): Piece {
  return scope.dice.weighted(
    [10, () => telling(scope, arity, "flip")],
    [5, () => telling(scope, arity, "disturb")],
    [2, () => text`() => (${scope.dice.pick(scope.names)} = v(${scope.dice.effect()}), flip())`],
    [8, () => armFunction(scope, arity)],
    [1, () => text`flip`],
  );
}

function arm(scope: Scope, key: string, arity: number): Piece {
  const { dice } = scope;
  const spelt = /^\w+$/.test(key) && dice.chance(70) ? key : JSON.stringify(key);
  const body = dice.chance(50) ? armFunction(scope, arity) : telling(scope, arity);
  // Now and then the pair is missing, or stands where it should not.
  const isPair = / if\b/.test(key) !== (dice.between(1, 300) === 1);
  return optional`${spelt}: ${isPair ? text`[${guard(scope, arity)}, ${body}]` : body}, `;
}

/** The third argument. Guards and arms may assign to the variable that it reads. */
function thirdArgument(scope: Scope): Piece {
  const { dice } = scope;
  const limit = dice.chance(70) ? literal(scope) : value(scope);
  const members = dice.some([text`limit: ${limit}`, text`y`, text`Role`, text`Made`], 4);
  const written = text`{ ${members.map((member) => optional`${member}, `)}}`;
  return optional`, ${dice.chance(4) ? text`see(${written})` : written}`;
}

function call(scope: Scope, shape: Shape, given: Piece): Piece {
  const { dice } = scope;
  const hasConstants = dice.chance(35);
  const words: Vocabulary = {
    dice,
    constants: hasConstants ? ["limit", "limit", "y", "Role.One", "Role.A", "Role.Inner.Zero"] : [],
    classes: hasConstants ? ["Made", "Role.Inner.List"] : [],
  };
  const guardChance = dice.pick([0, 0, 30, 70]);
  const arities = new Map<string, number>();
  for (let left = dice.between(1, 4); left > 0; left--) {
    const count = dice.pick(shape === "literal" ? [0, 0, 0, 1] : [0, 0, 1, 1, 2, 3]);
    const names = dice.some(["a", "b", "x"], count);
    // An object moves an integer key to the front, so such a pattern must have parentheses.
    const plain = pattern(words, shape, names).replace(/^\d+$/, "($&)");
    const key = dice.chance(guardChance) ? `${plain} if${dice.pick(["", " so"])}` : plain;
    arities.set(dice.chance(1) ? dice.pick([...malformed, ...misused]) : key, names.length);
  }
  if (dice.chance(40)) arities.set("rest", 1);
  else if (dice.chance(88)) arities.set("_", 0);
  const arms = [...arities].map(([key, arity]) => arm(scope, key, arity));
  const third = hasConstants ? thirdArgument(scope) : "";
  return expr`${dice.chance(4) ? "lib." : ""}matchPattern(${given}, { ${arms}}${third})`;
}

export function patternSite(scope: Scope): Piece {
  const shape = scope.dice.pick(shapes);
  if (scope.dice.chance(70)) return call(scope, shape, subject(scope, shape));
  // One subject seldom reaches every test of a pattern, so this site gets many.
  const inside = enclosed(binding(scope, ["x"]), {});
  return expr`sweep("${shape}", (x) => ${call(inside, shape, expr`x`)})`;
}
