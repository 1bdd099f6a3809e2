import { factsOf } from "../document/analysis.ts";
import { type Changes, replaced } from "../document/changes.ts";
import { MARKUP, withoutMarkup } from "../document/masks.ts";
import type { TextBuffer } from "../document/text-buffer.ts";
import { plainText } from "../model/nodes.ts";
import { countCharacters } from "../model/plain-text.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import { bodyRange, linesAboveLegend } from "../work/parts.ts";

export interface Count {
  /** Of the body, without notation, readings and line breaks. */
  characters: number;
  /** 原稿用紙 of 20 by 20, each paragraph starting a new row. */
  sheets: number;
}

interface Size {
  characters: number;
  rows: number;
}

const NOTHING: Size = { characters: 0, rows: 0 };

function sizeOf(line: SourceLine): Size {
  if (factsOf(line).silent) return NOTHING;
  const characters = countCharacters(withoutMarkup(plainText(readMeaning(line).children)));
  // Front matter and comments take no row.
  if (characters === 0 && line.source.startsWith(MARKUP)) return NOTHING;
  return { characters, rows: Math.max(1, Math.ceil(characters / 20)) };
}

function add(sum: Size, sizes: Size[], sign: 1 | -1): void {
  for (const { characters, rows } of sizes) {
    sum.characters += sign * characters;
    sum.rows += sign * rows;
  }
}

/** The size of each line and of all, in the body or not. */
const tallies = new WeakMap<TextBuffer, { changes: Changes; sizes: Size[]; all: Size }>();

export function count(buffer: TextBuffer): Count {
  void buffer.analysis;
  const { lines, parts } = buffer;
  const tally = tallies.get(buffer) ?? { changes: buffer.follow(), sizes: [], all: { ...NOTHING } };
  tallies.set(buffer, tally);
  const change = tally.changes.take();
  if (change) {
    const fresh = lines.slice(change.from, change.to).map(sizeOf);
    add(tally.all, tally.sizes.slice(change.from, change.oldTo), -1);
    add(tally.all, fresh, 1);
    tally.sizes = replaced(tally.sizes, change.from, change.oldTo, fresh);
  }

  const { sizes } = tally;
  const [from, to] = bodyRange(lines, parts);
  const body = { ...tally.all };
  add(body, sizes.slice(0, from).concat(sizes.slice(to)), -1);
  const above = linesAboveLegend(lines, parts).map((line) => sizes[buffer.indexOf(line)]);
  add(body, above, 1);
  return { characters: body.characters, sheets: Math.ceil(body.rows / 20) };
}
