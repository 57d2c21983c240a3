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
import { type Arm, readArmsObject } from "../../decide/read-arms.js";
import { type Call, slotAt } from "../../tree/syntax.js";
import type { KindModule } from "../site.js";
import { asExpression } from "./expression.js";
import { decisionTrees } from "./forest.js";
import { elementsOf, operandsOf } from "./reader.js";
import { asStatements } from "./statements.js";
import { longestPath } from "./tree.js";

/** The subject plays no part, since other passes may rewrite it before or after this one. */
function readArms(call: Call): Arm[] | Reason {
  const arms = readArmsObject(call, 2);
  if (typeof arms === "string") return arms;
  try {
    decisionTrees(arms);
    return arms;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.reason;
    throw thrown;
  }
}

export const matchPattern: KindModule = {
  readArms,
  subject: (call) => slotAt(call.arguments, 0),
  subjectParts: operandsOf,
  chainLength: (arms) =>
    Math.max(
      arms.length,
      decisionTrees(arms).reduce((sum, tree) => sum + longestPath(tree), 0),
    ),
  hasNoChoice: (call, arms) =>
    decisionTrees(arms, elementsOf(call)?.length).every((tree) => "arm" in tree),
  asStatements,
  asExpression,
};
