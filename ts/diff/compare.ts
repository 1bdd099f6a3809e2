// The changes between two works. Their characters are aligned first, and then the marks that stand
// between the same two characters, so that ruby on one side alone does not disturb the alignment.

import { align, type Hunk, hunk } from "./align.ts";
import { type DiffOptions, Lexicon } from "./lexicon.ts";
import { tidy } from "./tidy.ts";
import { BREAK, isSpace, type KINDS, RUBY, TEXT, Tokens, type Version } from "./tokens.ts";

/** Its ranges are of tokens. */
export interface Change extends Hunk {
  kind: (typeof KINDS)[number];
  /** The same text is taken out at one place and put in at another. */
  moved?: true;
}

export interface Comparison {
  old: Tokens;
  new: Tokens;
  changes: Change[];
}

/** A shorter text is too often the same by chance. */
const LEAST_MOVE = 10;

class Side {
  readonly tokens: Tokens;
  /** The index of each token that is no mark, and then the end. */
  readonly characters: Int32Array;
  readonly keys: Int32Array;
  /** For each token, how many characters before it the other side has too. */
  readonly shared: Int32Array;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
    const [characters, keys] = [new Int32Array(tokens.length + 1), new Int32Array(tokens.length)];
    let count = 0;
    for (let index = 0; index < tokens.length; index++) {
      if (tokens.isMark(index)) continue;
      keys[count] = tokens.lexicon.keyOf(tokens.values[index]);
      characters[count++] = index;
    }
    characters[count] = tokens.length;
    this.characters = characters;
    this.keys = keys.subarray(0, count);
    this.shared = new Int32Array(tokens.length + 1);
  }

  /** Two marks are the same if they say the same, and their texts start at the same place. */
  keyOfMark(index: number): string {
    const { lexicon, values, starts } = this.tokens;
    return `${lexicon.keyOf(values[index])} ${this.shared[starts[index]]}`;
  }

  /** The range without the marks at its ends. If it has only marks, an empty one at its start. */
  textIn(from: number, to: number): [number, number] {
    let [start, end] = [from, to];
    while (end > start && this.tokens.isMark(end - 1)) end--;
    while (start < end && this.tokens.isMark(start)) start++;
    return [start, end];
  }

  all(from: number, to: number, test: (index: number) => boolean): boolean {
    for (let index = from; index < to; index++) if (!test(index)) return false;
    return true;
  }
}

class ChangeFinder {
  readonly changes: Change[] = [];
  readonly #a: Side;
  readonly #b: Side;

  constructor(a: Side, b: Side) {
    this.#a = a;
    this.#b = b;
  }

  #sameMark(i: number, j: number): boolean {
    const a = this.#a;
    const b = this.#b;
    if (!a.tokens.isMark(i) || !b.tokens.isMark(j)) return false;
    const { lexicon } = a.tokens;
    return (
      lexicon.keyOf(a.tokens.values[i]) === lexicon.keyOf(b.tokens.values[j]) &&
      a.shared[a.tokens.starts[i]] === b.shared[b.tokens.starts[j]]
    );
  }

  #addMarks(oldStart: number, oldEnd: number, newStart: number, newEnd: number): void {
    const keys = (side: Side, from: number, to: number): Int32Array =>
      new Int32Array(to - from).map((_, at) =>
        side.tokens.lexicon.numberOf(side.keyOfMark(from + at)),
      );
    const [olds, news] = [this.#a.tokens.kinds, this.#b.tokens.kinds];
    const hunks =
      oldStart === oldEnd || newStart === newEnd
        ? [hunk(0, oldEnd - oldStart, 0, newEnd - newStart)]
        : align(keys(this.#a, oldStart, oldEnd), keys(this.#b, newStart, newEnd));
    for (const each of hunks) {
      let [i, j] = [oldStart + each.oldStart, newStart + each.newStart];
      const [x, y] = [oldStart + each.oldEnd, newStart + each.newEnd];
      while (i < x || j < y) {
        const isRuby = (i < x && olds[i] === RUBY) || (j < y && news[j] === RUBY);
        const [fromOld, fromNew] = [i, j];
        while (i < x && (olds[i] === RUBY) === isRuby) i++;
        while (j < y && (news[j] === RUBY) === isRuby) j++;
        this.changes.push({
          ...hunk(fromOld, i, fromNew, j),
          kind: isRuby ? "ruby" : "annotation",
        });
      }
    }
  }

  /** Where line breaks are left out, a space on one side may stand for one on the other. */
  #isJoint({ oldStart, oldEnd, newStart, newEnd }: Hunk, gap: Hunk): boolean {
    const blank = (side: Side, from: number, to: number): boolean =>
      side.all(from, to, (index) => isSpace(side.tokens.values[index]));
    const joins = (side: Side, from: number, to: number): boolean =>
      !side.all(from, to + 1, (index) => !side.tokens.joints.has(index));
    return (
      blank(this.#a, oldStart, oldEnd) &&
      blank(this.#b, newStart, newEnd) &&
      (oldStart === oldEnd
        ? joins(this.#a, gap.oldStart, gap.oldEnd)
        : newStart === newEnd && joins(this.#b, gap.newStart, gap.newEnd))
    );
  }

  /** Compares what lies between two neighbours among the shared characters. */
  addGap(gap: Hunk): void {
    const a = this.#a;
    const b = this.#b;
    let { oldStart, oldEnd, newStart, newEnd } = gap;
    for (; oldStart < oldEnd && newStart < newEnd && this.#sameMark(oldStart, newStart); newStart++)
      oldStart++;
    for (
      ;
      oldStart < oldEnd && newStart < newEnd && this.#sameMark(oldEnd - 1, newEnd - 1);
      newEnd--
    )
      oldEnd--;
    if (oldStart === oldEnd && newStart === newEnd) return;
    let [[i, x], [j, y]] = [a.textIn(oldStart, oldEnd), b.textIn(newStart, newEnd)];
    if (i === x && j === y) {
      this.#addMarks(oldStart, oldEnd, newStart, newEnd);
      return;
    }
    // A side that has only marks has them where the other has its own.
    if (i === x && j > newStart) i = x = oldEnd;
    if (j === y && i > oldStart) j = y = newEnd;
    // Text that comes or goes takes along the marks that are on it alone.
    if (y === newEnd)
      while (x < oldEnd && i < x && a.tokens.starts[x] >= i && a.tokens.starts[x] < x) x++;
    else if (x === oldEnd)
      while (y < newEnd && j < y && b.tokens.starts[y] >= j && b.tokens.starts[y] < y) y++;
    const text = hunk(i, x, j, y);
    const isBreak =
      a.all(i, x, (index) => a.tokens.kinds[index] === BREAK) &&
      b.all(j, y, (index) => b.tokens.kinds[index] === BREAK);
    this.#addMarks(oldStart, i, newStart, j);
    if (!this.#isJoint(text, gap)) this.changes.push({ ...text, kind: isBreak ? "break" : "text" });
    this.#addMarks(x, oldEnd, y, newEnd);
  }
}

function markMoves(changes: Change[], a: Tokens, b: Tokens): void {
  const wording = ({ kinds, values }: Tokens, from: number, to: number): Int32Array =>
    values.slice(from, to).filter((_, at) => kinds[from + at] === TEXT);
  const removed = new Map<string, Change[]>();
  for (const each of changes) {
    const text = each.newStart === each.newEnd ? wording(a, each.oldStart, each.oldEnd) : [];
    const key = text.join();
    if (text.length >= LEAST_MOVE && !removed.get(key)?.push(each)) removed.set(key, [each]);
  }
  for (const each of removed.size > 0 ? changes : []) {
    if (each.oldStart < each.oldEnd) continue;
    const origin = removed.get(wording(b, each.newStart, each.newEnd).join())?.pop();
    if (origin) origin.moved = each.moved = true;
  }
}

/** How good a place for a change to end is the one after a character. */
const worthOfCut = (key: number): number =>
  key === 0x0a ? 2 : Number(key < 0x10000 && "。、」』）！？".includes(String.fromCharCode(key)));

export function compare(older: Version, newer: Version, options: DiffOptions = {}): Comparison {
  const lexicon = new Lexicon(options);
  const [a, b] = [older, newer].map((each) => new Side(new Tokens(each, lexicon, options)));
  const hunks = tidy(a.keys, b.keys, align(a.keys, b.keys), worthOfCut);
  const finder = new ChangeFinder(a, b);
  let [i, j, shared, oldStart, newStart] = [0, 0, 0, 0, 0];
  for (let next = 0; i <= a.keys.length; i++, j++, shared++) {
    for (; hunks[next]?.oldStart === i; next++) [i, j] = [hunks[next].oldEnd, hunks[next].newEnd];
    const oldEnd = a.characters[i];
    const newEnd = b.characters[j];
    for (let index = oldStart; index <= oldEnd; index++) a.shared[index] = shared;
    for (let index = newStart; index <= newEnd; index++) b.shared[index] = shared;
    if (oldStart < oldEnd || newStart < newEnd)
      finder.addGap(hunk(oldStart, oldEnd, newStart, newEnd));
    oldStart = oldEnd + 1;
    newStart = newEnd + 1;
  }
  markMoves(finder.changes, a.tokens, b.tokens);
  return { old: a.tokens, new: b.tokens, changes: finder.changes };
}
