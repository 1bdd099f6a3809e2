// An accent span may run over several lines, but only if it is closed soon.

import { findAccents } from "../notation/accents.ts";
import type { SourceLine } from "./source-line.ts";

const ACCENT_REACH = 64;

function isBracket(line: SourceLine, node: number): boolean {
  const type = line.type(node);
  if (type !== "text") return type === "accent";
  const start = line.start(node);
  return (
    line.end(node) === start + 1 && (line.source[start] === "〔" || line.source[start] === "〕")
  );
}

/** The 〔 before Latin text that a line leaves open. */
export function openAccent(line: SourceLine): number | undefined {
  const last = line.marked.findLast((node) => isBracket(line, node));
  if (last === undefined || line.text(last).endsWith("〕")) return undefined;
  const latin = /[A-Za-z]/.test(line.source[line.start(last) + 1] ?? "");
  return latin || line.type(last) === "accent" ? last : undefined;
}

export function firstBracket(line: SourceLine): number | undefined {
  return line.marked.find((node) => isBracket(line, node));
}

function closingLine(lines: SourceLine[], opening: number): number | undefined {
  for (let i = opening + 1; i < lines.length && i <= opening + ACCENT_REACH; i++) {
    const bracket = firstBracket(lines[i]);
    if (bracket === undefined) continue;
    if (lines[i].text(bracket) !== "〕") return undefined;
    const marked = lines.slice(opening, i + 1).some(({ source }) => findAccents(source).length > 0);
    return marked ? i : undefined;
  }
  return undefined;
}

/** Sets the flags that a change to lines `from` up to `to` bears on. Returns where they changed. */
export function markLongAccents(lines: SourceLine[], from: number, to: number): number[] {
  const first = Math.max(0, from - ACCENT_REACH - 1);
  const last = Math.min(lines.length, to + ACCENT_REACH + 1);
  const carrying = new Set<number>();
  for (let i = Math.max(0, first - ACCENT_REACH - 1); i < last; i++) {
    lines[i].opensAccent ??= lines[i].marked.length > 0 && openAccent(lines[i]) !== undefined;
    const closing = lines[i].opensAccent ? (closingLine(lines, i) ?? i) : i;
    for (let j = i; j < closing; j++) carrying.add(j);
  }
  const changed: number[] = [];
  for (let i = first; i < last; i++) {
    const line = lines[i];
    const accentFrom = carrying.size > 0 && carrying.has(i - 1);
    const accentTo = carrying.size > 0 && carrying.has(i);
    if (line.accentFrom === accentFrom && line.accentTo === accentTo) continue;
    Object.assign(line, { accentFrom, accentTo });
    changed.push(i);
  }
  return changed;
}
