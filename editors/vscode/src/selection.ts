import * as vscode from "vscode";
import { say } from "./words.ts";

const onSelection = (
  name: string,
  act: (editor: vscode.TextEditor) => unknown,
): vscode.Disposable =>
  vscode.commands.registerCommand(name, () => {
    const editor = vscode.window.activeTextEditor;
    return editor && !editor.selection.isEmpty
      ? act(editor)
      : vscode.window.setStatusBarMessage(say("Select the text first."), 3000);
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
    else
      vscode.window.setStatusBarMessage(
        say("Select text within one line, outside annotations."),
        3000,
      );
  }),
];
