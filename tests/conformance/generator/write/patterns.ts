// The text of patterns. A pattern has the shape of its site's subject, so that it often matches.
import type { Dice } from "./dice.js";

export type Shape = "enum" | "pair" | "list" | "record" | "literal" | "outcome";

export interface Vocabulary {
  dice: Dice;
  /** The paths that the site's third argument makes constants of, and those it makes classes of. */
  constants: string[];
  classes: string[];
}

const literals = ["1", "0", "-2.5", "'a'", "''", "true", "false", "null", "undefined"];
export const fields = ["type", "a", "b"];

/** Mostly one of the few that `Role` and the ranges hold, so that subjects and patterns meet. */
export const someLiteral = (dice: Dice): string =>
  dice.pick(dice.chance(65) ? ["1", "0", "'a'"] : literals);

const ranges = ["0..1", "0..=1", "1..", "..0", "..=0", "-3..2", "-2.5..=-2.5"];
const typeWords =
  "string string number number number boolean bigint symbol function object array nullish".split(
    " ",
  );

function deal(dice: Dice, count: number, names: string[]): string[][] {
  const hands = Array.from({ length: count }, (): string[] => []);
  for (const name of names) dice.pick(hands).push(name);
  return hands;
}

function inner(words: Vocabulary, names: string[], depth: number): string {
  const { dice } = words;
  const others = ["literal", "literal", "literal", "pair", "record", "list"] as const;
  return pattern(words, dice.chance(65) ? "enum" : dice.pick(others), names, depth + 1);
}

/** `count` patterns that share the names out, and perhaps `rest` somewhere among them. */
function items(words: Vocabulary, count: number, names: string[], depth: number, rest?: string) {
  const { dice } = words;
  const all = deal(dice, count, names).map((hand) => inner(words, hand, depth));
  if (rest) all.splice(dice.between(0, count), 0, rest);
  return all.join(dice.pick([", ", ","]));
}

function slice(words: Vocabulary, names: string[], depth: number): string {
  const { dice } = words;
  const [first, ...others] = names;
  const bindsRest = first !== undefined && dice.chance(40);
  const left = bindsRest ? others : names;
  const rest = bindsRest ? `${first} @ ..` : dice.pick(["..", undefined]);
  return `[${items(words, dice.between(Math.min(left.length, 1), 2), left, depth, rest)}]`;
}

function record(words: Vocabulary, names: string[], depth: number): string {
  const { dice } = words;
  const keys = dice.some(
    dice.chance(85) ? fields : [...fields, "length", "0"],
    dice.pick([1, 1, 2, 2, 3]),
  );
  const written = deal(dice, keys.length, names).map((hand, index) => {
    const key = keys[index] as string;
    const present = dice.chance(15) ? "!" : "";
    if (hand.join() === key) return key + present;
    const isLiteral = key !== "a" && hand.length === 0;
    const test = isLiteral ? pattern(words, "literal", hand, depth) : inner(words, hand, depth);
    return `${dice.chance(8) ? `'${key}'` : key}${present}: ${test}`;
  });
  return `{ ${written.join(", ")}${dice.chance(10) ? ", .." : ""} }`;
}

/** A pattern that binds exactly these names. */
export function pattern(words: Vocabulary, shape: Shape, names: string[], depth = 0): string {
  const { dice, constants, classes } = words;
  const isBare = names.length === 0;
  const list = (count: number): string => {
    const hasRest = dice.chance(12);
    const length = hasRest ? 1 : dice.chance(4) ? dice.between(1, 5) : count;
    return `(${items(words, length, names, depth, hasRest ? ".." : undefined)})`;
  };
  const alike = (some: string[]): string => pattern(words, shape, some, depth + 1);
  const side = (): string => alike(dice.some(names, names.length));
  // `!` and `@` bind tighter than `|`.
  const single = (some: string[]): string => alike(some).replace(/^.*\|.*$/, "($&)");
  const isEnum = shape === "enum" || (shape === "literal" && !isBare);
  const isLiteral = shape === "literal" && isBare;
  return dice.weighted(
    [names.length < 2 && 1 + depth * depth * 14, () => names[0] ?? "_"],
    [depth < 3 && 3, () => `${side()} | ${side()}`],
    [!isBare && 3, () => `${names[0]} @ ${single(names.slice(1))}`],
    [isBare && depth < 3 && 2, () => `!${single([])}`],
    [
      isBare && (isLiteral ? 8 : 1),
      () => `is ${dice.pick([...typeWords, ...classes, ...classes])}`,
    ],
    [isBare && constants.length > 0 && (isLiteral ? 14 : 4), () => dice.pick(constants)],
    [isEnum && isBare && 8, () => dice.pick(["A", "B", "C"])],
    [isEnum && 6, () => `A${list(1)}`],
    [isEnum && 6, () => `B${list(2)}`],
    [isEnum && 1, () => `A ${record(words, names, depth)}`],
    [shape === "pair" && 20, () => list(2)],
    [(shape === "list" && 20) || (shape === "pair" && 3), () => slice(words, names, depth)],
    [shape === "record" && 24, () => record(words, names, depth)],
    [shape === "record" && isBare && 1, () => "{}"],
    [isLiteral && 20, () => someLiteral(dice)],
    [isLiteral && 10, () => dice.pick(ranges)],
    [shape === "outcome" && isBare && 5, () => dice.pick(["Ok", "Err", "None"])],
    [shape === "outcome" && 15, () => `${dice.pick(["Ok", "Ok", "Err", "Some"])}${list(1)}`],
  );
}
