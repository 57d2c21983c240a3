import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { indentOnInput } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { armAround, armBehind, outputOf } from "../compile/highlight.ts";
import type { Compiled, Span } from "../compile/result.ts";
import { byId } from "../ui/dom.ts";
import { baseExtensions, replaceText } from "./base.ts";
import { highlightSpans, scrollToSpan } from "./linked-spans.ts";
import { markSites, siteMarks } from "./site-marks.ts";

interface Listeners {
  onEdit(source: string): void;
  onFocus(): void;
}

const dialects = {
  tsx: javascript({ typescript: true, jsx: true }),
  ts: javascript({ typescript: true }),
};

/** The two editors, and the highlight that links them. */
export class Panes {
  readonly #source: EditorView;
  readonly #output: EditorView;
  readonly #dialect = new Compartment();
  /** Set while the output matches the source. */
  #compiled: Compiled | undefined;
  #isLoading = false;
  /** Until the cursor moves in a newly loaded program, its first arm shows off the highlight. */
  #isUntouched = true;

  constructor({ onEdit, onFocus }: Listeners, extra: Extension) {
    this.#source = new EditorView({
      parent: byId("source"),
      extensions: [
        keymap.of([...closeBracketsKeymap, ...historyKeymap, ...lintKeymap]),
        baseExtensions("Source"),
        this.#dialect.of(dialects.tsx),
        [history(), closeBrackets(), indentOnInput(), siteMarks, extra],
        EditorView.domEventHandlers({ focus: () => onFocus() }),
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (docChanged) this.#compiled = undefined;
          if (docChanged || selectionSet) this.#isUntouched = this.#isLoading;
          if (docChanged && !this.#isLoading) onEdit(state.doc.toString());
          if (docChanged || selectionSet) this.#followSource();
        }),
      ],
    });
    this.#output = new EditorView({
      parent: byId("output"),
      extensions: [
        baseExtensions("Output"),
        javascript({ jsx: true }),
        EditorState.readOnly.of(true),
        // No on-screen keyboard for text that cannot be edited.
        EditorView.contentAttributes.of({ inputmode: "none" }),
        EditorView.updateListener.of(({ selectionSet }) => {
          if (selectionSet) this.#followOutput();
        }),
      ],
    });
  }

  /** Puts another program in the editor, as one step that can be undone. Returns its text there. */
  load(source: string): string {
    const { doc } = this.#source.state;
    if (doc.toString() === source) return source;
    this.#isLoading = true;
    this.#source.dispatch({
      changes: { from: 0, to: doc.length, insert: source },
      selection: { anchor: 0 },
      annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(doc.length > 0)],
    });
    this.#isLoading = false;
    for (const view of [this.#source, this.#output]) view.scrollDOM.scrollTo(0, 0);
    return this.#source.state.doc.toString();
  }

  /** `compiled` must come from the text that is in the editor. */
  show(compiled: Compiled): void {
    this.#compiled = compiled;
    const dialect = compiled.tsx ? dialects.tsx : dialects.ts;
    if (this.#dialect.get(this.#source.state) !== dialect) {
      this.#source.dispatch({ effects: this.#dialect.reconfigure(dialect) });
    }
    replaceText(this.#output, compiled.code);
    markSites(this.#source, compiled.sites);
    this.#followSource();
  }

  showProblems(problems: (Span & { message: string; isWarning?: boolean })[]): void {
    const { state } = this.#source;
    const diagnostics = problems.map(
      ({ from, to, message, isWarning }): Diagnostic => ({
        from: Math.min(from, state.doc.length),
        to: Math.min(to, state.doc.length),
        message,
        severity: isWarning ? "warning" : "error",
      }),
    );
    this.#source.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Moves the cursor there, and takes the focus. */
  reveal({ from }: Span): void {
    const anchor = Math.min(from, this.#source.state.doc.length);
    const effects = EditorView.scrollIntoView(anchor, { yMargin: 80 });
    this.#source.dispatch({ selection: { anchor }, effects });
    this.#source.focus();
  }

  #followSource(): void {
    const compiled = this.#compiled;
    const selection = this.#source.state.selection.main;
    const arm = this.#isUntouched ? compiled?.arms[0] : compiled && armAround(compiled, selection);
    const [first] = this.#highlight(arm, arm ?? selection);
    if (first && !this.#isUntouched) scrollToSpan(this.#output, first);
  }

  #followOutput(): void {
    const arm = this.#compiled && armBehind(this.#compiled, this.#output.state.selection.main.head);
    this.#highlight(arm, arm);
    if (arm) scrollToSpan(this.#source, arm);
  }

  /** Marks `arm` in the source and what `traced` became in the output, which it returns. */
  #highlight(arm: Span | undefined, traced: Span | undefined): Span[] {
    const inOutput = this.#compiled && traced ? outputOf(this.#compiled, traced) : [];
    highlightSpans(this.#source, arm ? [arm] : []);
    highlightSpans(this.#output, inOutput);
    return inOutput;
  }
}
