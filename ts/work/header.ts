// Tells a header's lines apart by their number and place, as the library's input manual lays down.

import { type Inline, plainText } from "../model/nodes.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { ParsedWork } from "./parts.ts";
import { isBlankLine } from "./parts.ts";

export type HeaderRole =
  "title" | "original-title" | "subtitle" | "author" | "translator" | "editor";

export interface HeaderLine {
  role: HeaderRole;
  line: SourceLine;
  children: Inline[];
  text: string;
}

const isWestern = (text: string): boolean =>
  !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text);

function contributor(text: string): HeaderRole | undefined {
  if (/([訳譯]）?|\sやく)$/.test(text)) return "translator";
  return /(校訂|校註|校注|編|編集|編纂)$/.test(text) ? "editor" : undefined;
}

export function readHeader(work: ParsedWork): HeaderLine[] {
  const entries = work.lines
    .slice(0, work.parts.headerEnd)
    .filter((line) => !isBlankLine(line))
    .map((line): HeaderLine => {
      const { children } = readMeaning(line);
      return { role: "title", line, children, text: plainText(children).trim() };
    });

  // From the end: translators and editors, then the author; what is left follows the title.
  let index = entries.length - 1;
  for (; index > 0; index--) {
    const role = contributor(entries[index].text);
    if (!role) break;
    entries[index].role = role;
  }
  if (index > 0) entries[index--].role = "author";
  for (; index > 0; index--) {
    entries[index].role = isWestern(entries[index].text) ? "original-title" : "subtitle";
  }
  return entries;
}
