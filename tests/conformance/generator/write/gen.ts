// `Result.gen` and `Option.gen`. A body is any block: `expression` puts `yield*` wherever it can stand.
import { expression } from "./expressions.js";
import { expr, optional, type Piece, text } from "./piece.js";
import { deeper, enclosed, type Gen, readable, type Scope } from "./scope.js";
import { value } from "./sites.js";
import { block } from "./statements.js";

/** `step` is a support function that logs, and gives a success three times in four. */
const words = {
  Result: { success: "Ok", step: "result", other: "option" },
  Option: { success: "Some", step: "option", other: "result" },
};

function generator(outer: Scope, gen: Gen, isHelper = false): Piece {
  const { dice } = outer;
  const own = { gen, canAwait: gen.isAsync, canReturn: true, hasArguments: true };
  const scope = enclosed(outer, { ...own, hasThis: true, likesThis: true });
  const name = dice.chance(3) ? dice.pick(scope.names) : "";
  const taken = dice.chance(3) ? [dice.pick(scope.names)] : [];
  const directive = dice.chance(2) ? optional`"use strict"; ` : "";
  const body = block(scope, { taken, least: 1, returns: isHelper ? 50 : 97 });
  return text`${gen.isAsync ? "async " : ""}function* ${name}(${taken}) { ${directive}${body}}`;
}

/** Text and no expression, so that shrinking cannot lift an async one out of its `await`. */
export function genCall(scope: Scope, gen: Gen): Piece {
  const { dice } = scope;
  const self = dice.weighted<Piece | "">(
    [14, () => ""],
    [scope.hasThis && 5, () => optional`this, `],
    [1, () => optional`${expression(scope)}, `],
  );
  return text`${dice.chance(4) ? "lib." : ""}${gen.kind}.gen(${self}${generator(scope, gen)})`;
}

/** `started` logs, which shows how much of the body ran at once. */
function asyncCall(scope: Scope, kind: Gen["kind"]): Piece {
  const { dice } = scope;
  const gen = { kind, isAsync: true };
  const inner = (canAwait: boolean): Piece => genCall(enclosed(scope, { canAwait }), gen);
  return dice.weighted(
    [4, () => text`started(${genCall(scope, gen)})`],
    [2, () => genCall(scope, gen)],
    [3, () => text`started((() => ${inner(false)})())`],
    [2, () => text`started((() => { see(${readable(scope)}); return ${inner(false)}; })())`],
    [2, () => text`(async () => ${inner(true)})()`],
    [kind === "Result" && 1, () => text`${genCall(scope, gen)}.map(f)`],
  );
}

export function genSite(scope: Scope): Piece {
  const { dice } = scope;
  const kind = dice.chance(70) ? "Result" : "Option";
  if (scope.theme.sequential && scope.canAwait && dice.chance(75)) {
    return expr`(await ${asyncCall(scope, kind)})`;
  }
  const gen = { kind, isAsync: false } as const;
  return dice.weighted(
    [3, () => expr`${genCall(scope, gen)}`],
    [1, () => expr`call(() => ${genCall(enclosed(scope, {}), gen)})`],
  );
}

/** Mostly a value of the gen's kind: what a body should return, and `yield*` should be given. */
export function outcome(outer: Scope, gen: Gen): Piece {
  const scope = deeper(outer);
  const { dice } = scope;
  const { success, step, other } = words[gen.kind];
  const any = (): Piece => expression(scope);
  const hasRoom = dice.budget > 0;
  const same = (): Piece => outcome(scope, gen);
  const inArm = (): Piece => expr`${step}(${expression(enclosed(scope, {}))})`;
  const arms = (): Piece => text`{ A: (x) => ${inArm()}, _: () => ${inArm()} }`;
  return dice.weighted(
    [60, () => expr`${step}(${any()})`],
    [25, () => expr`${success}(${any()})`],
    [3, () => (gen.kind === "Result" ? expr`Err(${any()})` : expr`None()`)],
    [3, () => expr`${other}(${any()})`],
    [1, () => expr`plain(${step}(${any()}))`],
    [1, any],
    [hasRoom && 4, () => expr`(flip() ? ${same()} : ${same()})`],
    [hasRoom && 4, () => expr`match(${value(scope)}, ${arms()})`],
    [hasRoom && 2, () => expr`anEnum(${any()}).match(${arms()})`],
    [hasRoom && 6, () => expr`${genCall(scope, { ...gen, isAsync: false })}`],
    [gen.isAsync && 12, () => expr`(await later(${step}(${any()})))`],
    [gen.isAsync && 4, () => expr`${success}(later(${any()}))`],
    [gen.isAsync && 1, () => expr`${success}(refusal(${any()}))`],
  );
}

/** What an async body returns is awaited. */
export function returnedByGen(scope: Scope, gen: Gen): Piece {
  const given = outcome(scope, gen);
  return gen.isAsync && scope.dice.chance(15) ? expr`later(${given})` : given;
}

function operand(scope: Scope, gen: Gen): Piece {
  const { dice } = scope;
  const { step } = words[gen.kind];
  const any = (): Piece => expression(scope);
  const hasRoom = dice.budget > 0;
  const chains = gen.isAsync && gen.kind === "Result";
  const helper = (prefix: string): Piece =>
    text`${prefix}.${dice.pick(["tidy", "tidy", "stubborn", "careless"])}(${step}, ${any()})`;
  return dice.weighted(
    [80, () => outcome(scope, gen)],
    [8, () => helper("helpers")],
    [2, () => text`watched(${outcome(scope, gen)})`],
    [1, () => text`${dice.pick(["[]", "[x]", '""'])}`],
    [hasRoom && 4, () => text`(${generator(scope, { ...gen, isAsync: false }, true)})()`],
    [gen.isAsync && 8, () => helper("asyncHelpers")],
    [gen.isAsync && hasRoom && 3, () => text`(${generator(scope, gen, true)})()`],
    [gen.isAsync && 1, () => text`later(${outcome(scope, gen)})`],
    [chains && 20, () => text`Result.async(later(result(${any()})))${dice.pick(["", ".map(f)"])}`],
    [chains && 2, () => text`Result.async(refusal(${any()}))`],
    [chains && hasRoom && 8, () => genCall(scope, gen)],
  );
}

/** `yield*`, and now and then the mistake of leaving out the star. */
export function delegation(outer: Scope, gen: Gen): Piece {
  const scope = deeper(outer);
  if (scope.dice.chance(1)) return expr`(yield ${outcome(scope, gen)})`;
  return expr`(yield* ${operand(scope, gen)})`;
}
