import type { Extension } from "@codemirror/state";
import { Decoration, type EditorView } from "@codemirror/view";
import type { Span } from "../compile/result.ts";
import { decorationLayer } from "./decorations.ts";

const layer = decorationLayer();
const linked = Decoration.mark({ class: "linked" });

export const linkedSpans: Extension = layer.extension;

/** Highlights the text that corresponds to the other pane's. Indentation stays plain. */
export function highlightSpans(view: EditorView, spans: Span[]): void {
  const marks = spans.flatMap(({ from, to }) =>
    Array.from(view.state.sliceDoc(from, to).matchAll(/\S(.*\S)?/g), ({ index, 0: text }) =>
      linked.range(from + index, from + index + text.length),
    ),
  );
  layer.set(view, marks);
}

/** Scrolls the pane alone: `EditorView.scrollIntoView` would also move the page on a phone. */
export function scrollToSpan(view: EditorView, { from, to }: Span): void {
  const { scrollDOM } = view;
  const [top, bottom] = [view.lineBlockAt(from).top, view.lineBlockAt(to).bottom];
  const margin = 3 * view.defaultLineHeight;
  const lowest = bottom + margin - scrollDOM.clientHeight;
  if (top < scrollDOM.scrollTop) scrollDOM.scrollTop = top - margin;
  else if (lowest - margin / 2 > scrollDOM.scrollTop) scrollDOM.scrollTop = Math.min(lowest, top);
}
