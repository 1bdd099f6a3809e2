// An accent span may run over several lines, but only if it is closed soon.

import { findAccents } from "../notation/accents.ts";
import type { Line } from "./line.ts";

export const ACCENT_REACH = 64;

const isBracket = (line: Line, node: number): boolean =>
  line.type(node) === "accent" ||
  (line.type(node) === "text" && "〔〕".includes(line.source[line.start(node)]));

/** The 〔 before Latin text that a line leaves open. */
export function openAccent(line: Line): number | undefined {
  if (!line.source.includes("〔")) return undefined;
  const last = line.children(line.root).findLast((node) => isBracket(line, node));
  if (last === undefined || line.text(last).endsWith("〕")) return undefined;
  const latin = /[A-Za-z]/.test(line.source[line.start(last) + 1] ?? "");
  return latin || line.type(last) === "accent" ? last : undefined;
}

export function firstBracket(line: Line): number | undefined {
  return line.children(line.root).find((node) => isBracket(line, node));
}

function closingLine(lines: Line[], opening: number): number | undefined {
  for (let i = opening + 1; i < lines.length && i <= opening + ACCENT_REACH; i++) {
    const bracket = firstBracket(lines[i]);
    if (bracket === undefined) continue;
    if (lines[i].text(bracket) !== "〕") return undefined;
    const marked = lines.slice(opening, i + 1).some(({ source }) => findAccents(source).length > 0);
    return marked ? i : undefined;
  }
  return undefined;
}

/** Which of the lines `from` up to `to` pass an accent span on to the next. */
export function carryingLines(lines: Line[], from: number, to: number): Set<number> {
  const carrying = new Set<number>();
  for (let i = Math.max(0, from - ACCENT_REACH); i < to; i++) {
    if (openAccent(lines[i]) === undefined) continue;
    const closing = closingLine(lines, i) ?? i;
    for (let j = i; j < closing; j++) carrying.add(j);
  }
  return carrying;
}
