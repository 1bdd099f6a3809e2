// The editor's functions, in the protocol's shapes.

import type * as lsp from "vscode-languageserver";
import { type Action, fixes, rewrites } from "../assist/actions.ts";
import { complete } from "../assist/completion.ts";
import { selections } from "../assist/cursor.ts";
import { formatLines } from "../assist/format.ts";
import { textIn, twinsAt } from "../assist/links.ts";
import { type Piece, textOfPieces } from "../assist/offer.ts";
import { settingFixes } from "../assist/setting-fixes.ts";
import { sparesMasks } from "../document/masked-buffer.ts";
import { diagnosticOf, locate } from "../proof/diagnostics.ts";
import { say } from "../report/words.ts";
import { shiftedEdits } from "../syntax/edit.ts";
import { settingCommand } from "./change-setting.ts";
import type { Client } from "./client.ts";
import { toDiagnostic } from "./diagnostic.ts";
import type { OpenDocument } from "./open-document.ts";
import type { Session } from "./session.ts";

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
  session: Session,
): (lsp.CodeAction | lsp.Command)[] {
  const { locale, actionLiterals } = session.client;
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
  document.cursor = start;
  const reports = locate(buffer, document.proofing, { start, end }).slice(0, 20);
  const quickFixes = reports.flatMap((report) => {
    const diagnostics = [toDiagnostic(document, diagnosticOf(buffer, report, locale), locale)];
    const inText = fixes(buffer, report, locale)
      .filter(isHarmless)
      .map((fix) => toAction(fix, "quickfix", diagnostics));
    const inSettings = settingFixes(buffer, report).map((fix): lsp.CodeAction => {
      const command = settingCommand(session, textDocument.uri, fix);
      return { title: command.title, kind: "quickfix", diagnostics, command };
    });
    // Who writes for the sites wants them read, not rewritten.
    return report.code === "web-dialect" ? [...inSettings, ...inText] : [...inText, ...inSettings];
  });
  const isRepeat = ({ command, title }: lsp.CodeAction, index: number): boolean =>
    command !== undefined && quickFixes.findIndex((each) => each.title === title) < index;
  const all = [
    ...quickFixes.filter((each, index) => !isRepeat(each, index)),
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
    : wanted.map(
        ({ title, edit, command }) => command ?? { title, command: APPLY, arguments: [edit] },
      );
}
