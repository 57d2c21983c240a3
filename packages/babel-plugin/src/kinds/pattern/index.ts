// `matchPattern`: each pattern is lowered to primitive tests, and those become decision trees.
//
//   return matchPattern([state, event], {      const _state = state;
//     "(Idle, Fetch(url))": (url) => url,      const _event = event;
//     _: () => "",                        →    const _view = _patterns.open(_state);
//   });                                        const _view2 = _patterns.open(_event);
//                                              switch (_view._variant) {
//                                                case "Idle":
//                                                  switch (_view2._variant) {
//                                                    case "Fetch": { const url = _view2.$0; return url; }
//                                                  }
//                                              }
//                                              return "";
import type { Kind } from "../kind.js";
import { asExpression } from "./expression.js";
import { operands, type PatternPlan, read, warnings } from "./read.js";
import { asStatements } from "./statements.js";

export const matchPattern: Kind<PatternPlan> = {
  read,
  warnings,
  operands,
  asStatements,
  asExpression,
};
