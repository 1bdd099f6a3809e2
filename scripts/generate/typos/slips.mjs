// Slips to learn from: made-up ones, and the misprints that 底本では notes record.
// A slip puts `text` between the offsets `from` and `to` of a sound sentence.

import { importTypeScript } from "../../build/import-typescript.mjs";

const { isHiragana, isKanji, isLetter, twinsOf } =
  await importTypeScript("ts/proof/typos/edits.ts");

/** A kanji whose twins weigh less together is spared in proportion. */
const RISKY = 20;

/** The same numbers in [0, 1) on every run. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

function pick(random, items, weightOf) {
  let rest = random() * items.reduce((sum, item) => sum + weightOf(item), 0);
  return items.find((item) => {
    rest -= weightOf(item);
    return rest < 0;
  });
}

/** `shares` says how common each kind is. The result makes a slip in a sentence, if it finds a place. */
export function slipMaker(model, shares, random) {
  const { symbols, units } = model;
  const written = (...list) => String.fromCharCode(...list.map((symbol) => units[symbol]));
  const byUse = (list, power) =>
    pick(random, [...list], (symbol) => Math.exp(power * model.logCount(symbol)));
  const hiragana = [...units.keys()].filter((symbol) => isHiragana(units[symbol]));
  const takenFor = Array.from(units, () => []);
  for (const typed of units.keys())
    for (const twin of isLetter(units[typed]) ? twinsOf(model, typed) : [])
      takenFor[twin.symbol].push({ ...twin, typed });

  const instead = (symbol) => symbol !== undefined && [1, written(symbol)];
  // A character is misread the more often, the more it resembles and the more the notes correct it.
  const weightOf = ({ typed, noted, alike }) =>
    Math.exp(0.15 * (model.logCount(typed) - 12)) * (1.5 * alike ** 2 + 0.7 * Math.expm1(noted));
  const twin = (kind) => (own) => {
    const twins = takenFor[own].filter((each) => each.kind === kind);
    const risk = twins.reduce((sum, each) => sum + weightOf(each), 0);
    const isSpared = kind === "kanjiShape" && random() * RISKY > risk;
    return !isSpared && instead(pick(random, twins, weightOf)?.typed);
  };
  /** By the kind of edit that repairs it: how many characters go, and what comes. */
  const makers = {
    voicing: twin("voicing"),
    size: twin("size"),
    kanaShape: twin("kanaShape"),
    kanjiShape: twin("kanjiShape"),
    kana: (own) =>
      isHiragana(units[own]) &&
      (random() < 0.5 ? twin("kana")(own) : instead(byUse(hiragana, 0.7))),
    sound: (own) => instead(byUse(model.soundsLike(own), 0.7)),
    partner: (own, next) => isKanji(units[own]) && instead(byUse(model.partnersAfter(next), 0.5)),
    word(own, next) {
      const word = pick(random, [...(model.wordsLike(own, next) ?? [])], () => 1);
      return word !== undefined && [2, written(word >>> 16, word & 0xffff)];
    },
    extraKana: () => [0, written(byUse(hiragana, 1))],
    doubled: (own) => isHiragana(units[own]) && [0, written(own)],
    extraKanji: (own, next) => isKanji(units[own]) && isKanji(units[next]) && [0, written(next)],
    missingKana: (own) => isHiragana(units[own]) && [1, ""],
    swapped: (own, next) => isLetter(units[next]) && [2, written(next, own)],
  };

  return ({ text: sound, rubies }) => {
    const [kind] = pick(random, Object.entries(shares), ([, share]) => share);
    for (let tries = 0; tries < 20; tries++) {
      const from = Math.floor(random() * (sound.length - 1));
      if (!isLetter(sound.charCodeAt(from))) continue;
      const made = makers[kind](...[from, from + 1].map((at) => symbols[sound.charCodeAt(at)]));
      if (!made) continue;
      const [to, text] = [from + made[0], made[1]];
      const movesRuby = text.length !== made[0] && rubies.some((r) => r.from < to && from < r.to);
      if (text !== sound.slice(from, to) && !movesRuby) return { from, to, text };
    }
  };
}

/** The sentence and the slip of a note, if its words can be found and differ by little. */
export function misprintOf({ right, printed, ruby }, sentences) {
  const holders = ruby ? [] : sentences.filter(({ text }) => text.includes(right));
  if (holders.length === 0 || (holders.length > 1 && right.length < 2)) return undefined;
  let [head, tail] = [0, 0];
  const most = Math.min(right.length, printed.length);
  while (head < most && right[head] === printed[head]) head++;
  while (head + tail < most && right.at(-1 - tail) === printed.at(-1 - tail)) tail++;
  if (Math.max(right.length, printed.length) - head - tail > 2) return undefined;
  const sentence = holders[holders.length >> 1];
  const at = sentence.text.indexOf(right);
  const text = printed.slice(head, printed.length - tail);
  return [sentence, { from: at + head, to: at + right.length - tail, text }];
}

export function withSlip({ text: sound, rubies }, { from, to, text }) {
  const by = text.length - (to - from);
  return {
    text: sound.slice(0, from) + text + sound.slice(to),
    rubies: rubies.map((ruby) =>
      ruby.from < to ? ruby : { ...ruby, from: ruby.from + by, to: ruby.to + by },
    ),
  };
}
