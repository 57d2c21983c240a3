// `matchPattern`: a decision tree of switches.
//
//   return matchPattern([state, event], {      const _state = state;
//     "(Idle, Fetch(url))": (url) => url,      const _event = event;
//     _: () => "",                        →    const _view = matchPattern.open(_state);
//   });                                        const _view2 = matchPattern.open(_event);
//                                              switch (_view._variant) {
//                                                case "Idle":
//                                                  switch (_view2._variant) {
//                                                    case "Fetch": { const url = _view2.$0; return url; }
//                                                  }
//                                              }
//                                              return "";

import { Refusal } from "../../../../syntax/src/pattern/parse.js";
import type { Reason } from "../../../../syntax/src/reasons.js";
import { readVariantArms } from "../../analyze/read-arms.js";
import type { Reading } from "../../model/site.js";
import type { Call } from "../../tree/syntax.js";
import type { Kind } from "../kind.js";
import { asExpression } from "./expression.js";
import { decisionTrees } from "./forest.js";
import { elementsOf, operandsOf } from "./reader.js";
import { asStatements } from "./statements.js";
import { longestPath, type Tree } from "./tree.js";

function read(call: Call): Reading<Tree[]> | Reason {
  const reading = readVariantArms(call, 2);
  if (typeof reading === "string") return reading;
  const { arms } = reading;
  try {
    // The subject plays no part in whether it compiles, since other passes may rewrite it first.
    const general = decisionTrees(arms);
    const length = elementsOf(call)?.length;
    const trees = length === undefined ? general : decisionTrees(arms, length);
    const tests = general.reduce((sum, tree) => sum + longestPath(tree), 0);
    const hasNoChoice = trees.every((tree) => "arm" in tree);
    return { ...reading, chainLength: Math.max(arms.length, tests), hasNoChoice, detail: trees };
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.reason;
    throw thrown;
  }
}

export const matchPattern: Kind<Tree[]> = {
  read,
  operands: operandsOf,
  asStatements,
  asExpression,
};
