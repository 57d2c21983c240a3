import { defaultKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { linkedSpans } from "./linked-spans.ts";

/** Classes rather than colours, so that the style sheet alone holds both themes. */
const syntaxClasses = HighlightStyle.define([
  { tag: tags.keyword, class: "syntax-keyword" },
  { tag: [tags.string, tags.special(tags.string), tags.regexp], class: "syntax-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "syntax-number" },
  { tag: tags.comment, class: "syntax-comment" },
  { tag: [tags.typeName, tags.className, tags.tagName], class: "syntax-type" },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.definition(tags.propertyName),
      tags.attributeName,
    ],
    class: "syntax-name",
  },
]);

/** What both panes have. Tab is left unbound, so that it moves on to the next control. */
export function baseExtensions(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    bracketMatching(),
    syntaxHighlighting(syntaxClasses),
    linkedSpans,
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...searchKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}

/** Replaces only what differs, so that the cursor and the scroll position stay. */
export function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const insert = text.slice(head, text.length - tail);
  view.dispatch({ changes: { from: head, to: old.length - tail, insert } });
}
