// The works as one array of symbols.

import { importTypeScript } from "../../build/import-typescript.mjs";

const { EDGE, NEW_FORMS, symbolTable, UNKNOWN } = await importTypeScript(
  "ts/notation/kanji-forms.ts",
  "ts/proof/typos/model.ts",
);

const MOST_SYMBOLS = 8192;
const unitOf = (character) => character.charCodeAt(0);

export function symbolsOf(works) {
  const counts = new Uint32Array(0x10000);
  let length = 1;
  for (const { lines } of works)
    for (const line of lines) {
      length += line.length + 1;
      for (let at = 0; at < line.length; at++) counts[line.charCodeAt(at)]++;
    }

  const reserved = [];
  [reserved[EDGE], reserved[UNKNOWN]] = ["\n", "\uFFFD"];
  const same = [...NEW_FORMS, ["　", "\n"], [" ", "\n"]].map((pair) => pair.map(unitOf));
  for (const [other, unit] of same)
    [counts[unit], counts[other]] = [counts[unit] + counts[other], 0];
  // Half of a surrogate pair is no character.
  counts.fill(0, 0xd800, 0xe000);
  for (const character of reserved) counts[unitOf(character)] = 0;
  const used = [...counts.keys()].filter((unit) => counts[unit] > 0);
  used.sort((a, b) => counts[b] - counts[a] || a - b);
  const alphabet = Uint16Array.from([...reserved.map(unitOf), ...used].slice(0, MOST_SYMBOLS));
  const folds = Uint16Array.from(
    same.flatMap(([other, unit]) =>
      alphabet.includes(unit) ? [other, alphabet.indexOf(unit)] : [],
    ),
  );

  const table = symbolTable({ alphabet, folds });
  const text = new Uint16Array(length).fill(EDGE);
  let to = 1;
  for (const { lines } of works)
    for (const line of lines) {
      for (let at = 0; at < line.length; at++) text[to++] = table[line.charCodeAt(at)];
      to++;
    }
  return { alphabet, folds, table, text };
}
