// The kinds of edit that may repair a slip, and what each character may have been meant as.

import { type CharacterModel, NONE } from "./model.ts";

// biome-ignore format: exchanges of kana, exchanges of kanji, and the rest
export const KINDS = [
  "voicing", "size", "kanaShape", "kana",
  "kanjiShape", "sound", "word", "partner",
  "extraKana", "doubled", "extraKanji", "missingKana", "swapped",
] as const;

export type Kind = (typeof KINDS)[number];

/** For each kind that is tried, the least doubt of a place and the least gain of an edit, in nats. */
export type Limits = Partial<Record<Kind, { doubt: number; gain: number }>>;

export const isHiragana = (unit: number): boolean => unit >= 0x3041 && unit <= 0x3093;
export const isKatakana = (unit: number): boolean =>
  (unit >= 0x30a1 && unit <= 0x30f6) || unit === 0x30fc;
export const isKanji = (unit: number): boolean => unit >= 0x4e00 && unit <= 0x9fff;
export const isLetter = (unit: number): boolean =>
  isHiragana(unit) || isKanji(unit) || isKatakana(unit);

const KANA_SHAPES = (
  "はほ はけ ほま たな たに だな さき さち さま ちら ちろ らろ らう ろる るゐ るそ われ わね れね めぬ めの " +
  "のあ あめ あお おむ まも まよ もち いり いひ こに こと こて くへ くし しじ つう つら てで でど すむ せを " +
  "をさ えん かが かや やゃ ゆの ぎざ ばぼ ぱぽ ゑる とど " +
  "シツ シン ソン ソリ ツソ クタ クケ クワ ワウ ウラ フワ フラ フヲ アマ マム コユ コロ ユエ スヌ ヌメ " +
  "チテ テラ ナメ ノソ ルレ ミシ セヒ キモ イト オホ " +
  "タ夕 カ力 ロ口 ニ二 エ工 ト卜 ハ八 ー一 チ千 オ才 ミ三 へヘ べベ ぺペ りリ かカ やヤ きキ"
).split(" ");

/** Any number may stand anywhere. */
const NUMERALS = "一二三四五六七八九十百千万";
const SMALL = "ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ";

function voicings(kana: string): string[] {
  const [plain] = kana.normalize("NFD");
  return ["", "\u3099", "\u309A"].map((mark) => (plain + mark).normalize());
}

/** A small kana comes just before its large one. */
function sizes(kana: string): string[] {
  const [before, after] = [-1, 1].map((by) => String.fromCharCode(kana.charCodeAt(0) + by));
  return SMALL.includes(kana) ? [after] : SMALL.includes(before) ? [before] : [];
}

/** A character that another is known to be taken for. */
export interface Twin {
  symbol: number;
  kind: Kind;
  /** ln of the works whose 底本では notes make this correction, the reverse counting half. */
  noted: number;
  /** How alike the two look: 0 if only the notes pair them, and about 1 if very. */
  alike: number;
  /** In nats: how much less doubt and gain it needs than a twin that is fairly alike. */
  credit: number;
}

export const areNumerals = (a: number, b: number): boolean =>
  NUMERALS.includes(String.fromCharCode(a)) && NUMERALS.includes(String.fromCharCode(b));

/** Those with most credit first. */
export function twinsOf(model: CharacterModel, symbol: number): Twin[] {
  const unit = model.units[symbol];
  const typed = String.fromCharCode(unit);
  const twins = new Map<number, Twin>();
  const add = (other: number, kind: Kind, alike: number): Twin | undefined => {
    const meant = model.units[other];
    if (other === symbol || other === NONE || !isLetter(meant) || areNumerals(unit, meant)) return;
    if (!twins.has(other)) twins.set(other, { symbol: other, kind, noted: 0, alike, credit: 0 });
    return twins.get(other);
  };
  const addAll = (characters: Iterable<string>, kind: Kind): void => {
    for (const each of characters)
      if (each.length === 1) add(model.symbols[each.charCodeAt(0)], kind, 1);
  };
  if (!isKanji(unit)) {
    addAll(voicings(typed), "voicing");
    addAll(sizes(typed), "size");
  }
  addAll(KANA_SHAPES.filter((pair) => pair.includes(typed)).join(""), "kanaShape");
  for (const item of model.shapesLike(symbol)) add(item & 0xffff, "kanjiShape", (item >>> 16) / 20);
  for (const item of model.corrections(symbol)) {
    const [other, works] = [item & 0xffff, (item >>> 16) / 2];
    const [was, now] = [isKanji(unit), isKanji(model.units[other])];
    // Between kana and kanji, a note is about spelling.
    const twin = was === now ? add(other, was ? "kanjiShape" : "kana", 0) : twins.get(other);
    if (twin) twin.noted = Math.log1p(works);
  }
  for (const twin of twins.values())
    twin.credit = 1.5 * twin.noted + (twin.kind === "kanjiShape" ? 4 * (twin.alike - 0.5) : 0);
  return [...twins.values()].sort((a, b) => b.credit - a.credit);
}
