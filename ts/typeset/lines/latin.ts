// Latin text, as words and the spaces between them.

import { LineBreaker } from "linebreak";
import type { Glyph } from "../fonts/font.ts";
import type { PlacedGlyph } from "../placed.ts";
import type { CharacterClass } from "./classes.ts";
import type { Setter } from "./line.ts";
import { type Look, type Unit, unitOf } from "./unit.ts";

const ADDRESS = /:\/\/|^www\.|\w@\w/;
/** An address may also break before a dot, and after its other punctuation. */
const ADDRESS_PARTS = /\.*[A-Za-z0-9]*[^A-Za-z0-9.]*/g;
/** In ems. Rather than leave more of a line empty, an address breaks anywhere. */
const WIDEST_HOLE = 2.5;
/** Anything longer is no word, and may break anywhere. */
const LONGEST_WORD = 30;

/** The stretches between which a line may break, by UAX #14. Each space is one of its own. */
function segmentsOf(text: string): { word: string; address: boolean }[] {
  const segments = [];
  const breaker = new LineBreaker(text);
  const inAddress = new Set<number>();
  for (const { index, 0: word } of text.matchAll(/\S+/g))
    if (ADDRESS.test(word)) for (let at = 0; at < word.length; at++) inAddress.add(index + at);
  let from = 0;
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    const segment = text.slice(from, next.position);
    const address = inAddress.has(from);
    const pattern = address ? ADDRESS_PARTS : /.+/gs;
    for (const word of segment.split(/( )/))
      for (const part of word.match(pattern) ?? [])
        if (part) segments.push({ word: part, address });
    from = next.position;
  }
  return segments;
}

function wordUnit(glyphs: Glyph[], look: Look, vertical: boolean, address: boolean): Unit {
  const { size, role } = look;
  const setting = vertical ? "turned" : "native";
  let length = 0;
  const pieces = glyphs.map((glyph): PlacedGlyph => {
    const along = length;
    length += glyph.advance * size;
    return { type: "glyph", along, across: 0, glyph, size, setting, role };
  });
  const text = glyphs.map((glyph) => glyph.text).join("");
  const unit = unitOf(text === " " ? "space" : "western", text, size, length, pieces);
  unit.split = (room, must) => {
    const fitting = pieces.findLastIndex(({ along, glyph }) => along <= room && glyph.text !== "");
    if (fitting < 1 || !(must || (address && room > WIDEST_HOLE * size))) return undefined;
    const first = wordUnit(glyphs.slice(0, fitting), look, vertical, address);
    Object.assign(first, { gap: unit.gap, before: unit.before, rigid: unit.rigid });
    return [first, wordUnit(glyphs.slice(fitting), look, vertical, address)];
  };
  return unit;
}

function clustersOf(glyphs: Glyph[]): Glyph[][] {
  const clusters: Glyph[][] = [];
  for (const glyph of glyphs)
    if (glyph.text === "" && clusters.length > 0) clusters[clusters.length - 1].push(glyph);
    else clusters.push([glyph]);
  return clusters;
}

/** Half-width punctuation that stands alone amid Japanese acts as its full-width form does. */
export function classAmidJapanese(text: string): CharacterClass {
  if (/^[([{]$/.test(text)) return "opening";
  if (/^[)\]}]$/.test(text)) return "closing";
  return /^[!?]+$/.test(text) ? "dividing" : "western";
}

export function latinUnits(text: string, look: Look, { fonts, vertical }: Setter): Unit[] {
  return segmentsOf(text).flatMap(({ word, address }) => {
    const glyphs = fonts.shape(word, look.variant, false);
    const parts = word.length > LONGEST_WORD ? clustersOf(glyphs) : [glyphs];
    return parts.map((part) => wordUnit(part, look, vertical, address));
  });
}
