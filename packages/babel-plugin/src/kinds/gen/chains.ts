// Finds the `?.` that decides whether a `yield*` in an optional chain runs, and takes it away.
//
//   a?.b?.c(yield* x).d?.e   →   (a?.b).c(yield* x).d?.e      for the caller to test `a?.b` first
import type * as T from "@babel/types";
import { methodWords } from "../../../../syntax/src/kinds.js";
import { type Slot, slotAt, t, unwrap } from "../../tree/syntax.js";
import { holdsYield, isChainLink } from "./read-body.js";

type Link = T.OptionalMemberExpression | T.OptionalCallExpression;

export interface Split {
  /** Read its node last: it follows a change of `link`. */
  whole: { node: T.Expression };
  /** The member or the call that came right after the `?.`. */
  link: Slot<T.Expression>;
}

function headKey(link: Link): "object" | "callee" {
  return link.type === "OptionalMemberExpression" ? "object" : "callee";
}

function holdsOwnYield(link: Link): boolean {
  return link.type === "OptionalMemberExpression"
    ? holdsYield(link.property)
    : link.arguments.some(holdsYield);
}

/** `a?.b.c?.()` cannot be split at its call, which needs the receiver `a?.b`. */
function canSplitAt(link: Link): boolean {
  const isCall = link.type === "OptionalCallExpression";
  return link.optional && !(isCall && t.isOptionalMemberExpression(unwrap(link.callee)));
}

function makePlain(link: Link): void {
  if (link.type === "OptionalMemberExpression" && !link.computed) {
    // `a?.match({…})` was left to the runtime, and a second pass must leave it too.
    const { name } = link.property as T.Identifier;
    if (methodWords.includes(name)) {
      Object.assign(link, { property: t.stringLiteral(name), computed: true });
    }
  }
  Object.assign(link, { type: link.type.replace("Optional", ""), optional: undefined });
}

/** Nothing if every `yield*` is in the chain's head, which always runs. */
export function splitChain(chain: T.Expression): Split | undefined {
  const whole = { node: chain };
  const slots: Slot<T.Expression>[] = [];
  const links: Link[] = [];
  for (let slot = slotAt(whole, "node"); isChainLink(unwrap(slot.node)); ) {
    const link = unwrap(slot.node) as Link;
    slots.push({ ...slot, node: link });
    links.push(link);
    slot = slotAt(link, headKey(link));
  }
  const yielding = links.findIndex(holdsOwnYield);
  if (yielding < 0) return undefined;

  const at = links.findIndex((link, index) => index >= yielding && canSplitAt(link));
  for (let index = at; index >= 0 && (index === at || !links[index]?.optional); index--) {
    makePlain(links[index] as Link);
  }
  return { whole, link: slots[at] as Slot<T.Expression> };
}
