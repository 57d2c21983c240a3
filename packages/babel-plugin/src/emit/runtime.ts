import type * as T from "@babel/types";
import type { Layout } from "../model/plan.js";
import { literal, locatedAt, member } from "../tree/nodes.js";
import { copy, t, unwrap } from "../tree/syntax.js";

/** Calls a member of the site's own function, as in `matchPattern.open(x)`. See docs/formats.md. */
export function callRuntime({ call }: Layout, name: string, args: T.Expression[]): T.Expression {
  const callee = member(copy(unwrap(call.callee) as T.Expression), name);
  return locatedAt(call, t.callExpression(callee, args));
}

/** Lists the arms as `Object.keys` would, integer keys first, so that an error reads the same. */
export function keysInOrder(keys: string[]): T.Expression[] {
  return Object.keys(Object.fromEntries(keys.map((key) => [key, true]))).map(literal);
}
