// The editor's state for one chapter.

import { defaultKeymap, history, historyKeymap, insertNewline } from "@codemirror/commands";
import { foldKeymap } from "@codemirror/language";
import { nextDiagnostic } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { MessageConnection } from "vscode-languageserver-protocol";
import { message } from "../../ts/report/words.ts";
import type { ShownChapter } from "../manuscript/desk.ts";
import { shown } from "../page.ts";
import { completion } from "./completion.ts";
import { diagnostics } from "./diagnostics.ts";
import { folds } from "./folds.ts";
import { highlights } from "./highlights.ts";
import { input } from "./input.ts";
import { phrases } from "./phrases.ts";
import { served, sync } from "./sync.ts";
import { tools } from "./tools.ts";

const keys = keymap.of([
  // The usual Enter would turn a paragraph's full-width indent into an ASCII space.
  { key: "Enter", run: insertNewline, shift: insertNewline },
  { key: "F8", run: nextDiagnostic },
  ...defaultKeymap,
  ...historyKeymap,
  ...searchKeymap,
  ...foldKeymap,
]);

/** Each showing has its own URI, so that no late answer is taken for the next text's. */
let showings = 0;

export function stateFor(
  { text, format }: ShownChapter,
  server: MessageConnection | undefined,
  more: Extension,
): EditorState {
  const uri = `untitled:chapter-${++showings}`;
  return EditorState.create({
    doc: text,
    extensions: [
      server ? [served.of({ server, uri, languageId: format }), sync] : [],
      [lineNumbers(), history(), EditorView.lineWrapping, search({ top: true }), phrases, input],
      [highlights, folds, diagnostics, completion, tools, keys, more],
      EditorView.contentAttributes.of({ "aria-label": shown(message("Manuscript", "原稿")) }),
    ],
  });
}
