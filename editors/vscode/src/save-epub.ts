import * as vscode from "vscode";
import { toEpub } from "../../../ts/book.ts";
import { readBeside } from "../../../ts/files/beside.ts";
import { reasonOf } from "../../../ts/files/errors.ts";
import { stem } from "../../../ts/files/paths.ts";
import { type Settings, settingsFor } from "../../../ts/files/settings.ts";
import { formatOf } from "../../../ts/formats/names.ts";
import { say } from "./words.ts";

async function save(document: vscode.TextDocument, target: vscode.Uri): Promise<void> {
  const { fsPath, scheme } = document.uri;
  const dialect = vscode.workspace.getConfiguration("aozora").get<Settings["dialect"]>("dialect");
  const { cover, vertical, ...settings }: Settings = {
    dialect,
    ...(scheme === "file" && settingsFor(fsPath)),
  };
  const { bytes, title, losses } = await toEpub(document.getText(), {
    ...settings,
    name: stem(fsPath),
    from: formatOf(fsPath),
    horizontal: vertical === false,
    cover:
      cover === undefined ? undefined : await vscode.workspace.fs.readFile(vscode.Uri.file(cover)),
    images: (path) => (scheme === "file" ? readBeside(fsPath, path) : undefined),
  });
  await vscode.workspace.fs.writeFile(target, bytes);
  // A modal message shows text as it is, where another would make links of it.
  const detail = losses.map(({ line, message }) => say(`Line ${line}: ${message}`)).join("\n");
  const saved = say(`Saved 「${title}」 as an EPUB.`);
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
      vscode.window.showErrorMessage(say(reasonOf(error)), { modal: true }),
    );
}
