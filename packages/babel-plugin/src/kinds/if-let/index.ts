// `ifLet`: one arm, which gets the whole `_data`, and `null` for any other variant.
//
//   return ifLet(job, "Log",         const _job = ifLet.open(job);
//     (text) => text);         →     switch (_job._variant) {
//                                      case "Log": { const text = _job._data; return text; }
//                                      default: return null;
//                                    }
import type * as T from "@babel/types";
import { armOf, hasArguments } from "../../analyze/read-arms.js";
import { openWithCallee } from "../../emit/variants.js";
import { asFunction } from "../../tree/functions.js";
import { member } from "../../tree/nodes.js";
import { literalText, slotAt, t } from "../../tree/syntax.js";
import { byVariant } from "../by-variant.js";
import type { Kind } from "../kind.js";

export const ifLet: Kind<undefined> = {
  read(call) {
    if (!hasArguments(call, 3)) return "argument-count";
    const [, name, source] = call.arguments as [T.Node, T.Node, T.Node];
    const variant = literalText(name);
    if (variant === undefined) return "dynamic-variant";
    const fn = asFunction(source);
    if (!fn) return "not-a-function";
    const arms = [armOf(variant, fn, source, "arm")];
    return { arms, dropped: [name], chainLength: 1, hasNoChoice: false, detail: undefined };
  },
  ...byVariant({
    subject: (call) => slotAt(call.arguments, 0),
    open: openWithCallee,
    payload: (_, subject) => [member(t.identifier(subject), "_data")],
    otherwise: () => ({ value: t.nullLiteral() }),
  }),
};
