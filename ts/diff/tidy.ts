// Makes hunks into the changes that a person would name.

import { type Hunk, hunk } from "./align.ts";

/** Rewritten sentences may share a word by chance, and rewritten chapters a phrase. */
const [WORD, PHRASE] = [5, 24];

const isDigit = (key: number): boolean => key >= 0x30 && key <= 0x39;

const sizeOf = (each: Hunk): number =>
  Math.max(each.oldEnd - each.oldStart, each.newEnd - each.newStart);

/** Two neighbours that have changed places. */
const isSwap = (a: Int32Array, b: Int32Array, { oldStart, oldEnd, newStart, newEnd }: Hunk) =>
  oldEnd - oldStart === 2 &&
  newEnd - newStart === 2 &&
  a[oldStart] === b[newStart + 1] &&
  a[oldStart + 1] === b[newStart];

/** A number changes as a whole. */
function widened(a: Int32Array, b: Int32Array, hunks: Hunk[]): Hunk[] {
  return hunks.map(({ oldStart, oldEnd, newStart, newEnd }, index) => {
    const [first, last] = [hunks[index - 1]?.oldEnd ?? 0, hunks[index + 1]?.oldStart ?? a.length];
    const own = [a.subarray(oldStart, oldEnd), b.subarray(newStart, newEnd)];
    let [before, after] = [0, 0];
    if (own.every((keys) => keys.every(isDigit))) {
      while (oldStart - before > first && isDigit(a[oldStart - before - 1])) before++;
      while (oldEnd + after < last && isDigit(a[oldEnd + after])) after++;
    }
    return hunk(oldStart - before, oldEnd + after, newStart - before, newEnd + after);
  });
}

/** A rewritten sentence is one change, although it shares a particle or two with the old one. */
function joined(a: Int32Array, b: Int32Array, hunks: Hunk[]): Hunk[] {
  const out: Hunk[] = [];
  for (let each of hunks) {
    for (let last = out.at(-1); last; last = out.at(-1)) {
      const between = each.oldStart - last.oldEnd;
      const both = hunk(last.oldStart, each.oldEnd, last.newStart, each.newEnd);
      const least = Math.min(sizeOf(last), sizeOf(each));
      const byChance =
        between <= 0 ||
        (between < WORD ? between < least : between < PHRASE && 10 * between < least);
      if (!byChance && !isSwap(a, b, both)) break;
      each = both;
      out.pop();
    }
    out.push(each);
  }
  return out;
}

/** An added line that starts like its neighbour could be cut at several places. `worth` rates a cut after a key. */
export function tidy(
  a: Int32Array,
  b: Int32Array,
  rough: Hunk[],
  worth: (key: number) => number,
): Hunk[] {
  const hunks = joined(a, b, widened(a, b, rough));
  for (const [index, each] of hunks.entries()) {
    const { oldStart, oldEnd, newStart, newEnd } = each;
    if (oldStart < oldEnd && newStart < newEnd) continue;
    const [keys, start, end] = oldStart < oldEnd ? [a, oldStart, oldEnd] : [b, newStart, newEnd];
    const least = (index > 0 ? hunks[index - 1].oldEnd + 1 : 0) - oldStart;
    const most = (index + 1 < hunks.length ? hunks[index + 1].oldStart - 1 : a.length) - oldEnd;
    let shift = 0;
    while (shift > least && keys[start + shift - 1] === keys[end + shift - 1]) shift--;
    let [best, highest] = [0, -1];
    for (; ; shift++) {
      const score = worth(keys[end + shift - 1]);
      if (score >= highest) [best, highest] = [shift, score];
      if (shift >= most || keys[start + shift] !== keys[end + shift]) break;
    }
    hunks[index] = hunk(oldStart + best, oldEnd + best, newStart + best, newEnd + best);
  }
  return hunks;
}
