import type { Dice } from "./dice.js";
import { inNamespace } from "./namespaces.js";
import { type Piece, text } from "./piece.js";
import type { Scope, Theme } from "./scope.js";
import { shadowing } from "./shadows.js";
import { block } from "./statements.js";

/** What a file allows of its programs. */
export type Setting = Pick<Theme, "typescript" | "jsx" | "foreign">;

/** What a compiler might call a temporary. The support scripts have each as a global too. */
const temporaryNames = ["_x", "_y", "_x2", "_value", "_result", "_o", "_p", "_match"];

/** A program with every feature would be too crowded for any two of them to meet. */
function outermost(dice: Dice, setting: Setting, maySuspend: boolean): Scope {
  dice.budget = dice.between(4, 22);
  const gens = dice.chance(40);
  const sequential = gens && maySuspend && dice.chance(40);
  const shadows = dice.chance(setting.typescript || setting.jsx ? 35 : 10);
  return {
    dice,
    theme: {
      ...setting,
      gens,
      sequential,
      shadows,
      patterns: dice.chance(35),
      tags: dice.chance(20),
    },
    names: ["x", "y", ...dice.some(temporaryNames, dice.between(1, 2))],
    depth: 0,
    canAwait: false,
    canYield: false,
    canReturn: false,
    gen: undefined,
    hasArguments: false,
    hasThis: true,
    likesThis: true,
    inLoop: false,
    labels: [],
    lexical: [],
    pending: [],
    fixed: [],
  };
}

/** A program that is one function, so that many can share a file. */
export function functionProgram(dice: Dice, setting: Setting): Piece {
  const outer = outermost(dice, setting, true);
  const { sequential, typescript, shadows } = outer.theme;
  const taken = dice.some(outer.names, dice.between(1, 3));
  const canAwait = sequential || dice.chance(20);
  const canYield = !sequential && dice.chance(20);
  const scope = { ...outer, canAwait, canYield, canReturn: true, hasArguments: true };
  const head = `${canAwait ? "async " : ""}function${canYield ? "*" : ""} (${taken.join(", ")})`;
  const run = sequential ? "sequentialProgram" : "program";
  const write = (first: Piece | ""): Piece =>
    text`${run}(${head} { ${first}${block(scope, { taken, least: 1, returns: 60 })}}); `;
  return typescript && shadows && dice.chance(40)
    ? inNamespace(scope, write)
    : write(shadows ? shadowing(scope) : "");
}

/** A program that is a file's top level. */
export function topLevelProgram(dice: Dice, setting: Setting): Piece {
  const isInNamespace = setting.typescript && dice.chance(40);
  const scope = { ...outermost(dice, setting, false), hasThis: !isInNamespace };
  const write = (first: Piece | ""): Piece => text`${first}${block(scope, { least: 1 })}`;
  const body = isInNamespace ? inNamespace(scope, write) : write("");
  return text`topLevel(); ${body}`;
}
