// The one preview: its commands, the chapter that it follows, and its return after a reload.

import * as vscode from "vscode";
import { message } from "../../../ts/report/words.ts";
import { isServed } from "./chapters.ts";
import type { Connection } from "./connection.ts";
import { isSame } from "./files.ts";
import { turnSetting } from "./preview-direction.ts";
import type { PreviewState } from "./preview-messages.ts";
import { PreviewPanel } from "./preview-panel.ts";
import { shown } from "./words.ts";

const VIEW_TYPE = "aozora.preview";
const NO_TEXT = message(
  "Open a chapter first. For a text file, set its language mode to Aozora.",
  "先に章を開いてください。テキストファイルは、言語モードを Aozora にしてください。",
);

let preview: PreviewPanel | undefined;

/** Notes and a README are Markdown too, and the chapter stays in view while the writer looks at them. */
async function isChapter(document: vscode.TextDocument, connection: Connection): Promise<boolean> {
  if (document.languageId !== "markdown") return isServed(document);
  const manuscript = await connection.ask("aozora/manuscript", { uri: String(document.uri) });
  return manuscript?.chapters.some(({ uri }) => isSame(uri, document.uri)) ?? false;
}

export function livePreview(extension: vscode.Uri, connection: Connection): vscode.Disposable {
  const { commands, window, workspace } = vscode;
  const adopt = (panel: vscode.WebviewPanel, state: PreviewState): void => {
    preview = new PreviewPanel(panel, state, extension, connection);
    panel.onDidDispose(() => {
      preview = undefined;
    });
  };

  const follow = async (): Promise<void> => {
    const editor = window.activeTextEditor;
    // The old side of a comparison, and the output, are editors in no column.
    if (!preview || !editor?.viewColumn || !(await isChapter(editor.document, connection))) return;
    if (editor.document === window.activeTextEditor?.document) preview?.show(editor.document);
  };

  const open = (): void => {
    const document = window.activeTextEditor?.document ?? preview?.document;
    if (!document || !isServed(document)) {
      void window.showInformationMessage(shown(NO_TEXT));
    } else if (preview) {
      preview.show(document);
      const { panel } = preview;
      const covers = panel.viewColumn === window.activeTextEditor?.viewColumn;
      panel.reveal(covers ? vscode.ViewColumn.Beside : undefined, true);
    } else {
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      const panel = window.createWebviewPanel(VIEW_TYPE, "", beside, { enableFindWidget: true });
      adopt(panel, { uri: String(document.uri) });
    }
  };

  return vscode.Disposable.from(
    commands.registerCommand("aozora.preview", open),
    commands.registerCommand("aozora.toggleVertical", () => preview?.turn() ?? turnSetting()),
    window.onDidChangeActiveTextEditor(follow),
    // A plain text becomes a chapter when its language changes.
    workspace.onDidOpenTextDocument(
      (document) => document === window.activeTextEditor?.document && follow(),
    ),
    window.registerWebviewPanelSerializer(VIEW_TYPE, {
      async deserializeWebviewPanel(panel, state: PreviewState | undefined) {
        // A panel that was hidden returns late, when another may have taken its place.
        if (preview || typeof state?.uri !== "string") return void panel.dispose();
        adopt(panel, state);
        await follow();
      },
    }),
  );
}
