// Completion of what stands in the text: a gaiji after ※［＃, and a reading after 《.

import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { findGaiji } from "../notation/find-gaiji.ts";
import type { Library } from "../proof/rules/library/library.ts";
import { Prose } from "../proof/rules/prose.ts";
import { bodyLines } from "../work/body.ts";
import type { Cursor } from "./cursor.ts";
import type { Completion, Offer } from "./offer.ts";

const MOST = 100;

const plain = (text: string, gloss: string, label = text): Completion => ({
  label,
  gloss,
  pieces: [text],
});

/** An editor may have typed the closer already. */
const endOf = ({ line, offset }: Cursor, closer: string, at: number): number =>
  at + Number(line.source[at - offset] === closer);

export function completeGaiji(cursor: Cursor, at: number): Offer | undefined {
  const typed = /※［＃([^［］]*)$/.exec(
    cursor.line.source.slice(Math.max(0, at - cursor.offset - 30), at - cursor.offset),
  )?.[1];
  if (typed === undefined) return undefined;
  const items = findGaiji(typed || "点")
    .slice(0, MOST)
    .map(({ character, annotation, code_points }) =>
      plain(annotation.slice(3), code_points, `${character} ${annotation.slice(3, -1)}`),
    );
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

export function completeReading(
  buffer: TextBuffer,
  cursor: Cursor,
  at: number,
  library?: Library,
): Offer | undefined {
  const column = at - cursor.offset;
  const typed = /《([ぁ-ヿ]*)$/.exec(
    cursor.line.source.slice(Math.max(0, column - 20), column),
  )?.[1];
  if (typed === undefined) return undefined;
  // The grammar finds the base once the ruby is whole.
  const head = cursor.line.source.slice(0, column - typed.length);
  const last = new Prose(parseLines(buffer.engine, `${head}あ》`, buffer.options)[0]).rubies.at(-1);
  if (last?.node.end !== head.length + 2) return undefined;

  const start = at - typed.length;
  const own = readingsIn(buffer, last.base, start);
  const others = [...(library?.readingsOf(last.base).keys() ?? [])].filter(
    (reading) => !own.includes(reading),
  );
  const items = [
    ...own.map((reading) => plain(`${reading}》`, "in this work", reading)),
    ...others.map((reading) => plain(`${reading}》`, "in the library", reading)),
  ];
  return {
    start,
    end: endOf(cursor, "》", at),
    typed,
    items: items.filter(({ label }) => label.startsWith(typed)).slice(0, MOST),
  };
}
