// One character says little, so a finding names the word that it repairs.

import { isKanji, isLetter } from "./edits.ts";

const REACH = 6;
let segmenter: Intl.Segmenter | undefined;

const widthOf = (text: string, at: number): number => [...text].at(at)?.length ?? 0;

/** The offsets in `line` of the word that has `meant` in place of the text between `from` and `to`. */
export function wordAround(
  line: string,
  from: number,
  to: number,
  meant: string,
): [number, number] {
  let [start, end] = [from, to];
  while (from - start < REACH && isLetter(line.charCodeAt(start - 1))) start--;
  while (end - to < REACH && isLetter(line.charCodeAt(end))) end++;
  // Taking out a letter that has no other beside it would leave no word to name.
  if (meant === "" && start === from && end === to)
    return [
      from - widthOf(line.slice(Math.max(0, from - 2), from), -1),
      to + widthOf(line.slice(to, to + 2), 0),
    ];
  const repaired = line.slice(start, from) + meant + line.slice(to, end);
  segmenter ??= new Intl.Segmenter("ja", { granularity: "word" });
  const bounds = [
    ...Array.from(segmenter.segment(repaired), ({ index }) => index),
    repaired.length,
  ];
  const [head, tail] = [from - start, from - start + meant.length];
  // Where a character is only taken out, the words on both sides show the place.
  const beyond = meant === "" ? 1 : 0;
  let first = bounds.findLast((bound) => bound <= head - beyond) ?? 0;
  let last = bounds.find((bound) => bound >= tail + beyond) ?? repaired.length;
  if (last - first < 2) {
    // A kanji goes with the kana after it, and a particle with the word before it.
    const after = bounds.find((bound) => bound > last);
    if (after && (first === 0 || isKanji(repaired.charCodeAt(first)))) last = after;
    else first = bounds.findLast((bound) => bound < first) ?? first;
  }
  return [start + first, to + last - tail];
}
