// Finds the reading that a ruby was probably meant to have. A reading is likely as far as works give
// it to the base, or as it is made of the readings of the base's parts.

import { distance } from "fastest-levenshtein";
import { NEW_FORMS } from "../../notation/kanji-forms.ts";
import { hiraganaOf } from "../rules/scripts.ts";
import { soundOf } from "../rules/sounds.ts";
import { LEAST_COST, slipCost } from "./reading-slips.ts";
import { isKana, type KnownReading, LONGEST_BASE, Readings } from "./readings.ts";

/** A reading that this many works give is no slip. */
const ESTABLISHED = 3;
/** How many works the parts' readings count as, beside those that have the whole base. */
const PRIOR = 2;
/** The share of compounds that voice a part's first kana, cut its last to っ, and put の after it. */
const [VOICED, CUT, LINKED] = [0.1, 0.2, 0.02];
/** The least by which the better reading wins, in nats, after the cost of the slip. */
const MARGIN = 4.5;
/** What it costs more to offer a reading that no work gives, and the least works' worth that it needs. */
const [COMPOSED_COST, LEAST_WORKS] = [1, 0.003];
const LONGEST_READING = 30;
const MOST_REMEMBERED = 50_000;

/** The works' worth of a reading that nothing supports. */
const unseen = ({ length }: string): number => 0.05 * 12 ** -length;

export const foldedBase = (base: string): string =>
  base.replace(/[一-鿿]/g, (kanji) => NEW_FORMS.get(kanji) ?? kanji).replace(/(.)々/g, "$1$1");

/** A reading in katakana is a foreign or a coined word, which its author spells at will. */
export const isJudged = (base: string, reading: string): boolean =>
  base.length <= LONGEST_BASE &&
  reading.length <= LONGEST_READING &&
  /[一-鿿]/.test(base) &&
  isKana(reading);

/** A kanji's reading may hold its word's ending, as in 鎮《しずむ》. */
const isInflected = (a: string, b: string): boolean =>
  a.length > 2 &&
  a.slice(0, -1) === b.slice(0, -1) &&
  a.slice(-1).normalize("NFD")[0] !== b.slice(-1).normalize("NFD")[0];

const totalOf = (known: KnownReading[]): number => known.reduce((sum, [, works]) => sum + works, 0);

/** A part of a base, and how it may sound there, each with its probability. */
interface Part {
  from: number;
  to: number;
  sounds: KnownReading[];
}

function soundsOf(known: KnownReading[], isFirst: boolean, isLast: boolean): KnownReading[] {
  const total = totalOf(known) + PRIOR;
  const sounds = known.map(([reading, works]): KnownReading => [reading, works / total]);
  for (const [reading, share] of isFirst ? [] : [...sounds])
    for (const mark of "\u3099\u309A") {
      const voiced = (reading[0] + mark).normalize();
      if (voiced.length === 1) sounds.push([voiced + reading.slice(1), share * VOICED]);
    }
  for (const [reading, share] of isLast ? [] : [...sounds])
    if (/.[つちくき]$/.test(reading))
      for (const cut of "っつ") sounds.push([reading.slice(0, -1) + cut, share * CUT]);
  for (const [reading, share] of isLast ? [] : known.map((_, at) => sounds[at]))
    sounds.push([`${reading}の`, share * LINKED]);
  return sounds;
}

/** For each length of the base's start and of the reading's, how likely the best way to pair them is. */
function pairings(parts: Part[], length: number, reading: string): number[][] {
  const best: number[][] = [];
  for (let at = 0; at <= length; at++) best.push(new Array(reading.length + 1).fill(0));
  best[0][0] = 1;
  for (const { from, to, sounds } of parts)
    for (let at = 0; at < reading.length; at++) {
      if (best[from][at] === 0) continue;
      const first = reading.charCodeAt(at);
      for (let index = 0; index < sounds.length; index++) {
        const sound = sounds[index][0];
        if (sound.charCodeAt(0) !== first || !reading.startsWith(sound, at)) continue;
        const end = at + sound.length;
        best[to][end] = Math.max(best[to][end], best[from][at] * sounds[index][1]);
      }
    }
  return best;
}

/** The readings that differ in one part, by one slip. */
function* repairs(parts: Part[], length: number, reading: string): Generator<string> {
  const starts = pairings(parts, length, reading);
  const ends = Array.from({ length: length + 1 }, () => new Set<number>());
  ends[length].add(reading.length);
  for (const { from, to, sounds } of parts.toReversed())
    for (const end of ends[to])
      for (const [sound] of sounds)
        if (reading.endsWith(sound, end)) ends[from].add(end - sound.length);
  for (const { from, to, sounds } of parts)
    for (const end of ends[to])
      for (let start = 0; start < end; start++)
        for (const [sound] of starts[from][start] > 0 ? sounds : [])
          if (
            Math.abs(end - start - sound.length) < 2 &&
            distance(reading.slice(start, end), sound) <= 2
          )
            yield reading.slice(0, start) + sound + reading.slice(end);
}

function remembered<Value>(memory: Map<string, Value>, key: string, compute: () => Value): Value {
  const known = memory.get(key);
  if (known !== undefined) return known;
  const value = compute();
  if (memory.size > MOST_REMEMBERED) memory.clear();
  // A copy, since a slice would keep its whole document alive.
  memory.set([...key].join(""), value);
  return value;
}

export class ReadingJudge {
  readonly #table: Pick<Readings, "of">;
  /** Empty where the reading stands. */
  readonly #verdicts = new Map<string, string>();
  readonly #known = new Map<string, Map<string, number>>();
  /** Of first, middle and last parts. */
  readonly #sounds = [0, 1, 2].map(() => new Map<string, KnownReading[]>());

  constructor(table: Pick<Readings, "of">) {
    this.#table = table;
  }

  #knownOf(base: string): Map<string, number> {
    return remembered(this.#known, base, () => new Map(this.#table.of(base)));
  }

  #soundsOf(part: string, isFirst: boolean, isLast: boolean): KnownReading[] {
    return remembered(this.#sounds[isFirst ? 0 : isLast ? 2 : 1], part, () => {
      const kana = hiraganaOf(part);
      if (kana === "ゖ") return [..."かがこ"].map((each): KnownReading => [each, 1 / 3]);
      return isKana(kana) ? [[kana, 1]] : soundsOf([...this.#knownOf(part)], isFirst, isLast);
    });
  }

  /** In the order of their starts. */
  #partsOf(base: string): Part[] {
    const parts: Part[] = [];
    for (let from = 0; from < base.length; from++)
      for (let to = from + 1; to <= base.length - (from === 0 ? 1 : 0); to++) {
        const sounds = this.#soundsOf(base.slice(from, to), from === 0, to === base.length);
        if (sounds.length > 0) parts.push({ from, to, sounds });
      }
    return parts;
  }

  /** How likely the reading is from the parts of the base alone. */
  composed(base: string, reading: string, parts = this.#partsOf(base)): number {
    return pairings(parts, base.length, reading)[base.length][reading.length];
  }

  #judge(base: string, reading: string): string | undefined {
    const known = this.#knownOf(base);
    const works = known.get(reading) ?? 0;
    if (works >= ESTABLISHED) return undefined;
    // Most readings are too likely for any slip to explain them better, which is quick to see.
    const mayWin = (theirs: number, cost: number, own: number): boolean =>
      Math.log(theirs / own) - cost >= MARGIN;
    const hasRival = (own: number): boolean => {
      if (mayWin(PRIOR, LEAST_COST + COMPOSED_COST, own)) return true;
      for (const [other, theirs] of known)
        if (mayWin(theirs + PRIOR, slipCost(reading, other), own)) return true;
      return false;
    };
    if (works > 0 && !hasRival(works)) return undefined;
    const parts = this.#partsOf(base);
    const worksFor = (each: string): number =>
      (known.get(each) ?? 0) + PRIOR * this.composed(base, each, parts);
    let own = worksFor(reading) + unseen(reading);
    if (!hasRival(own)) return undefined;

    const others = [...new Set([...known.keys(), ...repairs(parts, base.length, reading)])].filter(
      (other) => other !== reading && !(base.length === 1 && isInflected(reading, other)),
    );
    const rivals = others.flatMap((other) => {
      const cost = slipCost(reading, other) + (known.has(other) ? 0 : COMPOSED_COST);
      const theirs = cost < Infinity ? worksFor(other) : 0;
      const isRival = theirs >= LEAST_WORKS && mayWin(theirs, cost, own);
      return isRival ? { other, score: Math.log(theirs) - cost } : [];
    });
    if (rivals.length === 0) return undefined;
    // Other spellings of its sound speak for the reading. A small vowel is no such spelling.
    const sound = /[ぁぃぅぇぉ]/.test(reading) ? undefined : soundOf(reading);
    const alike = others.filter((other) => soundOf(other) === sound);
    for (const other of alike) own += worksFor(other);
    const best = rivals
      .sort((a, b) => b.score - a.score)
      .find(({ other }) => !alike.includes(other));
    return best && best.score - Math.log(own) >= MARGIN ? best.other : undefined;
  }

  likelier(base: string, reading: string): string | undefined {
    const judge = (): string =>
      (isJudged(base, reading) && this.#judge(foldedBase(base), reading)) || "";
    return remembered(this.#verdicts, `${base}\t${reading}`, judge) || undefined;
  }
}

const judges = new WeakMap<Uint8Array, ReadingJudge>();

export function judgeOf(bytes: Uint8Array): ReadingJudge {
  const judge = judges.get(bytes) ?? new ReadingJudge(new Readings(bytes));
  judges.set(bytes, judge);
  return judge;
}
