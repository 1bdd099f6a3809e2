import { StateEffect } from "@codemirror/state";
import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { settled } from "../../ts/assist/settled.ts";

/** The server may now read the same text in another way. */
export const settingsChanged = StateEffect.define();

export const isOutdated = ({ docChanged, transactions }: ViewUpdate): boolean =>
  docChanged ||
  transactions.some(({ effects }) => effects.some((each) => each.is(settingsChanged)));

/** Runs `refresh` at the start, and once changes have settled. */
export const following = (
  refresh: (view: EditorView) => Promise<void>,
  milliseconds: number,
  isDue = isOutdated,
): ViewPlugin<object> =>
  ViewPlugin.define((view) => {
    let gone = false;
    const soon = settled(() => {
      if (gone) return;
      // Redrawing the text that an IME is composing would end the composition.
      return view.composing ? void setTimeout(soon, 100) : refresh(view);
    }, milliseconds);
    soon();
    return {
      update(update: ViewUpdate) {
        if (isDue(update)) soon();
      },
      destroy() {
        gone = true;
      },
    };
  });
