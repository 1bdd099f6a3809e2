import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { foldKeymap } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { bufferOf } from "../ts/api/document.ts";
import { count } from "../ts/assist/count.ts";
import { settled } from "../ts/assist/settled.ts";
import { COUNT } from "../ts/assist/words.ts";
import { composeKana, textOf } from "../ts/encoding/input.ts";
import { checkSize } from "../ts/encoding/limits.ts";
import { saidBy } from "../ts/report/report.ts";
import { filled, message } from "../ts/report/words.ts";
import { load } from "../ts/toolkit.ts";
import { keepDraft, readDraft } from "./draft.ts";
import { labelPage } from "./labels.ts";
import { aozoraLanguage, reparse } from "./language.ts";
import { element, showError, showStatus } from "./page.ts";
import { showPane } from "./panes.ts";
import { saveEpub } from "./save-epub.ts";

/** The build fills this in from corpus/sample.aozora. */
declare const SAMPLE: string;

const theme = EditorView.theme({
  "&": { height: "100%" },
  ".cm-scroller": { fontFamily: "inherit", lineHeight: "1.8" },
  ".cm-content": { caretColor: "CanvasText" },
  ".cm-gutters": { background: "none", border: "none", color: "GrayText" },
  ".cm-tooltip": { background: "Canvas" },
});

/** Opening a file is an edit like any other, so it can be undone. */
async function openFile(view: EditorView, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    checkSize(file.size);
    const insert = textOf(await file.arrayBuffer());
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert },
      selection: { anchor: 0 },
      scrollIntoView: true,
    });
  } catch (error) {
    const args = { file: file.name, reason: saidBy(error) };
    showStatus(message("{file}: {reason}", "{file}: {reason}", args), true);
  }
}

async function start(): Promise<void> {
  const [parsed, language] = aozoraLanguage(await load(), showError);
  let unsaved = false;

  const refresh = settled(() => {
    const { doc } = view.state.field(parsed);
    if (!doc) return;
    try {
      showPane(doc, view);
      showStatus(filled(COUNT, count(bufferOf(doc))));
    } catch (error) {
      showError(error);
    }
  }, 40);
  const save = (): void => {
    if (unsaved) keepDraft(view.state.doc.toString());
    unsaved = false;
  };
  const saveSoon = settled(save, 800);

  const view: EditorView = new EditorView({
    parent: element("editor"),
    doc: composeKana(readDraft() ?? SAMPLE),
    extensions: [
      [theme, lineNumbers(), history(), EditorView.lineWrapping, language],
      keymap.of([...defaultKeymap, ...historyKeymap, ...foldKeymap]),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        unsaved ||= docChanged;
        if (docChanged) saveSoon();
        if (docChanged || selectionSet) refresh();
      }),
    ],
  });

  const picker = element<HTMLInputElement>("file");
  element("open").onclick = () => picker.click();
  picker.onchange = () => openFile(view, picker.files?.[0]);
  element("epub").onclick = () => saveEpub(view.state.doc.toString()).catch(showError);
  element("web").onchange = () => {
    view.dispatch({ effects: reparse.of(null) });
    refresh();
  };
  element("output").addEventListener("input", refresh);
  addEventListener("pagehide", save);
  addEventListener("dragover", (event) => event.preventDefault());
  // Before CodeMirror, which would read the file as UTF-8.
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    void openFile(view, event.dataTransfer.files[0]);
  };
  addEventListener("drop", onDrop, { capture: true });
  refresh();
}

labelPage();
start().catch(showError);
