// The commands that put notation on the text at the cursor.

import * as vscode from "vscode";
import type { Ruby } from "../../../ts/lsp/protocol.ts";
import { type Message, message } from "../../../ts/report/words.ts";
import { isServed } from "./chapters.ts";
import type { Connection } from "./connection.ts";
import { command } from "./tell.ts";
import { shown } from "./words.ts";

// biome-ignore format: a table
const SAID = {
  noSelection: message("Select the text first.", "先に文字列を選択してください。"),
  badSelection: message("Select text within one line, outside annotations.", "注記の外の文字列を、1 行の中で選択してください。"),
  noWord: message("Put the cursor on a word, or select the text for the ruby.", "ルビを付ける語にカーソルを置くか、文字列を選択してください。"),
};

const refuse = (said: Message): void => void vscode.window.setStatusBarMessage(shown(said), 5000);

/** The reading stays selected, with the others in a list below it, and Tab leaves the ruby. */
function snippetOf({ reading, readings, replace }: Ruby): vscode.SnippetString {
  const offered = [...new Set([reading, ...readings.map((each) => each.reading)])].filter(Boolean);
  const snippet = new vscode.SnippetString().appendText(replace.before);
  if (offered.some((each) => each !== reading)) snippet.appendChoice(offered);
  else snippet.appendPlaceholder(reading);
  return snippet.appendText(replace.after).appendTabstop(0);
}

async function addRuby(connection: Connection, editor: vscode.TextEditor): Promise<unknown> {
  const { document, selection } = editor;
  if (!isServed(document))
    return selection.isEmpty
      ? refuse(SAID.noSelection)
      : editor.insertSnippet(new vscode.SnippetString("｜$TM_SELECTED_TEXT《$1》$0"));
  const { version } = document;
  const { code2ProtocolConverter, protocol2CodeConverter } = connection.client;
  const ruby = await connection.ask("aozora/ruby", {
    textDocument: { uri: String(document.uri) },
    range: code2ProtocolConverter.asRange(selection),
  });
  // After more typing, the answer's places would be those of other words.
  if (document.version !== version) return undefined;
  if (!ruby) return refuse(selection.isEmpty ? SAID.noWord : SAID.badSelection);
  return editor.insertSnippet(snippetOf(ruby), protocol2CodeConverter.asRange(ruby.replace.range));
}

/** The server knows how a target quotes text that has ruby. */
async function addEmphasis({ document, selection }: vscode.TextEditor): Promise<unknown> {
  if (selection.isEmpty) return refuse(SAID.noSelection);
  const [action] = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    selection,
    "refactor.rewrite.emphasis",
  );
  return action?.edit ? vscode.workspace.applyEdit(action.edit) : refuse(SAID.badSelection);
}

const inEditor = (name: string, act: (editor: vscode.TextEditor) => unknown): vscode.Disposable =>
  command(name, () => {
    const editor = vscode.window.activeTextEditor;
    return editor ? act(editor) : refuse(SAID.noSelection);
  });

export const selectionCommands = (connection: Connection): vscode.Disposable[] => [
  inEditor("aozora.addRuby", (editor) => addRuby(connection, editor)),
  inEditor("aozora.addEmphasis", addEmphasis),
];
