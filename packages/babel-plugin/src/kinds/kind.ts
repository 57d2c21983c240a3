// What the shared phases need from each kind of site.
import type * as T from "@babel/types";
import type { CallReader } from "../analyze/decide.js";
import type { Layout, Sink } from "../model/plan.js";
import type { Names } from "../tree/names.js";
import type { Call, Slot } from "../tree/syntax.js";

/** What a kind may ask about the file while it writes. */
export interface Context {
  names: Names;
  /** The site that `node` is, if it is one that is still to be written. */
  siteAt(node: T.Node): { isBody: boolean; operands: Slot<T.Expression>[] } | undefined;
  /** "Ok" for a call of the runtime's `Ok`, and likewise "Err", "Some" and "None". */
  outcomeMadeBy(node: T.Node): string | undefined;
}

export interface Kind<Detail = unknown> extends CallReader<Detail> {
  /** What the call evaluates before any arm runs, in order. */
  operands(call: Call, detail: Detail): Slot<T.Expression>[];
  /** The site as statements that hand its value to `sink`. */
  asStatements(layout: Layout<Detail>, sink: Sink, context: Context): T.Statement[];
  /** The site as an expression. Its temporaries go into `temporaries`, for the caller to declare. */
  asExpression(layout: Layout<Detail>, temporaries: string[], context: Context): T.Expression;
}
