// Finds the manuscript that a command concerns, and reads its chapters.

import * as vscode from "vscode";
import { type Input, textOf } from "../../../ts/encoding/input.ts";
import type { Manuscript } from "../../../ts/lsp/protocol.ts";
import { Failure, saidBy } from "../../../ts/report/report.ts";
import { message } from "../../../ts/report/words.ts";
import { openDocumentAt } from "./chapters.ts";
import type { Connection } from "./connection.ts";
import { isGarbled } from "./encoding.ts";
import { exists, nameOf, readBytes } from "./files.ts";

const GARBLED = message(
  "The text is garbled. Close it without saving, or restore an earlier version, and open it as Shift JIS with Reopen with Encoding.",
  "文字化けしています。保存せずに閉じるか以前の版に戻してから、「エンコード付きで再度開く」で Shift JIS を選んでください。",
);

/** That of the first of the workspace's folders that has an aozora.toml. */
export async function workspaceManuscript(connection: Connection): Promise<Manuscript | null> {
  for (const { uri } of vscode.workspace.workspaceFolders ?? [])
    if (await exists(vscode.Uri.joinPath(uri, "aozora.toml")))
      return connection.ask("aozora/manuscript", { folder: String(uri) });
  return null;
}

export const failureIn = (uri: vscode.Uri, error: unknown): Failure =>
  new Failure(
    message("{name}: {reason}", "{name}: {reason}", { name: nameOf(uri), reason: saidBy(error) }),
  );

/** Unsaved changes count. Otherwise it is the file's bytes, which the editor may have misread. */
export async function inputOf(uri: vscode.Uri, encoding?: string): Promise<Input> {
  const document = openDocumentAt(String(uri));
  try {
    const input =
      document?.isDirty || document?.isUntitled ? document.getText() : await readBytes(uri);
    if (isGarbled(textOf(input, encoding))) throw new Failure(GARBLED);
    return input;
  } catch (error) {
    throw failureIn(uri, error);
  }
}
