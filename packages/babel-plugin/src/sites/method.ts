// The `match` method. Unless the receiver is known to be ours, the switch stands behind a guard.
//
//   return job.match({               if (job != null && job.$enum === 1) {
//     Idle: () => 0,           →       switch (job._variant) { case "Idle": return 0; }
//   });                              }
//                                    return job["match"]({ Idle: () => 0 });
import type * as T from "@babel/types";
import { readArmsObject } from "../decide/read-arms.js";
import { emitChain } from "../emit/chain.js";
import { emitSwitch } from "../emit/switch.js";
import { constructorArguments, unmatched, type VariantRules } from "../emit/variants.js";
import { calleeMember, slotAt } from "../tree/syntax.js";
import type { KindModule } from "./site.js";

const rules: VariantRules = {
  open: (_, subject) => subject,
  payload: constructorArguments,
  otherwise: unmatched,
};

export const method: KindModule = {
  readArms: (call) => readArmsObject(call, 1),
  subject: (call) => slotAt(calleeMember(call) as T.MemberExpression, "object"),
  asStatements: (...args) => emitSwitch(rules, ...args),
  asExpression: (...args) => emitChain(rules, ...args),
};
