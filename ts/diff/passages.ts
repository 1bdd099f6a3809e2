// A change in words: what stood there and what stands there now, each with a few words around it.

import { message } from "../report/words.ts";
import type { Change, Comparison } from "./compare.ts";
import { TARGET } from "./marks.ts";
import { ANNOTATION, RUBY, TEXT, type Tokens } from "./tokens.ts";

export interface Passage {
  line: number;
  column?: number;
  before: string;
  text: string;
  after: string;
}

export interface Correction extends Pick<Change, "kind" | "moved"> {
  old: Passage;
  new: Passage;
}

export const KIND_NAMES = {
  text: message("text", "本文"),
  ruby: message("ruby", "ルビ"),
  annotation: message("annotation", "注記"),
  break: message("break", "改行・字下げ"),
  moved: message("moved", "移動"),
};

export const totalOf = (count: number) =>
  count === 0
    ? message("No changes.", "相違はありません。")
    : message("{count:change}.", "相違は {count:か所}です。", { count });

/** Characters of context. It ends sooner at a punctuation mark, once it has the least. */
const [LEAST, MOST] = [4, 10];
/** Context reaches this far back for the start of a ruby's base. */
const LONGEST_BASE = 40;
const PAUSE = /^[。、，．！？]$/;
const KANJI = /^[\p{sc=Han}ヶ〆※]/u;

const valueAt = (tokens: Tokens, index: number): string =>
  tokens.lexicon.textOf(tokens.values[index]);

function needsBar(tokens: Tokens, ruby: number): boolean {
  const isKanji = (index: number): boolean =>
    tokens.kinds[index] === TEXT && KANJI.test(valueAt(tokens, index));
  for (let index = tokens.starts[ruby]; index < ruby; index++) if (!isKanji(index)) return true;
  return isKanji(tokens.starts[ruby] - 1);
}

/** One token in Aozora notation. */
export function spelled(tokens: Tokens, index: number): string {
  const value = valueAt(tokens, index);
  if (!tokens.isMark(index) || !value.includes(TARGET)) return value;
  let target = "";
  for (let at = tokens.starts[index]; at < index; at++)
    if (!tokens.isMark(at)) target += valueAt(tokens, at);
  return value.replace(TARGET, () => target);
}

/** Gives the ｜ that a token needs before it, of the rubies within a range. */
export function barsIn(tokens: Tokens, from: number, to: number): (index: number) => string {
  const bars = new Set<number>();
  for (let index = from; index < to; index++)
    if (
      tokens.kinds[index] === RUBY &&
      valueAt(tokens, index)[0] === "《" &&
      needsBar(tokens, index)
    )
      bars.add(tokens.starts[index]);
  return (index) => (bars.has(index) ? "｜" : "");
}

type Stretch = [tokens: Tokens, start: number, end: number];

/** After how many characters from `index`, back or on, a line break was left out. */
function jointsFrom(tokens: Tokens, index: number, step: 1 | -1): number[] {
  const found: number[] = [];
  for (let [at, count] = [index, 0]; count < MOST && at >= 0 && at <= tokens.length; at += step) {
    if (tokens.joints.has(at)) found.push(count);
    if (!tokens.isMark(step > 0 ? at : at - 1)) count++;
  }
  return found;
}

/** A line break that both files have ends the context even if breaks are ignored. */
function reaches([a, aStart, aEnd]: Stretch, [b, bStart, bEnd]: Stretch): number[] {
  const shared = (one: number[], other: number[]): number =>
    one.find((count) => other.includes(count)) ?? MOST;
  return [
    shared(jointsFrom(a, aStart, -1), jointsFrom(b, bStart, -1)),
    shared(jointsFrom(a, aEnd, 1), jointsFrom(b, bEnd, 1)),
  ];
}

function passage(own: Stretch, other: Stretch): Passage {
  const [tokens, start, end] = own;
  const [back, on] = reaches(own, other);
  const pauses = (index: number, count: number): boolean =>
    count >= LEAST && PAUSE.test(valueAt(tokens, index));
  // An annotation on a line of its own has no line end among the tokens.
  const isCut = (index: number): boolean =>
    tokens.joints.size === 0 && tokens.lines[index] !== tokens.lines[index - 1];
  let [from, to] = [start, end];
  for (let count = 0; from > 0 && count < back && start - from < LONGEST_BASE; from--) {
    if (
      tokens.isLineEnd(from - 1) ||
      (from < tokens.length && isCut(from)) ||
      pauses(from - 1, count)
    )
      break;
    if (!tokens.isMark(from - 1)) count++;
  }
  // What follows whole lines is no context of theirs.
  const isWhole = from === start && end > start + 1 && tokens.isLineEnd(end - 1);
  for (let count = 0; !isWhole && to < tokens.length && to - end < LONGEST_BASE; to++) {
    if (tokens.isLineEnd(to) || (to > start && isCut(to) && !tokens.isLineEnd(to - 1))) break;
    if (tokens.isMark(to)) continue;
    if (count >= on || (to > end && pauses(to - 1, count))) break;
    count++;
  }
  for (let index = to - 1; index >= from; index--)
    if (tokens.kinds[index] === RUBY && start - tokens.starts[index] <= LONGEST_BASE)
      from = Math.min(from, tokens.starts[index]);
  const bar = barsIn(tokens, from, to);
  const words = (first: number, next: number, annotated: boolean): string => {
    let text = "";
    for (let index = first; index < next; index++)
      if (annotated || tokens.kinds[index] !== ANNOTATION)
        text += bar(index) + spelled(tokens, index);
    return text;
  };
  // What is missing at a joint belongs to the line before, unless it starts a line in the other file.
  const endsLine = start === end && start > 0 && back > 0;
  return {
    ...tokens.placeOf(start, endsLine),
    before: words(from, start, false),
    text: words(start, end, true),
    after: words(end, to, false),
  };
}

export const correctionsOf = (comparison: Comparison): Correction[] =>
  comparison.changes.map(({ kind, moved, oldStart, oldEnd, newStart, newEnd }) => {
    const was: Stretch = [comparison.old, oldStart, oldEnd];
    const now: Stretch = [comparison.new, newStart, newEnd];
    return { kind, ...(moved && { moved }), old: passage(was, now), new: passage(now, was) };
  });
