import { emitChain } from "../emit/chain.js";
import { emitSwitch } from "../emit/switch.js";
import type { VariantRules } from "../emit/variants.js";
import type { Kind } from "./kind.js";

/** The writers of a kind that chooses its arm by the subject's variant alone. */
export function byVariant(rules: VariantRules): Omit<Kind<undefined>, "read"> {
  return {
    operands: (call) => [rules.subject(call)],
    asStatements: (layout, sink, { names }) => emitSwitch(rules, layout, sink, names),
    asExpression: (layout, temporaries, { names }) => emitChain(rules, layout, names, temporaries),
  };
}
