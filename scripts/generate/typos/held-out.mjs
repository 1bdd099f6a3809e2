// Keeps from the tables every text on which they are scored.

import { execFileSync } from "node:child_process";
import { importTypeScript } from "../../build/import-typescript.mjs";

const { NEW_FORMS } = await importTypeScript("ts/notation/kanji-forms.ts");

/** A sentence with fewer kanji, or fewer characters if it has so few, may be anyone's. */
const LEAST_KANJI = 8;
const LEAST_LENGTH = 24;
/** An edition shares at least this part of its sentences. */
const EDITION = 0.2;

/** One work in ten is kept for fitting the ranker. */
export const isSetAside = (id) => id.endsWith("7");

/** The numbers of the works that were revised: changed in place, or added under a higher number. */
export function revisedIn(clone) {
  const files = (...args) =>
    execFileSync("git", ["-C", clone, ...args, "--", "cards"], { maxBuffer: 2 ** 28 })
      .toString()
      .split("\n")
      .flatMap((path) => /\/(\d+)_[^/]*$/.exec(path)?.[1] ?? []);
  const revised = new Set(files("log", "--diff-filter=M", "--name-only", "--format="));
  const seen = new Set();
  for (const id of files("ls-tree", "-r", "--name-only", "HEAD"))
    (seen.has(id) ? revised : seen).add(id);
  return revised;
}

const folded = Uint16Array.from({ length: 0x10000 }, (_, unit) => unit);
for (const [old, current] of NEW_FORMS) folded[old.charCodeAt(0)] = current.charCodeAt(0);

/** A hash of each long sentence. Editions differ in kana and in forms, so kanji alone count if they can. */
function sentencesOf(line) {
  const hashes = [];
  let [kanji, length, ofKanji, ofAll] = [0, 0, 0, 0];
  for (let at = 0; at <= line.length; at++) {
    const unit = at < line.length ? folded[line.charCodeAt(at)] : 0x3002;
    if (unit === 0x3002) {
      if (kanji >= LEAST_KANJI) hashes.push(ofKanji >> 1);
      else if (length >= LEAST_LENGTH) hashes.push(ofAll >> 1);
      kanji = length = ofKanji = ofAll = 0;
    } else if (unit > 0x3040) {
      length++;
      ofAll = Math.imul(ofAll ^ (ofAll >>> 15) ^ unit, 0x2c1b3c6d);
      if (unit < 0x4e00 || unit > 0x9fff) continue;
      kanji++;
      ofKanji = Math.imul(ofKanji ^ (ofKanji >>> 15) ^ unit, 0x2c1b3c6d);
    }
  }
  return hashes;
}

const nameOf = ({ author, title }) =>
  `${author} ${title.replace(/./g, (each) => NEW_FORMS.get(each) ?? each)}`;

/**
 * The works without those in `scored`, those that are set aside, the other editions of either,
 * and the lines that share a long sentence with them.
 */
export function withoutHeldOut(works, scored) {
  const isHeld = ({ id }) => scored.has(id) || isSetAside(id);
  const held = works.filter(isHeld);
  const names = new Set(held.filter(({ title }) => title).map(nameOf));
  const sentences = new Set();
  for (const { lines } of held)
    for (const line of lines) for (const hash of sentencesOf(line)) sentences.add(hash);

  return works.flatMap((work) => {
    if (isHeld(work) || names.has(nameOf(work))) return [];
    let [all, shared] = [0, 0];
    const kept = work.lines.map((line) => {
      const hashes = sentencesOf(line);
      const known = hashes.filter((hash) => sentences.has(hash)).length;
      all += hashes.length;
      shared += known;
      return known === 0;
    });
    if (shared > EDITION * all) return [];
    const [lines, rubies] = [work.lines, work.rubies].map((list) =>
      list.filter((_, at) => kept[at]),
    );
    return [{ ...work, lines, rubies }];
  });
}
