// `ifLet`: one arm, which gets the whole `_data`, and `null` for any other variant.
//
//   return ifLet(job, "Log",         const _job = ifLet.open(job);
//     (text) => text);         →     switch (_job._variant) {
//                                      case "Log": { const text = _job._data; return text; }
//                                      default: return null;
//                                    }
import type * as T from "@babel/types";
import type { Reason } from "../../../syntax/src/reasons.js";
import { type Arm, asFunction, hasArguments } from "../decide/read-arms.js";
import { emitChain } from "../emit/chain.js";
import { emitSwitch } from "../emit/switch.js";
import { openWithCallee, type VariantRules } from "../emit/variants.js";
import { member } from "../tree/nodes.js";
import { type Call, slotAt, t, unwrap } from "../tree/syntax.js";
import type { KindModule } from "./site.js";

function literalText(node: T.Node): string | undefined {
  if (node.type === "StringLiteral") return node.value;
  if (node.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

function readArms(call: Call): Arm[] | Reason {
  if (!hasArguments(call, 3)) return "argument-count";
  const [, name, source] = call.arguments as [T.Node, T.Node, T.Node];
  const variant = literalText(unwrap(name));
  if (variant === undefined) return "dynamic-variant";
  const fn = asFunction(source);
  return fn ? [{ variant, fn, source }] : "not-a-function";
}

const rules: VariantRules = {
  open: openWithCallee,
  payload: (_, subject) => [member(t.identifier(subject), "_data")],
  otherwise: () => ({ value: t.nullLiteral() }),
};

export const ifLet: KindModule = {
  readArms,
  subject: (call) => slotAt(call.arguments, 0),
  asStatements: (...args) => emitSwitch(rules, ...args),
  asExpression: (...args) => emitChain(rules, ...args),
};
