import type { NodePath } from "@babel/traverse";
import type { Context } from "./site.js";
import { type Edit, edit } from "./source/editor.js";
import { rangeOf } from "./source/parse.js";
import { child, children } from "./source/syntax.js";

/** The edits that give a function these parameters, and this type of result. */
export function signatureEdits(
  context: Context,
  fn: NodePath,
  params: string[] | undefined,
  returns?: string,
): Edit[] {
  const old = children(fn, "params");
  const { text, comments } = context.source;
  const addsType = returns !== undefined && !child(fn, "returnType").node;
  const [first, last] = [old[0], old.at(-1)];
  const list = first && last && { start: rangeOf(first).start, end: rangeOf(last).end };
  if (list && !text.slice(rangeOf(fn).start, list.start).includes("(")) {
    return params || addsType
      ? [
          edit(
            list,
            `(${params?.join(", ") ?? context.text(list)})${addsType ? `: ${returns}` : ""}`,
          ),
        ]
      : [];
  }
  const edits = list && params ? [edit(list, params.join(", "))] : [];
  if (!addsType) return edits;
  let close = text.indexOf(")", list?.end ?? rangeOf(fn).start);
  while (comments.some(({ start = 0, end = 0 }) => start < close && close < end))
    close = text.indexOf(")", close + 1);
  return [...edits, edit({ start: close, end: close + 1 }, `): ${returns}`)];
}
