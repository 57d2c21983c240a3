import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { Remote } from "../connect.ts";
import type { Checker } from "../typescript/checker.ts";
import { element } from "../ui/dom.ts";

/** Types on hover and completions, once `loaded` has a checker to give. */
export function typeHelp(loaded: () => Remote<Checker> | undefined): Extension {
  const complete: CompletionSource = async (context) => {
    const word = context.matchBefore(/[\w$]*/);
    if (!word || !(context.explicit || context.matchBefore(/\.[\w$]*/))) return null;
    const entries = await loaded()?.completions(context.state.doc.toString(), context.pos);
    if (!entries) return null;
    return {
      from: word.from,
      validFor: /^[\w$]*$/,
      options: entries.map(({ label, kind, rank }) => ({
        label,
        detail: kind,
        sortText: rank + label,
      })),
    };
  };
  const hover = hoverTooltip(async (view, offset) => {
    const info = await loaded()?.hover(view.state.doc.toString(), offset);
    if (!info) return null;
    const notes = info.notes !== "" && element("p", "hint", info.notes);
    const dom = element("div", "type-info", element("code", "", info.signature), notes);
    return { pos: info.from, end: info.to, above: true, create: () => ({ dom }) };
  });
  return [autocompletion({ override: [complete], icons: false }), hover];
}
