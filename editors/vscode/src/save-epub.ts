import * as vscode from "vscode";
import { SAVED, withLine } from "../../../ts/assist/words.ts";
import type { BookSource } from "../../../ts/book/assemble.ts";
import { epubOf } from "../../../ts/book/epub/write.ts";
import { readBeside } from "../../../ts/files/beside.ts";
import { messageOf } from "../../../ts/files/errors.ts";
import { stem } from "../../../ts/files/paths.ts";
import { type Settings, settingsFor } from "../../../ts/files/settings.ts";
import { formatOf } from "../../../ts/formats/names.ts";
import { filled } from "../../../ts/report/words.ts";
import { shown } from "./words.ts";

async function save(document: vscode.TextDocument, target: vscode.Uri): Promise<void> {
  const { fsPath, scheme } = document.uri;
  const dialect = vscode.workspace.getConfiguration("aozora").get<Settings["dialect"]>("dialect");
  const { cover, ...settings }: Settings = {
    dialect,
    ...(scheme === "file" && settingsFor(fsPath)),
  };
  const source: BookSource = {
    ...settings,
    input: document.getText(),
    from: formatOf(fsPath),
    images: (path) => (scheme === "file" ? readBeside(fsPath, path) : undefined),
  };
  const image =
    cover === undefined ? undefined : await vscode.workspace.fs.readFile(vscode.Uri.file(cover));
  const { bytes, title, reports } = await epubOf(
    [source],
    { ...settings, cover: image },
    stem(fsPath),
  );
  await vscode.workspace.fs.writeFile(target, bytes);
  // A modal message shows text as it is, where another would make links of it.
  const detail = reports.map(withLine).map(shown).join("\n");
  const saved = shown(filled(SAVED, { title }));
  if (detail) void vscode.window.showWarningMessage(saved, { modal: true, detail });
  else vscode.window.setStatusBarMessage(saved, 5000);
}

export async function saveEpub(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) return;
  const { uri, isUntitled } = document;
  const defaultUri = isUntitled
    ? undefined
    : vscode.Uri.joinPath(uri, "..", `${stem(uri.path)}.epub`);
  const target = await vscode.window.showSaveDialog({ defaultUri, filters: { EPUB: ["epub"] } });
  if (target)
    await save(document, target).catch((error) =>
      vscode.window.showErrorMessage(shown(messageOf(error)), { modal: true }),
    );
}
