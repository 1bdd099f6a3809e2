// An aozora.toml claims the text files below it. Of another that holds notation, its reader is asked once.

import * as vscode from "vscode";
import { parseLines } from "../../../ts/document/text-buffer.ts";
import { message } from "../../../ts/report/words.ts";
import type { Engine } from "../../../ts/syntax/engine.ts";
import type { Connection } from "./connection.ts";
import { misreadText } from "./encoding.ts";
import { isClaimed } from "./files.ts";
import { shown } from "./words.ts";

const SAMPLE = 20_000;
const PLAIN = ["text", "stray", "lookalike", "accent", "angle_quote", "kunojiten"];

// biome-ignore format: a table
const SAID = {
  notation: message("This text contains Aozora Bunko notation.", "このテキストには青空文庫記法が含まれています。"),
  garbled: message("This text is in Aozora Bunko notation, and looks garbled because it is not UTF-8.", "このテキストは青空文庫記法で書かれています。UTF-8 ではないため、文字化けしています。"),
  folder: message("Use for This Folder", "このフォルダーで使う"),
  once: message("Just This Once", "今回だけ使う"),
  never: message("Never Ask", "今後は確認しない"),
};

const holdsNotation = (engine: Engine, text: string): boolean =>
  parseLines(engine, text.slice(0, SAMPLE)).some((line) =>
    line.children().some((node) => !PLAIN.includes(line.type(node))),
  );

async function ask(document: vscode.TextDocument, isMisread: boolean): Promise<void> {
  const [folder, once, never] = [SAID.folder, SAID.once, SAID.never].map(shown);
  const answer = await vscode.window.showInformationMessage(
    shown(isMisread ? SAID.garbled : SAID.notation),
    ...(document.isUntitled ? [] : [folder]),
    ...(document.languageId === "plaintext" ? [once] : []),
    never,
  );
  if (answer === folder) await vscode.commands.executeCommand("aozora.useFolder", document);
  if (answer === once) await vscode.languages.setTextDocumentLanguage(document, "aozora");
  if (answer === never)
    await vscode.workspace.getConfiguration("aozora").update("offer", false, true);
}

export function offerLanguage(connection: Connection, engine: Engine): vscode.Disposable {
  const asked = new Set<string>();
  // A document that is opened again is a new object, and plain text again.
  const claimed = new WeakSet<vscode.TextDocument>();
  const offer = async (): Promise<void> => {
    const document = vscode.window.activeTextEditor?.document;
    // novel-writer's language is never taken from it unasked.
    if (!document || !["plaintext", "novel"].includes(document.languageId)) return;
    if (/\.txt$/i.test(document.uri.path) && (await isClaimed(document.uri))) {
      if (document.languageId !== "plaintext" || claimed.has(document)) return;
      claimed.add(document);
      await vscode.languages.setTextDocumentLanguage(document, "aozora");
      return;
    }
    if (!vscode.workspace.getConfiguration("aozora").get("offer")) return;
    const misread = await misreadText(document);
    const start = new vscode.Range(new vscode.Position(0, 0), document.positionAt(SAMPLE));
    const uri = String(document.uri);
    if (asked.has(uri) || !holdsNotation(engine, misread?.text ?? document.getText(start))) return;
    asked.add(uri);
    await ask(document, misread !== undefined);
  };
  void offer();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(offer),
    connection.onChanged(offer),
  );
}
