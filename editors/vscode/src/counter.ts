import * as vscode from "vscode";
import { settled } from "../../../ts/assist/settled.ts";
import { COUNT } from "../../../ts/assist/words.ts";
import type { ResultOf } from "../../../ts/lsp/protocol.ts";
import { filled, message } from "../../../ts/report/words.ts";
import type { Chapters } from "./chapters.ts";
import type { Connection } from "./connection.ts";
import { shown } from "./words.ts";

export type Counted = NonNullable<ResultOf<"aozora/count">> & { uri: vscode.Uri };

/** `tellOthers` gets each count, so that a keystroke costs one request. */
export function showCount(
  connection: Connection,
  chapters: Chapters,
  tellOthers: (counted: Counted) => void,
): vscode.Disposable {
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
      document &&
      chapters.has(document) &&
      (await connection.ask("aozora/count", { textDocument }));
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
    tellOthers({ ...count, uri: document.uri });
  }, 150);
  return vscode.Disposable.from(
    item,
    chapters.onChanged(update),
    vscode.workspace.onDidChangeTextDocument(update),
  );
}
