// The preview's side in the extension. It sends a block's HTML only once.

import * as vscode from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { PREVIEW_STYLESHEET, type PreviewBlock } from "../../../ts/assist/preview.ts";
import { settled } from "../../../ts/assist/settled.ts";
import { escapeHtml } from "../../../ts/html/escape.ts";
import { STYLESHEET } from "../../../ts/html/stylesheet.ts";
import { saidBy } from "../../../ts/report/report.ts";
import { message } from "../../../ts/report/words.ts";
import type { PreviewMessage } from "./webview.ts";
import { shown } from "./words.ts";

const isVertical = (): boolean =>
  vscode.workspace.getConfiguration("aozora").get("preview.vertical") === true;

async function toggleVertical(): Promise<void> {
  await vscode.workspace.getConfiguration("aozora").update("preview.vertical", !isVertical(), true);
}

function page(webview: vscode.Webview, extension: vscode.Uri, folder: vscode.Uri): string {
  const url = (uri: vscode.Uri): string => escapeHtml(String(webview.asWebviewUri(uri)));
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src ${webview.cspSource}; script-src ${webview.cspSource}`;
  return `<!DOCTYPE html>
<html lang="ja">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<base href="${url(folder)}/">
<style>body { padding: 1.5em; font-size: 17px; } ${STYLESHEET}${PREVIEW_STYLESHEET}</style>
</head>
<body class="aozora"><p role="alert"></p><main class="aozora-preview"></main>
<script src="${url(vscode.Uri.joinPath(extension, "webview.js"))}"></script>
</body>
</html>`;
}

const panels = new Map<string, vscode.WebviewPanel>();

function openPreview(
  client: BaseLanguageClient,
  extension: vscode.Uri,
  document: vscode.TextDocument,
): void {
  const uri = String(document.uri);
  if (panels.has(uri)) {
    panels.get(uri)?.reveal(undefined, true);
    return;
  }
  const folder = vscode.Uri.joinPath(document.uri, "..");
  const panel = vscode.window.createWebviewPanel(
    "aozora.preview",
    `${document.uri.path.split("/").at(-1)} ▸`,
    { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
    { enableScripts: true, localResourceRoots: [extension, folder] },
  );
  panels.set(uri, panel);
  const send = (message: PreviewMessage): void =>
    void (panels.get(uri) === panel && panel.webview.postMessage(message));
  const line = (): number | undefined => {
    const editor = vscode.window.visibleTextEditors.find(
      (each) => String(each.document.uri) === uri,
    );
    return editor && editor.selection.active.line + 1;
  };

  let known: number[] = [];
  const update = settled(async () => {
    try {
      const asked = known;
      const blocks = await client.sendRequest<PreviewBlock[] | null>("aozora/blocks", {
        textDocument: { uri },
        known,
      });
      // If the view has started afresh meanwhile, another update follows.
      if (!blocks || known !== asked) return;
      known = blocks.map(({ key }) => key);
      send({ blocks, line: line(), vertical: isVertical() });
    } catch (error) {
      send({ error: shown(saidBy(error)) });
    }
  }, 30);

  const listeners = vscode.Disposable.from(
    // The view says when it has loaded, which it does again after it was hidden.
    panel.webview.onDidReceiveMessage(() => {
      known = [];
      update();
    }),
    vscode.workspace.onDidChangeTextDocument(
      (event) => String(event.document.uri) === uri && update(),
    ),
    vscode.workspace.onDidChangeConfiguration(update),
    vscode.window.onDidChangeTextEditorSelection(
      (event) => String(event.textEditor.document.uri) === uri && send({ line: line() }),
    ),
  );
  panel.onDidDispose(() => {
    listeners.dispose();
    panels.delete(uri);
  });
  panel.webview.html = page(panel.webview, extension, folder);
}

const NO_TEXT = message(
  "Open a text first, and set its language mode to Aozora.",
  "先にテキストを開き、言語モードを Aozora にしてください。",
);

let previewed: vscode.TextDocument | undefined;

/** The chapter in the preview. While the preview has the focus, there is no active text editor. */
export const previewedDocument = (): vscode.TextDocument | undefined => previewed;

/** `clientFor` gives a running client that knows the document. */
export function livePreview(
  extension: vscode.Uri,
  clientFor: (document: vscode.TextDocument) => Promise<BaseLanguageClient>,
): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand("aozora.toggleVertical", toggleVertical),
    vscode.commands.registerCommand("aozora.preview", async () => {
      const document = vscode.window.activeTextEditor?.document;
      if (document?.languageId !== "aozora") {
        void vscode.window.showInformationMessage(shown(NO_TEXT));
        return;
      }
      previewed = document;
      openPreview(await clientFor(document), extension, document);
    }),
  );
}
