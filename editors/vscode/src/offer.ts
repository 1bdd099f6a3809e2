// An aozora.toml claims the text files below it. Of another that holds notation, its reader is asked once.

import * as vscode from "vscode";
import { parseLines } from "../../../ts/document/text-buffer.ts";
import { settingsFolderOf } from "../../../ts/files/settings.ts";
import { message } from "../../../ts/report/words.ts";
import { loadBackend } from "../../../ts/syntax/load.ts";
import { shown } from "./words.ts";

const SAMPLE = 20_000;

async function holdsNotation(text: string): Promise<boolean> {
  const { engine } = await loadBackend("wasm", false);
  const plain = ["text", "stray", "lookalike", "accent", "angle_quote", "kunojiten"];
  return parseLines(engine, text).some((line) =>
    line.children().some((node) => !plain.includes(line.type(node))),
  );
}

const isClaimed = ({ uri }: vscode.TextDocument): boolean =>
  uri.scheme === "file" && /\.txt$/i.test(uri.path) && settingsFolderOf(uri.fsPath) !== undefined;

export function offerLanguage(): vscode.Disposable {
  const asked = new Set<string>();
  const offer = async (editor: vscode.TextEditor | undefined): Promise<void> => {
    const settings = vscode.workspace.getConfiguration("aozora");
    const document = editor?.document;
    if (
      document?.languageId === "plaintext" &&
      isClaimed(document) &&
      !asked.has(String(document.uri))
    ) {
      asked.add(String(document.uri));
      await vscode.languages.setTextDocumentLanguage(document, "aozora");
      return;
    }
    if (
      document?.languageId !== "plaintext" ||
      !settings.get("offer") ||
      asked.has(String(document.uri))
    )
      return;
    const start = new vscode.Range(new vscode.Position(0, 0), document.positionAt(SAMPLE));
    if (!(await holdsNotation(document.getText(start)))) return;
    asked.add(String(document.uri));
    const yes = shown(message("Open as Aozora", "青空文庫として開く"));
    const never = shown(message("Never ask", "今後は確認しない"));
    const question = shown(
      message(
        "This text contains Aozora Bunko notation.",
        "このテキストには青空文庫記法が含まれています。",
      ),
    );
    const answer = await vscode.window.showInformationMessage(question, yes, never);
    if (answer === yes) await vscode.languages.setTextDocumentLanguage(document, "aozora");
    if (answer === never) await settings.update("offer", false, true);
  };
  void offer(vscode.window.activeTextEditor);
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(offer),
    // A file that is opened again is plain text again. Changing its language also closes it.
    vscode.workspace.onDidCloseTextDocument((document) => {
      if (document.languageId === "aozora" && isClaimed(document) && document.isClosed)
        asked.delete(String(document.uri));
    }),
  );
}
