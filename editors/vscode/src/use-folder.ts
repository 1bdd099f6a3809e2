// Makes a folder a manuscript: its aozora.toml, and the association that opens its texts as ours.

import * as vscode from "vscode";
import { Failure } from "../../../ts/report/report.ts";
import { filled, message, words } from "../../../ts/report/words.ts";
import type { Connection } from "./connection.ts";
import { exists, nameOf, parentOf } from "./files.ts";
import { shown } from "./words.ts";

// biome-ignore format: a table
const SAID = {
  noFolder: message("Open the manuscript's folder first, with File > Open Folder.", "先に「ファイル」の「フォルダーを開く」で原稿のフォルダーを開いてください。"),
  wrote: words("Wrote aozora.toml, with {count:chapter}. Please check its title and its lists.", "aozora.toml を作成しました（本文は {count} ファイル）。題名と章の一覧を確認してください。"),
  kept: words("The folder is ready, with {count:chapter}. Its aozora.toml was left as it is.", "このフォルダーで使えるようになりました（本文は {count} ファイル）。aozora.toml は変更していません。"),
  check: message("Open aozora.toml", "aozora.toml を開く"),
  openFolder: message("Open Folder", "フォルダーを開く"),
  whose: message("novel-writer also opens .txt files. Which should open them in this folder?", "novel-writer も .txt を開きます。このフォルダーではどちらで開きますか？"),
  theirs: message("Its colours stay, and Aozora adds its findings, chapters and commands.", "色分けはそのままで、Aozora の校正、章の一覧、コマンドが加わります。"),
  ours: message("Aozora's colours, outline and folds replace those of novel-writer.", "色分け、アウトライン、折りたたみも Aozora のものになります。"),
};

const { workspace, window } = vscode;

async function folderFor(
  connection: Connection,
  document: vscode.TextDocument | undefined,
): Promise<vscode.Uri | undefined> {
  if (document && !document.isUntitled) {
    const manuscript = await connection.ask("aozora/manuscript", { uri: String(document.uri) });
    return manuscript ? vscode.Uri.parse(manuscript.folder) : parentOf(document.uri);
  }
  const [first, second] = workspace.workspaceFolders ?? [];
  if (!first) throw new Failure(SAID.noFolder);
  return second ? (await window.showWorkspaceFolderPick())?.uri : first.uri;
}

async function chooseLanguage(): Promise<string | undefined> {
  if (!(await vscode.languages.getLanguages()).includes("novel")) return "aozora";
  const choices = [
    { label: "novel-writer", detail: shown(SAID.theirs), language: "novel" },
    { label: "Aozora", detail: shown(SAID.ours), language: "aozora" },
  ];
  return (await window.showQuickPick(choices, { placeHolder: shown(SAID.whose) }))?.language;
}

/** Associations hold for a whole window, and match whole paths. This one survives a move of the workspace. */
function patternFor(folder: vscode.Uri, root: vscode.Uri): string {
  const below = folder.path.slice(root.path.length).replace(/^\/|\/$/g, "");
  if (!below && workspace.workspaceFolders?.length === 1) return "*.txt";
  return `**/${(below || nameOf(root)).replace(/[*[\]{}]/g, "?")}/**/*.txt`;
}

async function associate(folder: vscode.Uri, language: string): Promise<void> {
  const root = workspace.getWorkspaceFolder(folder)?.uri;
  if (root) {
    const files = workspace.getConfiguration("files");
    const own = files.inspect<Record<string, string>>("associations")?.workspaceValue;
    const associations = { ...own, [patternFor(folder, root)]: language };
    await files.update("associations", associations, vscode.ConfigurationTarget.Workspace);
    return;
  }
  // For the day that the folder is opened. Until then, its aozora.toml claims the texts.
  const settings = vscode.Uri.joinPath(folder, ".vscode", "settings.json");
  const json = JSON.stringify({ "files.associations": { "*.txt": language } }, null, 2);
  if (!(await exists(settings)))
    await workspace.fs.writeFile(settings, new TextEncoder().encode(`${json}\n`));
}

export async function useFolder(
  connection: Connection,
  document: vscode.TextDocument | undefined,
  given?: vscode.Uri,
): Promise<void> {
  const folder = given ?? (await folderFor(connection, document));
  const language = folder && (await chooseLanguage());
  if (!folder || !language) return;
  const initial = await connection.ask("aozora/init", { folder: String(folder) });
  const settingsFile = vscode.Uri.parse(initial.uri);
  const isNew = !initial.exists && !(await exists(settingsFile));
  if (isNew) {
    await workspace.fs.writeFile(settingsFile, new TextEncoder().encode(initial.text));
    // VS Code's watcher is slower than the next request, and sees only the workspace.
    const changes = [{ uri: String(settingsFile), type: 1 }];
    await connection.client.sendNotification("workspace/didChangeWatchedFiles", { changes });
  }
  await associate(folder, language);
  connection.changed();

  const manuscript = await connection.ask("aozora/manuscript", { folder: String(folder) });
  const count = manuscript?.chapters.length ?? 0;
  const [check, openFolder] = [shown(SAID.check), shown(SAID.openFolder)];
  const answer = await window.showInformationMessage(
    shown(filled(isNew ? SAID.wrote : SAID.kept, { count })),
    check,
    ...(workspace.getWorkspaceFolder(folder) ? [] : [openFolder]),
  );
  if (answer === check) await window.showTextDocument(settingsFile);
  if (answer === openFolder) await vscode.commands.executeCommand("vscode.openFolder", folder);
}
