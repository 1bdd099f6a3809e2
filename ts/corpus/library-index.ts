// Builds and opens library.bin, from which `check --library` knows what is likely.

import { transcode } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../files/errors.ts";
import { CORPUS_MANIFEST } from "../files/folders.ts";
import { writeAtomically } from "../files/outputs.ts";
import { isKanji, Library, packLibrary, type Statistics } from "../proof/rules/library/library.ts";
import { filled, words } from "../report/words.ts";
import CONFUSIONS from "./confusions.json" with { type: "json" };
import { readManifest } from "./folder.ts";
import SIMILAR from "./similar-kanji.json" with { type: "json" };

// biome-ignore format: a table
const SAYS = {
  none: words("{corpus} is not a corpus. Build one with: aozora-ts corpus FOLDER -o {corpus}", "{corpus} はコーパスではありません。aozora-ts corpus FOLDER -o {corpus} で作成できます。"),
  incomplete: words("The corpus {corpus} is not complete; run corpus again to resume it.", "コーパス {corpus} は未完成です。corpus コマンドをもう一度実行してください。"),
  readings: words("The corpus {corpus} has readings in place of kanji; build one without --ruby reading.", "コーパス {corpus} は漢字が読みに置き換えられています。--ruby reading を付けずに作成してください。"),
};

const INDEX = "library.bin";

/** The library has two million pairs, which a Map would count ten times as slowly. */
class PairCounter {
  /** Each slot is a key, and its count of works above the number of the last of them. */
  #slots = new Int32Array(2 << 16);
  #size = 0;

  #slotOf(key: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = (Math.imul(key, -0x61c8864f) >>> 7) & mask;
    while (slots[at] !== key && slots[at] !== 0) at = (at + 2) & mask;
    return at;
  }

  /** `units` are a work's text. */
  addWork(units: Uint16Array, work: number): void {
    for (let at = 1; at < units.length; at++)
      if (isKanji(units[at - 1]) || isKanji(units[at]))
        this.#add((units[at - 1] << 16) | units[at], work);
  }

  #add(key: number, work: number): void {
    const at = this.#slotOf(key);
    const slots = this.#slots;
    const value = slots[at + 1];
    if (value !== 0 && (value & 0xffff) === work) return;
    slots[at + 1] = (Math.min((value >> 16) + 1, 0x7fff) << 16) | work;
    if (value !== 0) return;
    slots[at] = key;
    if (++this.#size * 3 < slots.length) return;
    this.#slots = new Int32Array(2 * slots.length);
    for (let old = 0; old < slots.length; old += 2)
      if (slots[old] !== 0) this.#slots.set(slots.subarray(old, old + 2), this.#slotOf(slots[old]));
  }

  result(): Pick<Statistics, "pairs" | "counts"> {
    const pairs = new Uint32Array(this.#size);
    for (let [at, next] = [0, 0]; at < this.#slots.length; at += 2)
      if (this.#slots[at] !== 0) pairs[next++] = this.#slots[at];
    pairs.sort();
    return {
      pairs,
      counts: new Uint16Array(pairs.length).map(
        (_, at) => this.#slots[this.#slotOf(pairs[at] | 0) + 1] >>> 16,
      ),
    };
  }
}

function countPairs(folder: string): Pick<Statistics, "pairs" | "counts"> {
  const counter = new PairCounter();
  for (const [index, name] of (existsSync(folder) ? readdirSync(folder) : [])
    .filter((each) => each.endsWith(".txt"))
    .entries()) {
    const { buffer, byteOffset, length } = transcode(
      readFileSync(join(folder, name)),
      "utf8",
      "utf16le",
    );
    counter.addWork(new Uint16Array(buffer, byteOffset, length / 2), index & 0xffff);
  }
  return counter.result();
}

/** The table has a row for each work that gives a reading. One with quotes is no plain word. */
function countReadings(table: string): string[] {
  const counts = new Map<string, number>();
  for (const [pair] of readFileSync(table, "utf8").matchAll(/^[^,"\s]+,[ぁ-ヿ]+(?=,)/gm))
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
  const rows = new Map<string, string>();
  for (const [pair, count] of [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))) {
    const [base, reading] = pair.split(",");
    rows.set(base, `${rows.get(base) ?? base}\t${reading}\t${count}`);
  }
  return [...rows.values()].sort();
}

/** An older release may have brought the corpus up to date without the index. */
const stampOf = (corpus: string): number =>
  ["works.csv", "rubies.csv"].reduce(
    (stamp, name) => (stamp * 31 + statSync(join(corpus, name)).size) >>> 0,
    0,
  );

const build = (corpus: string): Uint8Array =>
  packLibrary({
    stamp: stampOf(corpus),
    ...countPairs(join(corpus, "texts")),
    confusions: [...CONFUSIONS, ...SIMILAR],
    readings: countReadings(join(corpus, "rubies.csv")),
  });

function stored(corpus: string): Library | undefined {
  try {
    const library = new Library(readFileSync(join(corpus, INDEX)));
    return library.stamp === stampOf(corpus) ? library : undefined;
  } catch {
    return undefined;
  }
}

/** With `changed`, some work is not as it was when the index was built. */
export function updateIndex(corpus: string, changed: boolean): void {
  if (changed || !stored(corpus)) writeAtomically(join(corpus, INDEX), build(corpus));
}

const opened = new Map<string, Library>();

/** A corpus of an older release has no index, and gets one now. */
export function openLibrary(corpus: string): Library {
  let library = opened.get(corpus);
  if (library) return library;
  const manifest = join(corpus, CORPUS_MANIFEST);
  if (!existsSync(manifest)) throw new UsageError(filled(SAYS.none, { corpus }));
  const { complete, ruby } = readManifest(corpus);
  if (!complete) throw new UsageError(filled(SAYS.incomplete, { corpus }));
  if (ruby === "reading") throw new UsageError(filled(SAYS.readings, { corpus }));
  library = stored(corpus);
  if (!library) {
    const bytes = build(corpus);
    library = new Library(bytes);
    try {
      writeAtomically(join(corpus, INDEX), bytes);
    } catch {
      // A corpus that may only be read still serves, more slowly.
    }
  }
  opened.set(corpus, library);
  return library;
}
