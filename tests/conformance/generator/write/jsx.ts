import { expression } from "./expressions.js";
import { expr, optional, type Piece } from "./piece.js";
import { deeper, readable, type Scope } from "./scope.js";

/** JSX reads variables that no identifier in the tree spells: the pragma `h`, and its tag. */
export function element(outer: Scope): Piece {
  const scope = deeper(outer);
  const { dice } = scope;
  const tag = dice.chance(60) ? "p" : `${readable(scope)}${dice.pick(["", "._variant"])}`;
  const attribute = dice.chance(40) ? optional` title={${expression(scope)}}` : "";
  const child = dice.chance(60) ? optional`{${expression(scope)}}` : "";
  return expr`(<${tag}${attribute}>${child}</${tag}>)`;
}
