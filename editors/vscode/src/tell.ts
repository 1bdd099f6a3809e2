// How a command's outcome is shown. A modal message shows text as it is, where another would make links of it.

import * as vscode from "vscode";
import type { Manuscript, Notice } from "../../../ts/lsp/protocol.ts";
import { saidBy } from "../../../ts/report/report.ts";
import { type Message, message } from "../../../ts/report/words.ts";
import { shown } from "./words.ts";

/** More would push the dialog's buttons off the screen. */
const MOST_LINES = 12;

const GUESSED = message(
  "The chapters are guessed. To choose them and their order, run Aozora: Use for This Folder.",
  "章は推定したものです。収録するファイルと順序を決めるには「Aozora: このフォルダーで使う」を実行してください。",
);

export const NO_TEXT = message("Open a text first.", "先にテキストを開いてください。");

/** The advice for a terminal gives way to that for the editor. */
export const noticesOf = ({ notices }: Manuscript): Notice[] =>
  notices.map((notice) =>
    notice.code === "chapters-guessed" ? { ...notice, message: shown(GUESSED) } : notice,
  );

export async function tell(done: Message, details: string[]): Promise<void> {
  if (details.length === 0) {
    // It would read `$(name)` as an icon.
    vscode.window.setStatusBarMessage(shown(done).replaceAll("$(", "\\$("), 8000);
    return;
  }
  const count = details.length - MOST_LINES;
  const more = shown(message("… and {count} more", "…ほか {count} 件", { count }));
  const detail = [...details.slice(0, MOST_LINES), ...(count > 0 ? [more] : [])].join("\n");
  const all = count > 0 ? [shown(message("Show All", "すべて表示"))] : [];
  if (await vscode.window.showInformationMessage(shown(done), { modal: true, detail }, ...all))
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: "log", content: details.join("\n") }),
    );
}

/** A command whose failure is told in the user's language. */
export const command = <Argument>(
  name: string,
  run: (argument?: Argument) => unknown,
): vscode.Disposable =>
  vscode.commands.registerCommand(name, async (argument?: Argument) => {
    try {
      await run(argument);
    } catch (error) {
      void vscode.window.showErrorMessage(shown(saidBy(error)), { modal: true });
    }
  });
