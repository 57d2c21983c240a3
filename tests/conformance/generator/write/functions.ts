import { expression } from "./expressions.js";
import { expr, optional, type Piece, text, types } from "./piece.js";
import { binding, enclosed, type Scope, without } from "./scope.js";
import { block } from "./statements.js";

export interface Shape {
  form: "arrow" | "function" | "method";
  /** How many arguments it will get. It mostly declares no more than that. */
  arity: number;
  /** The percentage that are async, and the percentage that are generators. */
  suspends: number;
  name?: string;
  isArm?: boolean;
}

function parameter(scope: Scope, name: string, isRest: boolean): Piece {
  if (isRest) return scope.dice.chance(50) ? text`...${name}` : text`...[${name}]`;
  return scope.dice.weighted(
    [3, () => text`${name} = ${expression(scope)}`],
    [1, () => text`{ _data: ${name} }`],
    [1, () => text`{ missing: ${name} = ${expression(scope)} }`],
    [3, () => text`${name}`],
  );
}

export function func(outer: Scope, shape: Shape): Piece {
  const { dice } = outer;
  const { form, arity, name = "" } = shape;
  const isAsync = !outer.theme.sequential && dice.chance(shape.suspends);
  const isGenerator = form !== "arrow" && dice.chance(shape.suspends);
  const names = dice.some(outer.names, dice.chance(75) ? arity : dice.between(0, 3));
  const own =
    form === "arrow" ? {} : { hasArguments: true, hasThis: true, likesThis: !shape.isArm };
  const head = enclosed(binding(outer, names), own);

  const isSimple = dice.chance(85);
  const rest = !isSimple && outer.names.length > 2 && dice.chance(20) ? names.slice(-1) : [];
  // If a default names the rest parameter, Babel's ES5 fills it outside the function.
  const visible = without(outer.names, rest);
  const parameters = names.map((name, index) => {
    const pending = [...head.pending, ...names.slice(index)];
    // In a namespace or an enum, esbuild refuses `this` even among a function's parameters.
    const before = { ...head, names: visible, pending, hasThis: outer.hasThis };
    const isLast = index === names.length - 1;
    const written = isSimple
      ? text`${name}${types`: any`}`
      : parameter(before, name, rest.includes(name));
    return optional`${written}${isLast ? "" : ", "}`;
  });

  const inside = { ...head, canAwait: isAsync, canYield: isGenerator, canReturn: true };
  const prefix = isAsync ? "async " : "";
  if (form === "arrow" && dice.chance(55)) {
    return text`${prefix}(${parameters}) => ${expression(inside)}`;
  }
  const directive = isSimple && dice.chance(2) ? optional`"use strict"; ` : "";
  const body = text`{ ${directive}${block(inside, { taken: names, returns: 70 })}}`;
  const star = isGenerator ? "*" : "";
  if (form === "arrow") return text`${prefix}(${parameters}) => ${body}`;
  if (form === "method") return text`${prefix}${star}${name}(${parameters}) ${body}`;
  return text`${prefix}function${star} ${name}(${parameters}) ${body}`;
}

export function closure(scope: Scope): Piece {
  const form = scope.dice.chance(70) ? "arrow" : "function";
  return expr`(${func(scope, { form, arity: scope.dice.between(0, 1), suspends: 20 })})`;
}

export function classBody(scope: Scope): Piece {
  const { dice } = scope;
  const inside = enclosed(scope, { hasArguments: false, hasThis: true, likesThis: true });
  // Babel refuses an enum that stands directly in a static block.
  const taken = scope.theme.typescript ? scope.names : [];
  const member = (): Piece =>
    dice.weighted(
      [3, () => optional`p = ${expression(inside)}; `],
      [2, () => optional`static p = see(${expression(inside)}); `],
      [2, () => optional`static { ${block(inside, { taken })}} `],
      [1, () => optional`[key(${expression(scope)})]() {} `],
    );
  const members = Array.from({ length: dice.between(1, 2) }, member);
  if (scope.theme.typescript && dice.chance(40))
    members.push(parameterProperty(inside, scope.hasThis));
  return text`{ ${members}}`;
}

function parameterProperty(outer: Scope, hasThis: boolean): Piece {
  const name = outer.dice.pick(outer.names);
  const scope = { ...binding(outer, [name]), hasArguments: true };
  const initial = expression({ ...scope, hasThis, pending: [...scope.pending, name] });
  return optional`constructor(private ${name} = ${initial}) { ${block(scope, { taken: [name] })}} `;
}
