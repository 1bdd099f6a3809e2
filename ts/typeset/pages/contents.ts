// The table of contents. Its pages are cut first, and get their numbers once the book is bound.

import type { Setter } from "../lines/line.ts";
import type { Bookmark, Piece } from "../placed.ts";
import type { Strip } from "./flow.ts";
import { gap, labelLines, moved, partHeading, row, stripOf } from "./labels.ts";
import type { Layout } from "./layout.ts";
import { displayPages, type LoosePage, textPages } from "./parts.ts";

export interface Contents {
  pages: LoosePage[];
  addNumbers(numberOf: (id: string) => number): void;
}

/** In characters. A longer leader is hard to follow. */
const [SHORTEST_LINE, NUMBER_ROOM] = [24, 3];

/** How many entries stand above each. */
function depthsOf(entries: Bookmark[]): number[] {
  const open: number[] = [];
  return entries.map(({ level }) => {
    while (open.length > 0 && open[open.length - 1] >= level) open.pop();
    return open.push(level) - 1;
  });
}

const BARE_NUMBER = /^[\p{N}〇一二三四五六七八九十百千\p{P}\s]+$/u;

/** Pages of numbered sections would bury the chapters that they belong to. They keep their bookmarks. */
function worthListing(entries: Bookmark[], lines: number): Bookmark[] {
  if (entries.length <= 2 * lines) return entries;
  const depths = depthsOf(entries);
  const isSection = (index: number): boolean =>
    depths[index] > 0 && !(depths[index + 1] > depths[index]);
  const rest = entries.filter(({ text }, index) => !(isSection(index) && BARE_NUMBER.test(text)));
  return rest.length > 1 ? rest : entries;
}

/** It ends at `end`. In vertical text, its digits stand side by side (縦中横). */
function numberAt(end: number, number: number, setter: Setter): Piece[] {
  const [size, middle] = [0.8 * setter.size, setter.pitch / 2];
  const { glyphs, length } = row(String(number), size, setter);
  if (!setter.vertical) return glyphs.map((glyph) => moved(glyph, end - length, middle));
  const scale = Math.min(1, (0.66 * setter.pitch) / length);
  return glyphs.map((glyph) => ({
    ...glyph,
    setting: "upright",
    scale,
    along: end - size / 2,
    across: middle + (length / 2 - glyph.along) * scale,
  }));
}

export function contentsOf(headings: Bookmark[], layout: Layout, setter: Setter): Contents {
  const { size, pitch, lines } = layout.grid;
  const entries = worthListing(headings, lines);
  // Only contents that fill a page take the book's columns.
  const divided = layout.columns > 1 && entries.length + 3 > lines;
  const { characters } = divided ? layout.grid : layout.whole;
  const depths = depthsOf(entries);
  const inset = Math.max(0, Math.min(3, Math.floor((characters - 16) / 4)));
  const longest = entries.reduce((most, { text }) => Math.max(most, text.length), 0);
  const wanted = Math.max(SHORTEST_LINE, 0.75 * characters, longest + 2 * inset + NUMBER_ROOM + 2);
  const end = size * (layout.vertical ? Math.min(characters, wanted) : characters - inset);

  const items = partHeading("目次", setter);
  const lastLines = entries.map(({ text, id }, index) => {
    const start = size * Math.min(inset + depths[index], characters / 4);
    const measure = (line: number) => ({
      start: line === 0 ? start : start + size,
      end: end - NUMBER_ROOM * size,
    });
    const set = labelLines(text, size, measure, setter);
    const strips = set.map((line) => ({ ...stripOf(line, pitch), keepWithNext: true }));
    const last: Strip = strips.at(-1) ?? gap(pitch);
    last.keepWithNext = depths[index + 1] > depths[index];
    const link = { along: start, across: 0, length: end - start, breadth: pitch };
    for (const { pieces } of strips) pieces.push({ type: "link", target: `#${id}`, ...link });
    const [from, to] = [
      (set.at(-1)?.end ?? start) + size / 2,
      end - (layout.vertical ? 1.4 : 2.2) * size,
    ];
    if (to - from > size) {
      // It is drawn from the number, so that the dots of all lines are level.
      const across = pitch / 2;
      last.pieces.push({
        type: "rule",
        along: to,
        across,
        to: { along: from, across },
        width: size / 14,
        stroke: "dotted",
      });
    }
    if (index > 0 && depths[index] === 0 && depths[index - 1] > 0)
      items.push({ ...gap(pitch), spacing: true });
    items.push(...strips);
    return last;
  });

  return {
    pages: divided
      ? textPages(items, layout).map((page) => ({ ...page, kind: "display" }))
      : displayPages(items, layout, layout.vertical ? 0.5 : 0),
    addNumbers(numberOf) {
      for (const [index, { pieces }] of lastLines.entries())
        pieces.push(...numberAt(end, numberOf(entries[index].id), setter));
    },
  };
}
