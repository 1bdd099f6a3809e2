// All that the extension adds, on the desktop and on the web alike.

import type { MarkdownIt } from "markdown-it";
import * as vscode from "vscode";
import { addNotation } from "../../../ts/formats/markdown/plugin.ts";
import type { Dialect } from "../../../ts/reader/source-line.ts";
import { loadBackend } from "../../../ts/syntax/load.ts";
import { Chapters } from "./chapters.ts";
import { showChapters } from "./chapters-view.ts";
import { Connection, type Platform } from "./connection.ts";
import { copyForSite } from "./copy.ts";
import { type Counted, showCount } from "./counter.ts";
import { reopenGarbled } from "./encoding.ts";
import { highlightFences } from "./fences.ts";
import { offerLanguage } from "./offer.ts";
import { livePreview } from "./panel.ts";
import { EPUB, saveBook } from "./save-book.ts";
import { pdfBinding } from "./save-pdf.ts";
import { selectionCommands } from "./selection.ts";
import { command } from "./tell.ts";
import { useFolder } from "./use-folder.ts";

let running: Connection | undefined;

export async function activateOn(
  context: vscode.ExtensionContext,
  platform: Platform,
): Promise<{ extendMarkdownIt(md: MarkdownIt): MarkdownIt }> {
  const { engine } = await loadBackend("wasm", false);
  const connection = new Connection(platform, context.extensionUri);
  const chapters = new Chapters(connection);
  const counts = new vscode.EventEmitter<Counted>();
  running = connection;

  context.subscriptions.push(
    connection,
    chapters,
    offerLanguage(connection, engine),
    reopenGarbled(chapters),
    highlightFences(engine),
    counts,
    showCount(connection, chapters, (counted) => counts.fire(counted)),
    showChapters(connection, chapters, counts.event, context.workspaceState),
    ...selectionCommands(connection),
    livePreview(context.extensionUri, connection),
    command("aozora.saveEpub", () => saveBook(connection, chapters.current, EPUB)),
    command("aozora.savePdf", () =>
      saveBook(connection, chapters.current, pdfBinding(platform, context.extensionUri)),
    ),
    // The list of chapters passes a row, and the editor's menu its file.
    command<vscode.TreeItem>("aozora.copyForSite", (row) =>
      copyForSite(connection, context.globalState, row?.resourceUri ?? chapters.current?.uri),
    ),
    // The Explorer passes a folder, and the offer the text that it is about.
    command<vscode.Uri | vscode.TextDocument>("aozora.useFolder", (given) =>
      given instanceof vscode.Uri
        ? useFolder(connection, undefined, given)
        : useFolder(connection, given?.uri ? given : chapters.current),
    ),
  );
  const dialect = vscode.workspace.getConfiguration("aozora").get<Dialect>("dialect");
  return { extendMarkdownIt: (md) => md.use(() => addNotation(md, engine, dialect)) };
}

export async function deactivate(): Promise<void> {
  if (running?.client.isRunning()) await running.client.stop();
}
