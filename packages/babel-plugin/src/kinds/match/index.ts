// The imported `match`, which also takes plain forms.
//
//   return match(job, {              const _job = match.open(job);
//     Log: (text) => text,           switch (_job._variant) {
//     _: () => "",             →       case "Log": { const text = _job.$0; return text; }
//   });                                default: return "";
//                                    }
import { readVariantArms } from "../../analyze/read-arms.js";
import { constructorArguments, openWithCallee, unmatched } from "../../emit/variants.js";
import { slotAt } from "../../tree/syntax.js";
import { byVariant } from "../by-variant.js";
import type { Kind } from "../kind.js";

export const match: Kind<undefined> = {
  read: (call) => readVariantArms(call, 2),
  ...byVariant({
    subject: (call) => slotAt(call.arguments, 0),
    open: openWithCallee,
    payload: constructorArguments,
    otherwise: unmatched,
  }),
};
