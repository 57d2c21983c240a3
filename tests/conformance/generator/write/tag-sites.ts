// `matchTag`, on a field or on the value itself.
import { expression } from "./expressions.js";
import { func } from "./functions.js";
import { telling } from "./pattern-sites.js";
import { expr, optional, type Piece, text } from "./piece.js";
import { readable, type Scope } from "./scope.js";
import { armFunction, value } from "./sites.js";

/** Each key, with the tags that pick it. */
const tagsOfKey: Record<string, string[]> = {
  a: ["'a'"],
  b: ["'b'"],
  1: ["1", "'1'"],
  0: ["0", "-0"],
  "'-2.5'": ["-2.5"],
  true: ["true", "'true'"],
  null: ["null", "'null'"],
  undefined: ["undefined"],
  NaN: ["NaN"],
  toString: ["'toString'"],
};
const keys = Object.keys(tagsOfKey);
/** These pick no arm, though their text is a key or a member of every object. */
const strays = ["['a']", "'_'", "'constructor'", "'__proto__'", "loud(0)", "BigInt(1)"];

function constantKey(scope: Scope): Piece {
  const { dice } = scope;
  return dice.weighted(
    [12, () => text`[Role.${dice.pick(["A", "One", "Inner.Zero"])}]`],
    [3, () => text`[see(${dice.pick(["'a'", "'b'", "1", "'_'", "null"])})]`],
    [1, () => text`[${dice.pick(["'a'", "1", "-2.5"])}]`],
    [1, () => text`[key(${expression(scope)})]`],
    [1, () => text`[loud(${dice.effect()})]`],
  );
}

function arm(scope: Scope, key: string | Piece): Piece {
  const { dice } = scope;
  const method = { form: "method", name: `${key}`, arity: 1, suspends: 5, isArm: true } as const;
  return dice.weighted(
    [40, () => optional`${key}: ${armFunction(scope, 1)}, `],
    [40, () => optional`${key}: ${telling(scope, dice.between(0, 2))}, `],
    [typeof key === "string" && 6, () => optional`${func(scope, method)}, `],
    // `f` is replaced by `swap()`, and `o.m` shows its `this`.
    [10, () => optional`${key}: ${dice.pick(["f", "f", "see", "o.m"])}, `],
    [1, () => optional`${key}: ${readable(scope)}, `],
  );
}

function arms(scope: Scope, names: string[], hasConstants: boolean): Piece {
  const { dice } = scope;
  const written = names.map((name) =>
    hasConstants && dice.chance(70) ? constantKey(scope) : name,
  );
  const all = dice.chance(88) ? [...written, "_"] : written;
  return text`{ ${dice.some(all, all.length).map((key) => arm(scope, key))}}`;
}

export function tagSite(scope: Scope): Piece {
  const { dice } = scope;
  const callee = `${dice.chance(4) ? "lib." : ""}matchTag`;
  if (dice.chance(20)) {
    const variants = dice.some(["A", "B", "C"], dice.between(1, 2));
    return expr`${callee}(${value(scope)}, "_variant", ${arms(scope, variants, false)})`;
  }

  const hasConstants = dice.chance(25);
  const likely = hasConstants ? ["a", "1", "0"] : ["a", "b"];
  const names = dice.some(dice.chance(50) ? likely : keys, dice.between(1, 3));
  const written = dice.weighted(
    [7, () => dice.pick(tagsOfKey[dice.pick(names)] ?? [])],
    [2, () => dice.pick(Object.values(tagsOfKey).flat())],
    [1, () => dice.pick(strays)],
  );
  const tag = dice.chance(80) ? expr`see(${written})` : expr`${written}`;
  if (dice.chance(35)) return expr`${callee}(${tag}, ${arms(scope, names, hasConstants)})`;

  const holder = dice.weighted(
    [10, () => expr`tagged(${tag})`],
    [6, () => expr`({ type: ${tag}, a: ${value(scope)} })`],
    [1, () => tag],
    [1, () => value(scope)],
  );
  const field = dice.weighted(
    [20, () => text`"type"`],
    [1, () => text`\`type\``],
    [1, () => text`see("type")`],
  );
  return expr`${callee}(${holder}, ${field}, ${arms(scope, names, hasConstants)})`;
}
