import type { SemanticTokens, SemanticTokensDelta } from "vscode-languageserver";
import { flatten, highlights } from "../assist/highlights.ts";
import type { Range } from "../syntax/nodes.ts";
import type { OpenDocument } from "./open-document.ts";
import { joinRows, type Row, TokenRows } from "./token-rows.ts";

/** The protocol's standard types, which themes know, for each capture. */
// biome-ignore format: a table
const TYPES: Record<string, string> = {
  "markup.raw.block": "comment", "variable.member": "variable", string: "string", "punctuation.bracket": "operator",
  constant: "enumMember", "string.special": "regexp", "string.escape": "regexp", attribute: "decorator",
  "markup.bold": "struct", "markup.italic": "typeParameter", type: "type", "markup.heading": "class",
  keyword: "keyword", "punctuation.special": "macro", function: "function", operator: "operator",
  property: "property", "markup.link": "namespace", "markup.link.url": "string", "comment.documentation": "comment",
  comment: "comment", "markup.quote": "parameter", number: "number",
};

export const LEGEND = { tokenTypes: [...new Set(Object.values(TYPES))], tokenModifiers: [] };

const typeOf = new Map(
  Object.entries(TYPES).map(([name, type]) => [name, LEGEND.tokenTypes.indexOf(type)]),
);

/** Those of a line that overlap a range. Tokens neither overlap nor span lines, which not every client allows. */
function rowOf({ buffer, positions }: OpenDocument, index: number, range?: Range): Row {
  const offset = buffer.offsetAt(index);
  const lineEnd = offset + buffer.lines[index].length;
  const from = Math.max(offset, range?.start ?? 0);
  const to = Math.min(lineEnd, range?.end ?? lineEnd);
  const row: number[] = [];
  if (from >= to) return row;
  let previous = 0;
  for (const { name, start, end } of flatten(highlights(buffer, { start: from, end: to }))) {
    const type = typeOf.get(name);
    if (type === undefined || end <= from || start >= to) continue;
    const first = positions.character(index, Math.max(start, offset) - offset);
    const length = positions.character(index, Math.min(end, lineEnd) - offset) - first;
    if (length <= 0) continue;
    row.push(0, first - previous, length, type, 0);
    previous = first;
  }
  return row;
}

export function tokensIn(document: OpenDocument, range: Range): number[] {
  const { buffer } = document;
  const first = buffer.indexAt(range.start);
  const rows: Row[] = [];
  for (let index = first; buffer.offsetAt(index) < range.end; index++)
    rows.push(rowOf(document, index, range));
  return joinRows(rows, first);
}

/** Also across documents, since one that is opened anew under other settings has other tokens. */
let nextId = 0;

function rowsOf(document: OpenDocument): TokenRows {
  document.tokens ??= new TokenRows(document.buffer.follow(), (index) => rowOf(document, index));
  return document.tokens;
}

export function allTokens(document: OpenDocument): SemanticTokens {
  const rows = rowsOf(document);
  rows.resultId = String(nextId++);
  return { resultId: rows.resultId, data: rows.all() };
}

export function tokenDelta(
  document: OpenDocument,
  previousId: string,
): SemanticTokens | SemanticTokensDelta {
  const rows = rowsOf(document);
  if (rows.resultId === undefined || rows.resultId !== previousId) return allTokens(document);
  rows.resultId = String(nextId++);
  return { resultId: rows.resultId, edits: rows.edits() };
}
