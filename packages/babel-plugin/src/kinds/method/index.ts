// The `match` method. Unless the receiver is known to be ours, the switch stands behind a guard.
//
//   return job.match({               if (job != null && job.$enum === 1 && …) {
//     Idle: () => 0,           →       switch (job._variant) { case "Idle": return 0; }
//   });                              }
//                                    return job["match"]({ Idle: () => 0 });
import type * as T from "@babel/types";
import { readVariantArms } from "../../analyze/read-arms.js";
import { constructorArguments, unmatched } from "../../emit/variants.js";
import { calleeMember, slotAt } from "../../tree/syntax.js";
import { byVariant } from "../by-variant.js";
import type { Kind } from "../kind.js";

export const method: Kind<undefined> = {
  read(call) {
    const reading = readVariantArms(call, 1);
    if (typeof reading === "string") return reading;
    const word = calleeMember(call)?.property as T.Node;
    return { ...reading, dropped: [call.callee, word, ...reading.dropped] };
  },
  ...byVariant({
    subject: (call) => slotAt(calleeMember(call) as T.MemberExpression, "object"),
    open: (_, subject) => subject,
    payload: constructorArguments,
    otherwise: unmatched,
  }),
};
