// The editor's functions, in the protocol's shapes.

import type * as lsp from "vscode-languageserver";
import { type Action, fixes, rewrites } from "../assist/actions.ts";
import { complete } from "../assist/completion.ts";
import { selections } from "../assist/cursor.ts";
import { folds } from "../assist/folds.ts";
import { formatLines } from "../assist/format.ts";
import { textIn, twinsAt } from "../assist/links.ts";
import { type Piece, textOfPieces } from "../assist/offer.ts";
import { outline } from "../assist/outline.ts";
import { sparesMasks } from "../document/masked-buffer.ts";
import type { Diagnostic } from "../proof/diagnostic.ts";
import { diagnosticOf, locate } from "../proof/diagnostics.ts";
import { say } from "../report/words.ts";
import { shiftedEdits } from "../syntax/edit.ts";
import type { Client } from "./client.ts";
import type { OpenDocument } from "./open-document.ts";

export function toDiagnostic(document: OpenDocument, diagnostic: Diagnostic): lsp.Diagnostic {
  const { code, severity, message, hint } = diagnostic;
  return {
    range: document.range(diagnostic),
    code,
    severity: severity === "error" ? 1 : 2,
    source: "aozora",
    message: `${message}\n${hint}`,
  };
}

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
  const kept = new Set(
    all.toSorted((a, b) => b.end - b.start - (a.end - a.start)).slice(0, mostFolds),
  );
  return all
    .filter((fold) => kept.has(fold))
    .map(({ kind, startLine, endLine }) => ({
      startLine: startLine - 1,
      endLine: endLine - 1,
      kind: kind === "legend" || kind === "colophon" ? "comment" : "region",
    }));
}

/** Typing notation ends the link, unless the ranges hold some already, as a gaiji. */
export function linkedRanges(
  document: OpenDocument,
  position: lsp.Position,
): lsp.LinkedEditingRanges | undefined {
  const twins = twinsAt(document.buffer, document.positions.offset(position));
  if (
    !twins ||
    !sparesMasks(
      document.buffer,
      twins.map((each) => ({ ...each, text: "" })),
    )
  )
    return undefined;
  const notation = /[［］《》｜]/.test(textIn(document.buffer, twins[0])) ? "" : "［］《》｜";
  const ranges = twins.map((each) => document.range(each));
  return { ranges, wordPattern: `[^${notation}\\r\\n]*` };
}

export function selectionRange(document: OpenDocument, position: lsp.Position): lsp.SelectionRange {
  let parent: lsp.SelectionRange | undefined;
  for (const range of selections(document.buffer, document.positions.offset(position)).reverse()) {
    parent = { range: document.range(range), parent };
  }
  return parent as lsp.SelectionRange;
}

export function formatting(document: OpenDocument): lsp.TextEdit[] {
  const { buffer } = document;
  return [...formatLines(buffer)].flatMap(([index, edits]) =>
    shiftedEdits(edits, buffer.offsetAt(index)).map((edit) => document.textEdit(edit)),
  );
}

function snippet(pieces: Piece[]): string {
  const literal = (text: string): string => text.replace(/[$}\\]/g, "\\$&");
  let stop = 0;
  return pieces
    .map((piece) =>
      typeof piece === "string"
        ? literal(piece)
        : "fill" in piece
          ? `\${${++stop}:${literal(piece.fill)}}`
          : "$0",
    )
    .join("");
}

export function completions(
  document: OpenDocument,
  position: lsp.Position,
  { snippets, locale }: Client,
): lsp.CompletionList | null {
  const { buffer, positions, proofing } = document;
  const found = complete(buffer, positions.offset(position), proofing.library);
  if (!found || !sparesMasks(buffer, [{ start: found.start, end: found.end, text: "" }]))
    return null;

  // They come filtered, since a client would not find 傍点 in ［＃「空」に傍点］ from [#傍点.
  const items = found.items.map(
    ({ label, gloss, pieces }, index): lsp.CompletionItem => ({
      label,
      detail: say(gloss, locale),
      kind: 15,
      filterText: found.typed + label,
      sortText: String(index).padStart(3, "0"),
      insertTextFormat: snippets ? 2 : 1,
      textEdit: {
        range: document.range(found),
        newText: snippets ? snippet(pieces) : textOfPieces(pieces),
      },
    }),
  );
  return { isIncomplete: true, items };
}

/** For a client that takes only commands: it applies the edit that is its argument. */
export const APPLY = "aozora.apply";

export function codeActions(
  document: OpenDocument,
  { textDocument, range, context }: lsp.CodeActionParams,
  { locale, actionLiterals }: Client,
): (lsp.CodeAction | lsp.Command)[] {
  const { buffer } = document;
  const { start, end } = document.offsets(range);
  const toAction = (
    { title, edits }: Action,
    kind: string,
    diagnostics?: lsp.Diagnostic[],
  ): lsp.CodeAction => ({
    title,
    kind,
    diagnostics,
    edit: { changes: { [textDocument.uri]: edits.map((edit) => document.textEdit(edit)) } },
  });
  const isHarmless = ({ edits }: Action): boolean => sparesMasks(buffer, edits);
  const quickFixes = locate(buffer, document.proofing, { start, end })
    .slice(0, 20)
    .flatMap((each) =>
      fixes(buffer, each, locale)
        .filter(isHarmless)
        .map((fix) =>
          toAction(fix, "quickfix", [toDiagnostic(document, diagnosticOf(buffer, each, locale))]),
        ),
    );
  const all = [
    ...quickFixes,
    ...rewrites(buffer, { start, end }, locale)
      .filter(isHarmless)
      .map((each) =>
        toAction(
          each,
          each.kind === "write" ? "refactor.rewrite" : `refactor.rewrite.${each.kind}`,
        ),
      ),
  ];
  const wanted = all.filter(
    ({ kind }) => context.only?.some((each) => kind?.startsWith(each)) ?? true,
  );
  return actionLiterals
    ? wanted
    : wanted.map(({ title, edit }) => ({ title, command: APPLY, arguments: [edit] }));
}
