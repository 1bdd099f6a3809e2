// What the server can do to the text at the cursor.

import { startCompletion } from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import type { CodeAction } from "vscode-languageserver-protocol";
import { message } from "../../ts/report/words.ts";
import { showError, showStatus } from "../page.ts";
import { showMenu } from "./completion.ts";
import { ask, changesOf, rangeOf, type Span, served, spanOf } from "./sync.ts";

// biome-ignore format: a table
const NOTHING = {
  ruby: message("Select the word that is to have ruby.", "ルビを付ける語を選択してください。"),
  emphasis: message("Select the words to emphasize, within one line.", "傍点を付ける語句を、1 行の中で選択してください。"),
  action: message("There is nothing to fix or rewrite at the cursor.", "カーソルの位置に、修正や書き換えの候補はありません。"),
  changed: message("The text has changed. Choose the fix again.", "本文が変更されています。修正をもう一度選んでください。"),
};

export interface Offered extends Pick<CodeAction, "title" | "diagnostics"> {
  changesText: boolean;
  apply(): void;
}

export async function actionsAt(view: EditorView, span: Span, only?: string[]): Promise<Offered[]> {
  const { state } = view;
  const { server, uri = "" } = state.facet(served) ?? {};
  const actions = await ask(view, "textDocument/codeAction", {
    range: rangeOf(state.doc, span),
    context: { diagnostics: [], only },
  });
  return (actions ?? []).map(({ title, diagnostics, edit, command }) => ({
    title,
    diagnostics,
    changesText: edit !== undefined,
    apply() {
      if (view.state.doc !== state.doc) return showStatus(NOTHING.changed);
      const edits = edit?.changes?.[uri];
      if (edits) view.dispatch({ changes: changesOf(state.doc, edits), userEvent: "input.fix" });
      if (command) server?.sendRequest("workspace/executeCommand", command).catch(showError);
    },
  }));
}

export async function offerActions(view: EditorView): Promise<void> {
  const actions = await actionsAt(view, view.state.selection.main);
  if (actions.length === 0) return showStatus(NOTHING.action);
  showMenu(
    view,
    actions.map(({ title, apply }) => ({ label: title, apply })),
  );
}

export async function addEmphasis(view: EditorView): Promise<void> {
  const [dots] = await actionsAt(view, view.state.selection.main, ["refactor.rewrite.emphasis"]);
  if (dots) dots.apply();
  else showStatus(NOTHING.emphasis);
}

export async function addRuby(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const ruby = await ask(view, "aozora/ruby", { range: rangeOf(doc, selection.main) });
  if (!ruby) return showStatus(NOTHING.ruby);
  const changes = view.state.changes(changesOf(doc, ruby.edits));
  const { from, to } = spanOf(changes.apply(doc), ruby.selection);
  view.dispatch({ changes, selection: { anchor: from, head: to }, scrollIntoView: true });
  const options = ruby.readings.map(({ reading, detail }) => ({
    label: reading,
    detail,
    apply: () =>
      view.dispatch({
        changes: { from, to, insert: reading },
        selection: { anchor: from + reading.length + "》".length },
      }),
  }));
  if (options.length > 0) showMenu(view, options);
}

/** After the selection, since an annotation follows the words that it is about. */
export function addAnnotation(view: EditorView): void {
  const { to } = view.state.selection.main;
  view.dispatch({ changes: { from: to, insert: "［＃" }, selection: { anchor: to + 2 } });
  startCompletion(view);
}
