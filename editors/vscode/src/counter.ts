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
  item.tooltip = say("Characters without notation, and sheets of 原稿用紙 (20 by 20)");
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
    const words = ({ characters, sheets }: Count): string =>
      sheets === 1
        ? `${characters} characters, ${sheets} sheet`
        : `${characters.toLocaleString("en")} characters, ${sheets} sheets`;
    item.text = say(count.whole ? `${words(count)} (whole: ${words(count.whole)})` : words(count));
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
