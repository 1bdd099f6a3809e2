// Tells a header's lines apart by their number and place, as the library's input manual lays down.

import type { Block, Line } from "../model/blocks.ts";
import { around } from "../model/blocks.ts";
import { type Inline, isBlank, plainText } from "../model/nodes.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { headerLength, holdsHeading, MAX_HEADER_LINES } from "./header-lines.ts";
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

export function rolesOf(texts: string[]): HeaderRole[] {
  const roles = texts.map((): HeaderRole => "title");
  // From the end: translators and editors, then the author; what is left follows the title.
  let index = texts.length - 1;
  for (; index > 0; index--) {
    const role = contributor(texts[index]);
    if (!role) break;
    roles[index] = role;
  }
  if (index > 0) roles[index--] = "author";
  for (; index > 0; index--) roles[index] = isWestern(texts[index]) ? "original-title" : "subtitle";
  return roles;
}

export function readHeader(work: ParsedWork): HeaderLine[] {
  const entries = work.lines
    .slice(0, work.parts.headerEnd)
    .filter((line) => !isBlankLine(line))
    .map((line) => {
      const { children } = readMeaning(line);
      return { line, children, text: plainText(children).trim() };
    });
  return rolesOf(entries.map(({ text }) => text)).map((role, index) => ({
    role,
    ...entries[index],
  }));
}

/** For a format that has no header of its own: its first lines as one. */
export function withHeader(lines: Line[]): Block[] {
  const texts = lines.slice(0, 3 * MAX_HEADER_LINES).map(({ children }) => plainText(children));
  const first = Math.max(
    0,
    texts.findIndex((text) => text.trim() !== ""),
  );
  const end = lines.findIndex(
    ({ children }, index) => index >= first && (children.every(isBlank) || holdsHeading(children)),
  );
  const own = texts.slice(first, end < 0 ? undefined : end);
  const length = headerLength(own) || Math.sign(own.length);
  if (length === 0) return lines;
  const children = rolesOf(own.slice(0, length)).map((role, index) => ({
    ...lines[first + index],
    role,
  }));
  const body = lines.findIndex(
    (line, index) => index >= first + length && !line.children.every(isBlank),
  );
  return [
    { type: "header", children, ...around(children) },
    ...(body < 0 ? [] : lines.slice(body)),
  ];
}
