// A document's symbols and folds, in the protocol's shapes.

import type * as lsp from "vscode-languageserver";
import { folds } from "../assist/folds.ts";
import { outline } from "../assist/outline.ts";
import type { Client } from "./client.ts";
import type { OpenDocument } from "./open-document.ts";

export function symbols(document: OpenDocument): lsp.DocumentSymbol[] {
  const { buffer } = document;
  const top: lsp.DocumentSymbol[] = [];
  const open: { level: number; symbol: lsp.DocumentSymbol }[] = [];
  const bodyEnd = document.positions.position(buffer.offsetAt(buffer.parts.colophonStart));
  for (const heading of outline(buffer)) {
    const selectionRange = document.range(heading);
    while ((open.at(-1)?.level ?? 0) >= heading.level) {
      const { range, selectionRange: own } = open.splice(-1)[0].symbol;
      const nested =
        own.end.line === selectionRange.start.line &&
        own.end.character > selectionRange.start.character;
      range.end = nested ? own.end : selectionRange.start;
    }
    const range = { start: selectionRange.start, end: bodyEnd };
    const symbol = { name: heading.text, kind: 15 as const, range, selectionRange, children: [] };
    (open.at(-1)?.symbol.children ?? top).push(symbol);
    open.push({ level: heading.level, symbol });
  }
  return top;
}

export const flattened = (
  tree: lsp.DocumentSymbol[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] =>
  tree.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);

/** Where the client takes only so many, the longest. */
export function foldingRanges({ buffer }: OpenDocument, { mostFolds }: Client): lsp.FoldingRange[] {
  const all = folds(buffer);
  const kept =
    all.length > (mostFolds ?? all.length) &&
    new Set(all.toSorted((a, b) => b.end - b.start - (a.end - a.start)).slice(0, mostFolds));
  return all
    .filter((fold) => !kept || kept.has(fold))
    .map(({ kind, startLine, endLine }) => ({
      startLine: startLine - 1,
      endLine: endLine - 1,
      kind: kind === "legend" || kind === "colophon" ? "comment" : "region",
    }));
}
