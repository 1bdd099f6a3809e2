import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { Count } from "../../../ts/assist/count.ts";
import { settled } from "../../../ts/assist/settled.ts";
import { say } from "./words.ts";

export function showCount(client: LanguageClient): vscode.Disposable {
  const item = vscode.window.createStatusBarItem(
    "aozora.count",
    vscode.StatusBarAlignment.Right,
    101,
  );
  item.tooltip = say(
    "Characters without notation, and sheets of 原稿用紙 (20 by 20)",
    "記法を除いた文字数と、400字詰め原稿用紙の枚数",
  );
  const update = settled(async () => {
    const document = vscode.window.activeTextEditor?.document;
    const textDocument = { uri: String(document?.uri) };
    const count =
      document?.languageId === "aozora" &&
      (await client.sendRequest<Count | null>("aozora/count", { textDocument }));
    if (!count) {
      item.hide();
      return;
    }
    const characters = count.characters.toLocaleString("en");
    item.text = say(
      `${characters} characters, ${count.sheets} sheets`,
      `${characters} 字・原稿用紙 ${count.sheets} 枚`,
    );
    item.show();
  }, 150);
  update();
  return vscode.Disposable.from(
    item,
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidChangeTextDocument(update),
    vscode.workspace.onDidOpenTextDocument(update),
  );
}
