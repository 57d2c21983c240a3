// The imported `match`, which also takes plain forms.
//
//   return match(job, {              const _job = match.open(job);
//     Log: (text) => text,           switch (_job._variant) {
//     _: () => "",             →       case "Log": { const text = _job.$0; return text; }
//   });                                default: return "";
//                                    }
import { readArmsObject } from "../decide/read-arms.js";
import { emitChain } from "../emit/chain.js";
import { emitSwitch } from "../emit/switch.js";
import {
  constructorArguments,
  openWithCallee,
  unmatched,
  type VariantRules,
} from "../emit/variants.js";
import { slotAt } from "../tree/syntax.js";
import type { KindModule } from "./site.js";

const rules: VariantRules = {
  open: openWithCallee,
  payload: constructorArguments,
  otherwise: unmatched,
};

export const match: KindModule = {
  readArms: (call) => readArmsObject(call, 2),
  subject: (call) => slotAt(call.arguments, 0),
  asStatements: (...args) => emitSwitch(rules, ...args),
  asExpression: (...args) => emitChain(rules, ...args),
};
