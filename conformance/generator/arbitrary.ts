import fc from "fast-check";
import { type Piece, smaller, text } from "./piece.js";
import { Dice, type Scope } from "./scope.js";
import { block } from "./statements.js";

/** What a compiler might call a temporary. `support.script.js` has each as a global too. */
const temporaryNames = ["_x", "_y", "_x2", "_value", "_result", "_o", "_p", "_match"];

function outermost(dice: Dice): Scope {
  return {
    dice,
    names: ["x", "y", ...dice.some(temporaryNames, dice.between(1, 2))],
    depth: 0,
    canAwait: false,
    canYield: false,
    canReturn: false,
    hasArguments: false,
    likesThis: true,
    inLoop: false,
    labels: [],
    lexical: [],
    pending: [],
    fixed: [],
  };
}

function asFunction(outer: Scope): Piece {
  const { dice } = outer;
  const taken = dice.some(outer.names, dice.between(1, 3));
  const canAwait = dice.chance(20);
  const canYield = dice.chance(20);
  const scope = { ...outer, canAwait, canYield, canReturn: true, hasArguments: true };
  const head = `${canAwait ? "async " : ""}function${canYield ? "*" : ""} (${taken.join(", ")})`;
  return text`program(${head} { ${block(scope, { taken, least: 1, returns: 60 })}});`;
}

class Programs extends fc.Arbitrary<Piece> {
  constructor(private readonly write: (scope: Scope) => Piece) {
    super();
  }

  generate(random: fc.Random): fc.Value<Piece> {
    const dice = new Dice(random, random.nextInt(4, 22));
    return new fc.Value(this.write(outermost(dice)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Piece {
    return typeof value === "object" && value !== null && "parts" in value;
  }

  shrink(program: Piece): fc.Stream<fc.Value<Piece>> {
    return new fc.Stream(smaller(program)).map((next) => new fc.Value(next, undefined));
  }
}

/** Programs that are one function each, so that many can share a file. */
export const functionPrograms: fc.Arbitrary<Piece> = new Programs(asFunction);

/** Programs that are a file's top level. */
export const topLevelPrograms: fc.Arbitrary<Piece> = new Programs(
  (scope) => text`topLevel(); ${block(scope, { least: 1 })}`,
);
