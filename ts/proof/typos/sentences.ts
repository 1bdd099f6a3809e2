// A line is judged sentence by sentence, so that a keystroke costs one sentence.

import { isKanji } from "./edits.ts";

/** Its base lies between two offsets of the text. */
export interface RubyAt {
  from: number;
  to: number;
  reading: string;
}

export interface Sentence {
  /** Where it starts in its line. */
  start: number;
  text: string;
  rubies: RubyAt[];
}

/** With the brackets that close after it. */
const SENTENCE = /[^。]*(?:。[」』）]*|$)/g;
const LONGEST = 300;
const SHORTEST_PIECE = 60;

const isHiragana = (unit: number): boolean => unit >= 0x3041 && unit <= 0x3096;

/** After a comma, or else where a kanji follows a kana, and among those by a hash of the neighbours. */
function meritOfCut(line: string, at: number): number {
  const [before, after] = [line.charCodeAt(at - 1), line.charCodeAt(at)];
  const rank = line[at - 1] === "、" ? 2 : Number(isHiragana(before) && isKanji(after));
  const hash = Math.imul((before << 16) ^ after ^ (line.charCodeAt(at - 2) << 7), 0x9e3779b1);
  return rank * 2 ** 24 + (hash >>> 8);
}

/** Text that never stops is cut by what it says and not by length, so an edit moves few other cuts. */
function* piecesOf(line: string): Generator<[start: number, end: number]> {
  for (const { 0: text, index } of line.matchAll(SENTENCE)) {
    const end = index + text.length;
    let start = index;
    while (end - start > LONGEST) {
      let [cut, best] = [0, -1];
      for (let at = start + SHORTEST_PIECE; at <= start + LONGEST - SHORTEST_PIECE; at++) {
        const merit = meritOfCut(line, at);
        if (merit > best) [cut, best] = [at, merit];
      }
      yield [start, cut];
      start = cut;
    }
    if (start < end) yield [start, end];
  }
}

export function sentencesOf(line: string, rubies: RubyAt[]): Sentence[] {
  const sentences: Sentence[] = [];
  let next = 0;
  for (const [start, end] of piecesOf(line)) {
    const text = line.slice(start, end);
    const own: RubyAt[] = [];
    for (; next < rubies.length && rubies[next].to <= end; next++) {
      const { from, to, reading } = rubies[next];
      if (from >= start) own.push({ from: from - start, to: to - start, reading });
    }
    sentences.push({ start, text, rubies: own });
  }
  return sentences;
}
