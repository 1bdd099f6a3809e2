import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { Count } from "../../../ts/assist/count.ts";
import { settled } from "../../../ts/assist/settled.ts";
import { COUNT } from "../../../ts/assist/words.ts";
import { filled, message } from "../../../ts/report/words.ts";
import { shown } from "./words.ts";

export function showCount(client: LanguageClient): vscode.Disposable {
  const item = vscode.window.createStatusBarItem(
    "aozora.count",
    vscode.StatusBarAlignment.Right,
    101,
  );
  item.tooltip = shown(
    message(
      "Characters without notation, and manuscript sheets of 20 by 20 characters (原稿用紙)",
      "記法を除いた文字数と、400字詰め原稿用紙の枚数",
    ),
  );
  const update = settled(async () => {
    const document = vscode.window.activeTextEditor?.document;
    const textDocument = { uri: String(document?.uri) };
    const count =
      document?.languageId === "aozora" &&
      (await client.sendRequest<(Count & { whole?: Count }) | null>("aozora/count", {
        textDocument,
      }));
    if (!count) {
      item.hide();
      return;
    }
    const [own, whole] = [filled(COUNT, count), count.whole && filled(COUNT, count.whole)];
    item.text = shown(
      whole
        ? message("{own} (all chapters: {whole})", "{own}（全体 {whole}）", { own, whole })
        : own,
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
