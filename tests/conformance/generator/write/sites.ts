import { expression } from "./expressions.js";
import { func } from "./functions.js";
import { genSite } from "./gen.js";
import { patternSite } from "./pattern-sites.js";
import { expr, optional, type Piece, receiver, text, types } from "./piece.js";
import { deeper, readable, type Scope } from "./scope.js";
import { tagSite } from "./tag-sites.js";

const payloads: Record<string, number> = { A: 1, B: 2, C: 0, _: 0 };

export function value(scope: Scope): Piece {
  const { dice } = scope;
  return dice.weighted(
    [40, () => expr`${readable(scope)}`],
    [20, () => expr`v(${dice.effect()})`],
    [20, () => expr`anEnum(${expression(scope)})`],
    [6, () => expr`o.p`],
    [4, () => expr`job`],
    [4, () => expr`known`],
    [4, () => expr`(${readable(scope)}${types` as any`})`],
    [4, () => expr`(${expression(scope)})`],
    [dice.budget > 0 && 4, () => site(scope)],
  );
}

export function armFunction(scope: Scope, arity: number): Piece {
  const { dice } = scope;
  const shape = { arity, suspends: 5, isArm: true };
  return dice.weighted(
    [80, () => func(scope, { ...shape, form: "arrow" })],
    [4, () => text`((${func(scope, { ...shape, form: "arrow" })})${types` as any`})`],
    [8, () => func(scope, { ...shape, form: "function" })],
    [2, () => func(scope, { ...shape, form: "function", name: dice.pick(scope.names) })],
  );
}

function arm(scope: Scope, name: string): Piece {
  const { dice } = scope;
  const arity = payloads[name] ?? 0;
  const method = { form: "method", name, arity, suspends: 5, isArm: true } as const;
  return dice.weighted(
    [170, () => optional`${name}: ${armFunction(scope, arity)}, `],
    [10, () => optional`"${name}": ${armFunction(scope, arity)}, `],
    [18, () => optional`${func(scope, method)}, `],
    [1, () => optional`["${name}"]: ${armFunction(scope, arity)}, `],
    [1, () => optional`${name}: f, `],
  );
}

export function arms(scope: Scope): Piece {
  const { dice } = scope;
  const variants = dice.some(["A", "B", "C"], dice.pick([0, 1, 1, 1, 1, 1, 2, 2, 3]));
  const keys = variants.length < 3 && dice.chance(95) ? [...variants, "_"] : variants;
  return text`{ ${dice.some(keys, keys.length).map((name) => arm(scope, name))}}`;
}

export function site(outer: Scope): Piece {
  const scope = deeper(outer);
  const { dice, theme } = scope;
  const subject = (): Piece => (dice.chance(6) ? expr`plain(${value(scope)})` : value(scope));
  const target = (): Piece =>
    dice.weighted(
      [92, () => value(scope)],
      [3, () => expr`Local.A(${expression(scope)})`],
      [theme.foreign && 5, () => expr`foreign(${value(scope)})`],
    );
  const call = dice.weighted(
    [43, () => expr`match(${subject()}, ${arms(scope)})`],
    [2, () => expr`lib.match(${subject()}, ${arms(scope)})`],
    [45, () => expr`${receiver`${target()}`}.match(${arms(scope)})`],
    [10, () => expr`ifLet(${subject()}, "${dice.pick(["A", "B"])}", ${armFunction(scope, 1)})`],
    [theme.gens && (scope.gen ? 20 : 250), () => genSite(scope)],
    [theme.tags && 130, () => tagSite(scope)],
    [theme.patterns && 130, () => patternSite(scope)],
  );
  return dice.chance(5) ? expr`(${call}${types`!`})` : call;
}

/** Each run of it must get its own parameter, which a shared temporary would not give. */
export function capturingSite(scope: Scope): Piece {
  const name = scope.dice.pick(scope.names);
  const capture = text`(${name}) => keep(() => ${name})`;
  return expr`match(anEnum(0), { A: ${capture}, B: ${capture}, _: () => 0 })`;
}
