import type { SemanticTokens, SemanticTokensDelta } from "vscode-languageserver";
import { flatten, highlights } from "../assist/highlights.ts";
import type { Range } from "../syntax/nodes.ts";
import type { OpenDocument } from "./open-document.ts";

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

/** Tokens neither overlap nor span lines, which not every client allows. */
export function tokensIn({ buffer, positions }: OpenDocument, range: Range): number[] {
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const { name, start, end } of flatten(highlights(buffer, range))) {
    const type = LEGEND.tokenTypes.indexOf(TYPES[name]);
    if (type < 0 || end <= range.start || start >= range.end) continue;
    const last = Math.min(end, range.end);
    const first = buffer.indexAt(Math.max(start, range.start));
    for (let index = first; buffer.offsetAt(index) < last; index++) {
      const offset = buffer.offsetAt(index);
      const from = positions.position(Math.max(start, offset));
      const to = positions.position(Math.min(end, offset + buffer.lines[index].length));
      if (to.character <= from.character || to.line !== from.line) continue;
      const column = from.character - (from.line === previous.line ? previous.character : 0);
      data.push(from.line - previous.line, column, to.character - from.character, type, 0);
      previous = from;
    }
  }
  return data;
}

export function allTokens(document: OpenDocument): SemanticTokens & { resultId: string } {
  const { version, length } = document.buffer;
  document.tokens = {
    resultId: String(version),
    data: tokensIn(document, { start: 0, end: length }),
  };
  return document.tokens;
}

export function tokenDelta(
  document: OpenDocument,
  previousId: string,
): SemanticTokens | SemanticTokensDelta {
  const old = document.tokens;
  const { resultId, data } = allTokens(document);
  if (old?.resultId !== previousId) return { resultId, data };
  const most = Math.min(old.data.length, data.length);
  let [head, tail] = [0, 0];
  while (head < most && old.data[head] === data[head]) head++;
  head -= head % 5;
  while (head + tail < most && old.data.at(-tail - 1) === data.at(-tail - 1)) tail++;
  tail -= tail % 5;
  const edit = {
    start: head,
    deleteCount: old.data.length - head - tail,
    data: data.slice(head, data.length - tail),
  };
  return { resultId, edits: edit.deleteCount + edit.data.length > 0 ? [edit] : [] };
}
