import { classBody, closure } from "./functions.js";
import { delegation } from "./gen.js";
import { element } from "./jsx.js";
import { expr, type Piece } from "./piece.js";
import { deeper, isFull, readable, type Scope, writable } from "./scope.js";
import { site } from "./sites.js";

function leaf(scope: Scope): Piece {
  const { dice, gen } = scope;
  if (gen && dice.chance(30)) return delegation(scope, gen);
  return dice.weighted(
    [90, () => expr`${readable(scope)}`],
    [60, () => expr`v(${dice.effect()})`],
    [16, () => expr`(${writable(scope)} = v(${dice.effect()}))`],
    [10, () => expr`keep(() => ${readable(scope)})`],
    [6, () => expr`(() => ${readable(scope)})`],
    [6, () => expr`o.p`],
    [4, () => expr`o.m`],
    [4, () => expr`swap()`],
    [2, () => expr`${dice.pick(["undefined", "null", "0"])}`],
    [scope.theme.jsx && 20, () => expr`(<p />)`],
    [scope.hasThis && (scope.likesThis ? 4 : 1), () => expr`this`],
    [scope.hasArguments && 4, () => expr`arguments[0]`],
  );
}

/** Something that a compiler must lift out of the expression around it. */
export function lifted(scope: Scope): Piece {
  return scope.gen && scope.dice.chance(75) ? delegation(scope, scope.gen) : site(scope);
}

/** Every compound brings its own parentheses, so that any expression can replace any other. */
export function expression(outer: Scope): Piece {
  if (isFull(outer)) return leaf(outer);
  const scope = deeper(outer);
  const { dice } = scope;
  const any = (): Piece => expression(scope);
  const likelySite = (): Piece => (dice.chance(60) ? lifted(scope) : any());
  return dice.weighted(
    [50, () => leaf(scope)],
    [36, () => lifted(scope)],
    [8, () => expr`f(${any()}, ${likelySite()})`],
    [5, () => expr`f(${likelySite()})`],
    [3, () => expr`o.m(${likelySite()})`],
    [2, () => expr`${dice.pick(["o", "null"])}?.m(${likelySite()})`],
    [2, () => expr`o[key(${likelySite()})]`],
    [3, () => expr`[${any()}, ${likelySite()}]`],
    [2, () => expr`({ ${dice.pick(scope.names)}, p: ${likelySite()} })`],
    [2, () => expr`A(${any()})`],
    [1, () => expr`f(...items(${any()}), ${likelySite()})`],
    [1, () => expr`[...items(${likelySite()}), ${likelySite()}]`],
    [1, () => expr`({ ...o, [key(${any()})]: ${likelySite()} })`],
    [1, () => expr`({ [loud(${any()})]: ${likelySite()} })`],
    [1, () => expr`(new Made(${any()}, ${likelySite()}))`],
    [1, () => expr`(${dice.pick(["o", "null"])}?.[key(${likelySite()})])`],
    [1, () => expr`see(o, ${any()}, o).m(${likelySite()})`],
    [1, () => expr`o.m\`\${${any()}}\${${likelySite()}}\``],
    [1, () => expr`\`\${loud(${any()})}\${${likelySite()}}\``],
    [1, () => expr`(loud(${any()}) + ${likelySite()})`],
    [scope.theme.jsx && 14, () => element(scope)],
    [3, () => expr`(${any()} ${dice.pick(["+", "===", ","])} ${likelySite()})`],
    [1, () => expr`\`\${${any()}}\${${likelySite()}}\``],
    [4, () => expr`(flip() ${dice.pick(["&&", "||", "??"])} ${likelySite()})`],
    [2, () => expr`(${likelySite()} ${dice.pick(["&&", "||", "??"])} ${any()})`],
    [3, () => expr`(flip(${any()}) ? ${any()} : ${any()})`],
    [6, () => expr`(${assignment(scope)})`],
    [2, () => expr`(${dice.pick(["typeof", "void", "!", "delete"])} ${lifted(scope)})`],
    [1, () => expr`${lifted(scope)}?.(${any()})`],
    [5, () => expr`keep(${closure(scope)})`],
    [4, () => expr`call(${closure(scope)}, ${any()})`],
    [3, () => expr`call(${readable(scope)}, ${any()})`],
    [2, () => expr`(new (class ${classBody(scope)})().p)`],
    [scope.canAwait && 14, () => expr`(await ${any()})`],
    [scope.canYield && 14, () => expr`(yield ${any()})`],
  );
}

export function assignment(scope: Scope): Piece {
  const { dice } = scope;
  const value = (): Piece => (dice.chance(70) ? lifted(scope) : expression(scope));
  return dice.weighted(
    [12, () => expr`${writable(scope)} = ${value()}`],
    [3, () => expr`${writable(scope)} ${dice.pick(["+=", "&&=", "||=", "??="])} ${value()}`],
    [2, () => expr`o.p = ${value()}`],
    [1, () => expr`o[key(${expression(scope)})] ${dice.pick(["+=", "&&=", "??="])} ${value()}`],
    [1, () => expr`o[key(${expression(scope)})] = ${value()}`],
    // As a later argument, a bare destructuring assignment trips V8's parser.
    [1, () => expr`void ([${writable(scope)} = ${value()}] = [])`],
    [1, () => expr`void ({ _data: ${writable(scope)} } = ${value()})`],
  );
}
