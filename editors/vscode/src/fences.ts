// Colours ```aozora blocks in Markdown with the same tokens as the server gives.

import * as vscode from "vscode";
import { OpenDocument } from "../../../ts/lsp/open-document.ts";
import { allTokens, LEGEND } from "../../../ts/lsp/tokens.ts";
import type { Engine } from "../../../ts/syntax/engine.ts";

/** The text with every line outside those blocks left empty, so that positions hold. */
function fencedOnly(text: string): string {
  let fence: { mark: string; ours: boolean } | undefined;
  const lines = text.split(/\r?\n/).map((line) => {
    const [, mark, info] = /^\s*(`{3,}|~{3,})\s*(\S*)/.exec(line) ?? [];
    if (!fence) fence = mark ? { mark, ours: info === "aozora" } : undefined;
    else if (mark?.startsWith(fence.mark) && !info) fence = undefined;
    else if (fence.ours) return line;
    return "";
  });
  return lines.join("\n");
}

export function highlightFences(engine: Engine): vscode.Disposable {
  const provideDocumentSemanticTokens = (document: vscode.TextDocument): vscode.SemanticTokens => {
    const fenced = new OpenDocument(
      { engine, encoding: "utf-16", options: {} },
      fencedOnly(document.getText()),
    );
    const { data } = allTokens(fenced);
    fenced.buffer.dispose();
    return new vscode.SemanticTokens(Uint32Array.from(data));
  };
  const legend = new vscode.SemanticTokensLegend(LEGEND.tokenTypes);
  return vscode.languages.registerDocumentSemanticTokensProvider(
    "markdown",
    { provideDocumentSemanticTokens },
    legend,
  );
}
