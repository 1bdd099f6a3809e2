import * as vscode from "vscode";
import { message } from "../../../ts/report/words.ts";
import { shown } from "./words.ts";

const NO_SELECTION = message("Select the text first.", "先に文字列を選択してください。");
const BAD_SELECTION = message(
  "Select text within one line, outside annotations.",
  "注記の外の文字列を、1 行の中で選択してください。",
);

const onSelection = (
  name: string,
  act: (editor: vscode.TextEditor) => unknown,
): vscode.Disposable =>
  vscode.commands.registerCommand(name, () => {
    const editor = vscode.window.activeTextEditor;
    return editor && !editor.selection.isEmpty
      ? act(editor)
      : vscode.window.setStatusBarMessage(shown(NO_SELECTION), 3000);
  });

export const selectionCommands = (): vscode.Disposable[] => [
  // The snippet leaves the cursor where the reading goes.
  onSelection("aozora.addRuby", (editor) =>
    editor.insertSnippet(new vscode.SnippetString("｜$TM_SELECTED_TEXT《$1》$0")),
  ),
  // The server knows how a target quotes text that has ruby.
  onSelection("aozora.addEmphasis", async ({ document, selection }) => {
    const [action] = await vscode.commands.executeCommand<vscode.CodeAction[]>(
      "vscode.executeCodeActionProvider",
      document.uri,
      selection,
      "refactor.rewrite.emphasis",
    );
    if (action?.edit) await vscode.workspace.applyEdit(action.edit);
    else vscode.window.setStatusBarMessage(shown(BAD_SELECTION), 3000);
  }),
];
