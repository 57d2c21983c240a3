import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export interface DecorationLayer {
  extension: StateField<DecorationSet>;
  set(view: EditorView, decorations: Range<Decoration>[]): void;
}

/** Decorations that are set from outside, and move with the text until they are set again. */
export function decorationLayer(): DecorationLayer {
  const replace = StateEffect.define<DecorationSet>();
  return {
    extension: StateField.define({
      create: () => Decoration.none,
      update: (current, { effects, changes }) =>
        effects.find((effect) => effect.is(replace))?.value ?? current.map(changes),
      provide: (field) => EditorView.decorations.from(field),
    }),
    set(view, decorations) {
      view.dispatch({ effects: replace.of(Decoration.set(decorations, true)) });
    },
  };
}
