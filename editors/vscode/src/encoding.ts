// VS Code reads a file as UTF-8 unless it is told to guess, and its guess fails on short texts.

import * as vscode from "vscode";
import type { Encoding } from "../../../ts/encoding/codecs.ts";
import { decode } from "../../../ts/encoding/decode.ts";
import { garbledAdvice } from "../../../ts/lsp/garbled.ts";
import type { Chapters } from "./chapters.ts";
import { readBytes } from "./files.ts";

const VS_CODE_NAMES: Partial<Record<Encoding, string>> = {
  shift_jis: "shiftjis",
  "euc-jp": "eucjp",
};

export function isGarbled(text: string): boolean {
  const lines = text.split("\n", 10).map((source) => ({ source }));
  // The server looks only at the top, where a line may have been typed since.
  const lost = text.length - text.replaceAll("\uFFFD", "").length;
  return garbledAdvice(lines, "") !== undefined || lost >= Math.max(3, text.length / 10);
}

/** What the file holds, if the editor shows it garbled and nothing has been typed. */
export async function misreadText(
  document: vscode.TextDocument,
): Promise<ReturnType<typeof decode> | undefined> {
  if (document.isDirty || !isGarbled(document.getText(new vscode.Range(0, 0, 200, 0))))
    return undefined;
  return readBytes(document.uri)
    .then(decode)
    .catch(() => undefined);
}

/** VS Code takes the second argument from 1.100 on. Before that, the server's finding says what to do. */
const reopen = vscode.workspace.openTextDocument as unknown as (
  uri: vscode.Uri,
  options: { encoding: string },
) => Thenable<unknown>;

export function reopenGarbled(chapters: Chapters): vscode.Disposable {
  // Once for each opening, so that the user can still choose another encoding.
  const seen = new WeakSet<vscode.TextDocument>();
  return chapters.onChanged(async () => {
    for (const document of vscode.workspace.textDocuments) {
      if (seen.has(document) || !chapters.has(document)) continue;
      seen.add(document);
      const misread = await misreadText(document);
      const encoding = misread && VS_CODE_NAMES[misread.encoding];
      if (encoding && !document.isDirty) await reopen(document.uri, { encoding });
    }
  });
}
