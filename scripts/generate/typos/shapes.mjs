// Which kanji look like which, from the two tables that were computed from their shapes in a font.

import { readFileSync } from "node:fs";

const rowsOf = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));

/** What the first place in a row of shapes.json counts, and a pair in similar-kanji.json. */
const [FIRST, SIMILAR] = [10, 5];

/** For each typed symbol, those that may be meant, as `likeness << 16 | symbol`. */
export function shapeLists(symbolOf, isKanji) {
  const lists = isKanji.map(() => new Map());
  const add = (typed, meant, likeness) => {
    if (typed !== meant && isKanji[typed] && isKanji[meant])
      lists[typed].set(meant, (lists[typed].get(meant) ?? 0) + likeness);
  };
  for (const row of rowsOf("../../../ts/corpus/similar-kanji.json")) {
    const [own, ...others] = Array.from(row, symbolOf);
    for (const other of others) {
      add(own, other, SIMILAR);
      add(other, own, SIMILAR);
    }
  }
  const rows = rowsOf("./shapes.json").map((row) => Array.from(row, symbolOf));
  for (const [own, ...others] of rows)
    for (const [rank, other] of others.entries()) add(own, other, FIRST - rank);
  for (const [own, ...others] of rows)
    for (const [rank, other] of others.entries())
      if (lists[other].has(own)) add(other, own, FIRST - rank);
  return lists.map((list) => Array.from(list, ([meant, likeness]) => (likeness << 16) | meant));
}
