// The preview's direction where no aozora.toml gives one.

import * as vscode from "vscode";

const KEY = "preview.vertical";

export const isSetVertical = (): boolean =>
  vscode.workspace.getConfiguration("aozora").get(KEY) === true;

/** Changes the setting where it is in force, since the workspace's hides the user's. */
export async function turnSetting(): Promise<void> {
  const settings = vscode.workspace.getConfiguration("aozora");
  const isUsers = settings.inspect(KEY)?.workspaceValue === undefined;
  await settings.update(KEY, !isSetVertical(), isUsers);
}
