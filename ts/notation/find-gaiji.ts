// Finds the annotation for a gaiji by its character, its parts, its address or its code point.

import { addressOf, codePoints, gaijiAnnotation, gaijiAt } from "./gaiji.ts";
import { allDescriptions } from "./gaiji-descriptions.ts";

export interface GaijiEntry {
  character: string;
  code_points: string;
  address: string;
  annotation: string;
}

/** The library names these parts, where a writer may type their shapes. */
// biome-ignore format: a table
const PARTS: Record<string, string> = {
  氵: "さんずい", 水: "さんずい", 扌: "てへん", 手: "てへん", 亻: "にんべん", 人: "にんべん", 忄: "りっしんべん", 心: "りっしんべん",
  犭: "けものへん", 犬: "けものへん", 艹: "くさかんむり", 草: "くさかんむり", 竹: "竹かんむり", 礻: "しめすへん", 示: "しめすへん",
  衤: "ころもへん", 衣: "ころもへん", 辶: "しんにょう", 阝: "こざとへん", 冫: "にすい", 宀: "うかんむり", 疒: "やまいだれ",
  彳: "ぎょうにんべん", 刂: "りっとう", 灬: "れんが", 月: "にくづき", 罒: "よんがしら",
};

function entryOf(character: string): GaijiEntry[] {
  const annotation = gaijiAnnotation(character);
  return annotation
    ? [{ character, code_points: codePoints(character), address: addressOf(character), annotation }]
    : [];
}

/** The character that a word is, or gives the address or code point of. */
export function characterNamed(word: string): string | undefined {
  const plain = word.normalize("NFKC").replace(/^(?:0x|(?=[\dA-F]{4,5}$))/i, "U+");
  return gaijiAt(plain) ?? (/^.\p{M}?$/u.test(word) ? word : undefined);
}

/** Each of the words, which ＋ or a space parts, must be in a description. The shortest come first. */
export function findGaiji(query: string): GaijiEntry[] {
  const exact = characterNamed(query.trim());
  const words = query.split(/[\s＋+／/＜、「」]+/).filter(Boolean);
  const holdsAll = (parts: string[], description: string): boolean =>
    parts.every(
      (word) =>
        description.includes(word) ||
        (Object.hasOwn(PARTS, word) && description.includes(PARTS[word])),
    );
  const search = (parts: string[]): string[] =>
    [...allDescriptions()]
      .filter(
        ([character, own]) =>
          character !== exact && own.some((description) => holdsAll(parts, description)),
      )
      .sort(([, [a]], [, [b]]) => a.length - b.length)
      .map(([character]) => character);
  let found = words.length > 0 ? search(words) : [];
  // Kanji typed in a row are parts too.
  if (found.length === 0 && !exact && /^\p{sc=Han}{2,4}$/u.test(query)) found = search([...query]);
  return [...(exact ? [exact] : []), ...found].flatMap(entryOf);
}
