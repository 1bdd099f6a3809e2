// The tables of what may have been meant in place of a character or a word.

import { shapeLists } from "./shapes.mjs";

const PARTNERS = 12;
/** The most kanji, and the most words, that one reading keeps. */
const KANJI_TO_A_READING = 24;
const WORDS_TO_A_READING = 8;
/** The least spread of a pair that is a word, or a partner. */
const COMMON = 12;

const KANJI = /^[一-鿿]+$/;
const LETTER = /^[ぁ-ゖァ-ヺー一-鿿々ゝゞヽヾ]$/;
/** Two Sino-Japanese readings, with small kana made large. */
const COMPOUND =
  /^((?:[きしちにひみりぎじびぴ][やゆよ]|.)[いうんつくきち]?)((?:[きしちにひみりぎじびぴ][やゆよ]|[^ん])[いうんつくきち]?)$/;

function add(table, key, item, amount = 1) {
  if (!table.has(key)) table.set(key, new Map());
  table.get(key).set(item, (table.get(key).get(item) ?? 0) + amount);
}

const ranked = (counts = []) => [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
const commonest = (counts, most) =>
  ranked(counts)
    .slice(0, most)
    .map(([item]) => item);

function packLists(lists) {
  const starts = [lists.length + 1];
  for (const { length } of lists) starts.push(starts.at(-1) + length);
  return Uint32Array.from(starts.concat(lists.flat()));
}

/** `pairs` is the level of bigrams. */
export function candidateTables(works, { alphabet, table }, pairs) {
  const characters = Array.from(alphabet, (unit) => String.fromCharCode(unit));
  const symbolOf = (character) => table[character.charCodeAt(0)];
  const isKanji = characters.map((character) => KANJI.test(character));
  const bySymbol = (list) => packLists(characters.map((_, symbol) => list(symbol)));

  const notes = new Map();
  for (const work of works) {
    const made = new Set();
    for (const { right, printed } of work.notes) {
      if (right.length !== printed.length) continue;
      const changed = right
        .split("")
        .map((each, at) => [symbolOf(printed[at]), symbolOf(each)])
        .filter(([from, to]) => from !== to);
      if (changed.length === 1 && changed[0].every((symbol) => LETTER.test(characters[symbol])))
        made.add((changed[0][0] << 16) | changed[0][1]);
    }
    for (const pair of made) {
      add(notes, pair >>> 16, pair & 0xffff, 2);
      add(notes, pair & 0xffff, pair >>> 16, 1);
    }
  }

  const [before, after, spreads] = [new Map(), new Map(), new Map()];
  for (let gram = 0; gram < pairs.length; gram++) {
    const [first, second, spread] = [pairs.symbol[gram], pairs.suffix[gram], pairs.spread[gram]];
    if (!isKanji[first] || !isKanji[second] || spread < COMMON) continue;
    add(before, second, first, spread);
    add(after, first, second, spread);
    spreads.set((first << 16) | second, spread);
  }

  const { kanji, words } = homophones(works, symbolOf, isKanji, spreads);
  const groups = [...words, ...kanji];
  const sounds = new Map();
  for (const [index, group] of kanji.entries())
    for (const symbol of group) add(sounds, symbol, words.length + index);
  const members = words
    .flatMap((group, index) => group.map((word) => [word, index]))
    .sort(([a], [b]) => a - b);
  const cut = (group, index) =>
    group.slice(0, index < words.length ? WORDS_TO_A_READING : KANJI_TO_A_READING);

  return {
    shapes: packLists(shapeLists(symbolOf, isKanji)),
    notes: bySymbol((symbol) =>
      ranked(notes.get(symbol)).map(([other, weight]) => (weight << 16) | other),
    ),
    sounds: bySymbol((symbol) => commonest(sounds.get(symbol))),
    before: bySymbol((symbol) => commonest(before.get(symbol), PARTNERS)),
    after: bySymbol((symbol) => commonest(after.get(symbol), PARTNERS)),
    words: Uint32Array.from(members, ([word]) => word),
    wordGroups: Uint16Array.from(members, ([, group]) => group),
    groups: packLists(groups.map(cut)),
  };
}

/** Groups of kanji, and of two-kanji words, that the works' ruby reads alike; the commonest first. */
function homophones(works, symbolOf, isKanji, spreads) {
  const [ofKanji, ofWord, inCompounds] = [new Map(), new Map(), new Map()];
  for (const { rubies } of works) {
    const seen = new Set();
    for (const row of rubies)
      for (const [ruby, base, kana] of row.matchAll(/([^\t]*)\t([^\t]*)\t?/g)) {
        if (base.length > 2 || seen.has(ruby.trimEnd())) continue;
        seen.add(ruby.trimEnd());
        const symbols = base.split("").map(symbolOf);
        if (!base || !symbols.every((symbol) => isKanji[symbol]) || !/^[ぁ-ん]+$/.test(kana))
          continue;
        const reading = kana.replace(/[っゃゅょ]/g, (small) =>
          String.fromCharCode(small.charCodeAt(0) + 1),
        );
        if (base.length === 1) add(ofKanji, symbols[0], reading);
        else add(ofWord, (symbols[0] << 16) | symbols[1], reading);
      }
  }
  for (const [word, readings] of ofWord)
    for (const reading of readings.keys()) {
      const [, first, second] = COMPOUND.exec(reading) ?? [];
      if (!first) continue;
      add(inCompounds, word >>> 16, first);
      add(inCompounds, word & 0xffff, second);
    }

  const kanji = new Map();
  for (const source of [ofKanji, inCompounds])
    for (const [symbol, readings] of source)
      for (const [reading, count] of ranked(readings).slice(0, 3))
        if (count >= 2 && 5 * count >= Math.max(...readings.values())) {
          // Symbols are numbered from the commonest.
          add(kanji, reading, symbol, 0);
        }

  // Common words seldom have ruby, so theirs is put together from their kanji's.
  const words = new Map();
  const usual = new Map(
    [...inCompounds].map(([symbol, readings]) => [symbol, commonest(readings, 1)[0]]),
  );
  for (const [word, spread] of spreads) {
    const halves = [word >>> 16, word & 0xffff].map((symbol) => usual.get(symbol));
    const [[given, count] = []] = ranked(ofWord.get(word));
    const composed = spread >= 5 * COMMON && halves.every(Boolean) && halves.join("");
    const reading = count >= 2 && (!composed || 200 * count >= spread) ? given : composed;
    if (reading) add(words, reading, word, spread);
  }

  const groupsOf = (table) =>
    [...table.values()].filter(({ size }) => size > 1).map((group) => commonest(group));
  return { kanji: groupsOf(kanji), words: groupsOf(words) };
}
