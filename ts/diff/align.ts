// Where two sequences of numbers differ. Myers's algorithm takes time by the square of the
// differences, so long sequences are first cut at runs that each of them has only once.

import { diffArrays } from "diff";

/** From `oldStart` up to `oldEnd` became `newStart` up to `newEnd`. */
export interface Hunk {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Two texts hardly share so long a run by chance. */
const LONG_RUN = 12;
/** This will do within a few paragraphs. */
const SHORT_RUN = 5;
const FEW_PARAGRAPHS = 2000;
/** Myers's algorithm is given this much of each side at a time, and gives up after as many edits. */
const WINDOW = 300;
const MAX_DEPTH = 6;

export const hunk = (oldStart: number, oldEnd: number, newStart: number, newEnd: number): Hunk => ({
  oldStart,
  oldEnd,
  newStart,
  newEnd,
});

function eachHash(
  keys: Int32Array,
  from: number,
  to: number,
  run: number,
  visit: (hash: number, start: number) => void,
): void {
  const FACTOR = 0x01000193;
  let [hash, leaving] = [0, 1];
  for (let i = 0; i < run; i++) leaving = Math.imul(leaving, FACTOR);
  for (let i = from; i < to; i++) {
    hash = (Math.imul(hash, FACTOR) + keys[i]) | 0;
    if (i - run >= from) hash = (hash - Math.imul(keys[i - run], leaving)) | 0;
    if (i - run + 1 >= from) visit(hash, i - run + 1);
  }
}

/** The starts of the runs that each side has once, in the new side's order. */
function sharedRuns(a: Int32Array, b: Int32Array, within: Hunk, run: number): [number, number][] {
  const length = within.oldEnd - within.oldStart + within.newEnd - within.newStart;
  // In a long text a sample will do. It goes by the hash, so both sides take the same runs.
  const sample = length > 50_000 ? 15 : 0;
  const once = (keys: Int32Array, from: number, to: number): Map<number, number> => {
    const starts = new Map<number, number>();
    eachHash(keys, from, to, run, (hash, start) => {
      if (((Math.imul(hash, 0x9e3779b1) >>> 24) & sample) === 0)
        starts.set(hash, starts.has(hash) ? -1 : start);
    });
    return starts;
  };
  const olds = once(a, within.oldStart, within.oldEnd);
  const pairs: [number, number][] = [];
  for (const [hash, j] of once(b, within.newStart, within.newEnd)) {
    const i = olds.get(hash) ?? -1;
    let same = 0;
    if (i >= 0 && j >= 0) while (same < run && a[i + same] === b[j + same]) same++;
    if (same === run) pairs.push([i, j]);
  }
  return pairs;
}

/** The most pairs that are in the old side's order too. */
function longestChain(pairs: [number, number][]): [number, number][] {
  const ends: number[] = [];
  const before = pairs.map(([start], index) => {
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (pairs[ends[middle]][0] < start) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low > 0 ? ends[low - 1] : -1;
  });
  const chain: [number, number][] = [];
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index]) chain.push(pairs[index]);
  return chain.reverse();
}

function myers(a: Int32Array, b: Int32Array, within: Hunk): Hunk[] | undefined {
  const parts = diffArrays(
    [...a.subarray(within.oldStart, within.oldEnd)],
    [...b.subarray(within.newStart, within.newEnd)],
    { maxEditLength: WINDOW },
  );
  if (!parts) return undefined;
  const hunks: Hunk[] = [];
  let [i, j] = [within.oldStart, within.newStart];
  let open: Hunk | undefined;
  for (const { added, removed, count } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open) {
      open = hunk(i, i, j, j);
      hunks.push(open);
    }
    if (!added) i += count;
    if (!removed) j += count;
    if (open) [open.oldEnd, open.newEnd] = [i, j];
  }
  return hunks;
}

function trimmed(a: Int32Array, b: Int32Array, within: Hunk): Hunk {
  let { oldStart, oldEnd, newStart, newEnd } = within;
  for (; oldStart < oldEnd && newStart < newEnd && a[oldStart] === b[newStart]; newStart++)
    oldStart++;
  for (; oldStart < oldEnd && newStart < newEnd && a[oldEnd - 1] === b[newEnd - 1]; newEnd--)
    oldEnd--;
  return hunk(oldStart, oldEnd, newStart, newEnd);
}

/** For what has no run of its own, such as a refrain. Once a window has little in common, the rest is one hunk. */
function byWindows(a: Int32Array, b: Int32Array, within: Hunk, out: Hunk[]): void {
  for (let rest = within; rest.oldStart < rest.oldEnd || rest.newStart < rest.newEnd; ) {
    const { oldStart, oldEnd, newStart, newEnd } = rest;
    const [i, j] = [Math.min(oldEnd, oldStart + WINDOW), Math.min(newEnd, newStart + WINDOW)];
    const found = myers(a, b, hunk(oldStart, i, newStart, j)) ?? [];
    const isLast = i === oldEnd && j === newEnd;
    // The window's edge cuts the two sides at different places, so what lies near it is not trusted.
    const count = isLast
      ? found.length
      : 1 +
        found.findLastIndex(
          (each, index) =>
            each.oldEnd - oldStart <= WINDOW / 2 &&
            (found[index + 1]?.oldStart ?? i) - each.oldEnd >= SHORT_RUN,
        );
    out.push(...(count === 0 ? [rest] : found.slice(0, count)));
    if (count === 0 || isLast) return;
    rest = trimmed(a, b, hunk(found[count - 1].oldEnd, oldEnd, found[count - 1].newEnd, newEnd));
  }
}

function alignWithin(a: Int32Array, b: Int32Array, whole: Hunk, depth: number, out: Hunk[]): void {
  const within = trimmed(a, b, whole);
  const [olds, news] = [within.oldEnd - within.oldStart, within.newEnd - within.newStart];
  if (olds === 0 || news === 0) {
    if (olds + news > 0) out.push(within);
    return;
  }
  const runs = Math.max(olds, news) > FEW_PARAGRAPHS ? [LONG_RUN] : [LONG_RUN, SHORT_RUN];
  for (const run of depth < MAX_DEPTH && olds + news > 4 * LONG_RUN ? runs : []) {
    const chain = longestChain(sharedRuns(a, b, within, run));
    if (chain.length === 0) continue;
    let [i, j] = [within.oldStart, within.newStart];
    for (const [x, y] of chain) {
      if (x < i || y < j) continue;
      alignWithin(a, b, hunk(i, x, j, y), depth + 1, out);
      [i, j] = [x + run, y + run];
    }
    alignWithin(a, b, hunk(i, within.oldEnd, j, within.newEnd), depth + 1, out);
    return;
  }
  byWindows(a, b, within, out);
}

/** In order. All that lies between the hunks is equal, though they need not be the smallest. */
export function align(a: Int32Array, b: Int32Array): Hunk[] {
  const hunks: Hunk[] = [];
  alignWithin(a, b, hunk(0, a.length, 0, b.length), 0, hunks);
  return hunks;
}
