// The list at the cursor: the server's completions, or a menu of readings or actions.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippet,
  startCompletion,
} from "@codemirror/autocomplete";
import { StateEffect, StateField } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { ask, positionAt, spanOf } from "./sync.ts";

const offer = StateEffect.define<Completion[]>();

const menu = StateField.define<Completion[] | undefined>({
  create: () => undefined,
  update: (old, { docChanged, selection, effects }) =>
    effects.find((each) => each.is(offer))?.value ?? (docChanged || selection ? undefined : old),
});

export function showMenu(view: EditorView, options: Completion[]): void {
  view.dispatch({ effects: offer.of(options) });
  startCompletion(view);
}

/** CodeMirror escapes only braces, and wants them around every stop. */
const templateOf = (text: string): string =>
  text.replace(/\\[$\\]|\$0|\$\{|\{/g, (piece) => {
    if (piece === "$0") return `\${0}`;
    if (piece === "{") return "\\{";
    return piece.replace(/^\\/, "");
  });

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, view, pos } = context;
  // Typing must start a new query. Otherwise a late answer, which is dropped, leaves no list.
  context.addEventListener("abort", () => {}, { onDocChange: true });
  const options = state.field(menu);
  if (options) return { from: pos, options, filter: false };
  const position = positionAt(state.doc, pos);
  const list = view && (await ask(view, "textDocument/completion", { position }));
  if (!list?.items.length) return null;
  return {
    ...spanOf(state.doc, list.items[0].textEdit.range),
    filter: false,
    options: list.items.map(({ label, detail, textEdit }) => ({
      label,
      detail,
      apply: snippet(templateOf(textEdit.newText)),
    })),
  };
}

export const completion = [menu, autocompletion({ override: [complete], icons: false })];
