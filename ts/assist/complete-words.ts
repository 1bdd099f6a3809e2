// Completion of what stands in the text: a gaiji after ※［＃, and a reading after 《.

import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { findGaiji } from "../notation/find-gaiji.ts";
import type { Library } from "../proof/rules/library/library.ts";
import { Prose } from "../proof/rules/prose.ts";
import { type Message, message, quoted } from "../report/words.ts";
import { bodyLines } from "../work/body.ts";
import { type Cursor, textBefore } from "./cursor.ts";
import type { Offer } from "./offer.ts";

const MOST = 100;
const OWN = message("in this work", "この作品での読み");
const OTHER = message("in the Aozora Bunko library", "青空文庫での読み");

/** An editor may have typed the closer already. */
const endOf = ({ line, offset }: Cursor, closer: string, at: number): number =>
  at + Number(line.source[at - offset] === closer);

export function completeGaiji(cursor: Cursor, at: number): Offer | undefined {
  const typed = /※［＃([^［］]*)$/.exec(textBefore(cursor, at, 30))?.[1];
  if (typed === undefined) return undefined;
  const items = findGaiji(typed || "点")
    .slice(0, MOST)
    .map(({ character, annotation, code_points }) => ({
      label: `${character} ${annotation.slice(3, -1)}`,
      gloss: quoted(code_points),
      pieces: [annotation.slice(3)],
    }));
  return { start: at - typed.length, end: endOf(cursor, "］", at), typed, items };
}

/** The commonest first. */
function readingsIn(buffer: TextBuffer, base: string, skipped: number): string[] {
  const counts = new Map<string, number>();
  for (const line of bodyLines(buffer)) {
    if (!line.source.includes(`${base}《`)) continue;
    for (const { node, base: own, reading } of new Prose(line).rubies)
      if (own === base && buffer.offsetOf(line) + node.reading[0].start !== skipped)
        counts.set(reading, (counts.get(reading) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([reading]) => reading);
}

/** The work's own first, but for the reading that starts at `skipped`. */
export function readingsFor(
  buffer: TextBuffer,
  base: string,
  skipped: number,
  library?: Library,
): { reading: string; gloss: Message }[] {
  const own = readingsIn(buffer, base, skipped);
  return [...new Set([...own, ...(library?.readingsOf(base).keys() ?? [])])].map((reading) => ({
    reading,
    gloss: own.includes(reading) ? OWN : OTHER,
  }));
}

export function completeReading(
  buffer: TextBuffer,
  cursor: Cursor,
  at: number,
  library?: Library,
): Offer | undefined {
  const typed = /《([ぁ-ヿ]*)$/.exec(textBefore(cursor, at, 20))?.[1];
  if (typed === undefined) return undefined;
  // The grammar finds the base once the ruby is whole.
  const head = cursor.line.source.slice(0, at - cursor.offset - typed.length);
  const last = new Prose(parseLines(buffer.engine, `${head}あ》`, buffer.options)[0]).rubies.at(-1);
  if (last?.node.end !== head.length + 2) return undefined;

  const start = at - typed.length;
  const items = readingsFor(buffer, last.base, start, library)
    .filter(({ reading }) => reading.startsWith(typed))
    .slice(0, MOST)
    .map(({ reading, gloss }) => ({ label: reading, gloss, pieces: [`${reading}》`] }));
  return { start, end: endOf(cursor, "》", at), typed, items };
}
