// The ruby that the writer means by a cursor or a selection: one that is there, or a new one.

import { sparesMasks } from "../document/masked-buffer.ts";
import { parseLines, type TextBuffer } from "../document/text-buffer.ts";
import { OBJECT, Prose } from "../proof/rules/prose.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { Range } from "../syntax/nodes.ts";
import { cursorAt, isInsideNotation, shifted } from "./cursor.ts";

/** Writing `before`, a reading and `after` over the range gives the word that reading. */
export interface RubyPlace extends Range {
  base: string;
  /** As it is written. */
  reading: string;
  before: string;
  after: string;
}

const KANJI = /[\p{sc=Han}々〆〇ヶ仝]|\p{Variation_Selector}/u;
/** No word is longer, and a line may be very long. */
const REACH = 40;

/** With those whose reading is still empty, which the model takes for text. */
function rubiesIn(prose: Prose): (RubyPlace & { whole: Range })[] {
  const { line } = prose;
  const place = (whole: Range, base: string, start: number, end: number) => {
    const reading = line.source.slice(start, end);
    return { whole, base, reading, start, end, before: "", after: "" };
  };
  const written = prose.rubies
    .filter(({ node }) => line.source[node.end - 1] === "》")
    .map(({ node, base }) => place(node, base, node.reading[0].start, node.end - 1));
  const empty = readMeaning(line)
    .problems.filter(({ code }) => code === "empty-reading")
    .map((found) => {
      const whole = emptyRubyEnding(prose, found);
      const base = prose.text.slice(prose.indexOf(whole.start), prose.indexOf(found.end - 2));
      return place(whole, base.replace(/^[｜|]/, ""), found.end - 1, found.end - 1);
    });
  return [...written, ...empty];
}

/** Without a bar, the mistake covers only the brackets. */
function emptyRubyEnding(prose: Prose, { start, end }: Range): Range {
  if (end - start > 2) return { start, end };
  const to = prose.indexOf(start);
  let from = to;
  while (from > 0 && isKanji(prose, from - 1)) from--;
  return { start: from < to ? prose.range(from, to).start : start, end };
}

/** A gaiji counts as one. A character that has ruby does not, since it cannot get another. */
function isKanji(prose: Prose, at: number): boolean {
  const { text, rubies } = prose;
  if (at < 0 || at >= text.length || rubies.some(({ from, to }) => from <= at && at < to))
    return false;
  const first = /[\uDC00-\uDFFF]/.test(text[at]) ? at - 1 : at;
  const character = String.fromCodePoint(text.codePointAt(first) ?? 0);
  return (
    KANJI.test(character) || (!prose.isTyped(at) && character !== OBJECT && /[※〓]/.test(character))
  );
}

const wordsOf = (text: string): Intl.SegmentData[] => [
  ...new Intl.Segmenter("ja", { granularity: "word" }).segment(text),
];

/** The word within a run of kanji. A name that the dictionary lacks falls into single characters, which are joined again. */
function kanjiWord(prose: Prose, at: number): [from: number, to: number] {
  let [from, to] = [at, at + 1];
  while (at - from < REACH && isKanji(prose, from - 1)) from--;
  while (to - at < REACH && isKanji(prose, to)) to++;
  const words = wordsOf(prose.text.slice(from, to));
  const isSingle = (index: number): boolean =>
    index in words && /^.\p{M}?$/u.test(words[index].segment);
  const own = words.findLastIndex(({ index }) => from + index <= at);
  let [first, last] = [own, own];
  while (isSingle(own) && isSingle(first - 1)) first--;
  while (isSingle(own) && isSingle(last + 1)) last++;
  return [from + words[first].index, from + words[last].index + words[last].segment.length];
}

/** The cursor stands before the character `at`. Kanji on either side come first, without their okurigana. */
function wordAt(prose: Prose, at: number): [from: number, to: number] | undefined {
  const kanji = [at, at - 1].find((each) => isKanji(prose, each));
  if (kanji !== undefined) return kanjiWord(prose, kanji);
  const start = Math.max(0, at - REACH);
  const touching = wordsOf(prose.text.slice(start, at + REACH))
    .filter(({ isWordLike }) => isWordLike)
    .map(({ index, segment }) => ({
      segment,
      from: start + index,
      to: start + index + segment.length,
    }))
    .filter(({ from, to }) => from <= at && at <= to)
    .reverse();
  const word = touching.find(({ segment }) => !/^[ぁ-ゖ]+$/.test(segment)) ?? touching[0];
  if (!word) return undefined;
  for (let each = Math.min(at, word.to - 1); each >= word.from; each--)
    if (isKanji(prose, each)) return kanjiWord(prose, each);
  return [word.from, word.to];
}

/** Whether the range cuts no notation, and holds none but characters. */
function isPlain(line: SourceLine, { start, end }: Range): boolean {
  return line
    .children()
    .filter((node) => line.start(node) < end && line.end(node) > start)
    .every(
      (node) =>
        line.type(node) === "text" ||
        (line.type(node) === "web_emphasis" && line.start(node) < start && end < line.end(node)) ||
        (["gaiji", "kunojiten", "accent"].includes(line.type(node)) &&
          line.start(node) >= start &&
          line.end(node) <= end),
    );
}

function newRuby(
  buffer: TextBuffer,
  line: SourceLine,
  { start, end }: Range,
): RubyPlace | undefined {
  if (start >= end || !isPlain(line, { start, end })) return undefined;
  const bar = line.source[start - 1] === "｜" ? "" : "｜";
  const before = `${bar}${line.source.slice(start, end)}《`;
  // The grammar says whether it would be a ruby there.
  const head = `${line.source.slice(0, start)}${before}あ》`;
  const [tried] = parseLines(buffer.engine, head + line.source.slice(end), buffer.options);
  const made = new Prose(tried).rubies.find(({ node }) => node.end === head.length);
  return made && { start, end, base: made.base, reading: "", before, after: "》" };
}

/** Without the spaces and the line break that a selection often takes along. */
function trimmed(buffer: TextBuffer, range: Range): Range {
  const text = buffer.slice(range.start, range.end);
  if (text.trim() === "") return range;
  const start = range.end - text.trimStart().length;
  return { start, end: start + text.trim().length };
}

export function rubyAt(buffer: TextBuffer, selection: Range): RubyPlace | undefined {
  const range = trimmed(buffer, selection);
  const cursor = cursorAt(buffer, range.start);
  if (!cursor) return undefined;
  const { line, offset } = cursor;
  const { start, end } = shifted(range, -offset);
  if (end > line.length) return undefined;

  const prose = new Prose(line);
  const at = prose.indexOf(start);
  const touched = rubiesIn(prose).filter(({ whole }) =>
    start < end
      ? whole.start <= start && end <= whole.end
      : whole.start <= start && (start < whole.end || (start === whole.end && !isKanji(prose, at))),
  );
  let place: RubyPlace | undefined = touched.at(-1);
  if (!place && start < end) place = newRuby(buffer, line, { start, end });
  else if (!place) {
    const word = wordAt(prose, at);
    const own = word && prose.range(...word);
    // In an annotation, the nearest word of the text is not the one at the cursor.
    if (own && own.start <= start && (start <= own.end || !isInsideNotation(cursor, range.start)))
      place = newRuby(buffer, line, own);
  }
  if (!place) return undefined;
  const { base, reading, before, after } = place;
  const found = { ...shifted(place, offset), base, reading, before, after };
  return sparesMasks(buffer, [{ ...found, text: before + after }]) ? found : undefined;
}
