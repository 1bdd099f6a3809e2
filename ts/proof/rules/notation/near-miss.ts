import { distance } from "fastest-levenshtein";
import { SHAPES } from "../../../notation/vocabulary.js";
import { bodyOf } from "../../../reader/annotation.ts";
import { words } from "../../../report/words.ts";
import { DID_YOU_MEAN, type Rule, replacing } from "../rule.ts";
import { hiraganaOf } from "../scripts.ts";

const [QUOTE, AMOUNT] = ["\uE000", "\uE001"];

let known: { shape: string; slots: string; letters: string }[] | undefined;

/** Shorter patterns, such as those of kaeriten, are one letter off too much. */
const knownShapes = (): string[] =>
  SHAPES.map(({ pattern }) => pattern)
    .filter((each) => each.length > 2 && !/[A…～]/.test(each))
    .map((each) => each.replace(/[XY]/g, QUOTE).replace(/[NHL]/g, AMOUNT));

/** Letters that look or sound alike count as one. */
const folded = (text: string): string =>
  hiraganaOf(text.normalize("NFKD"))
    .replace(/[\u3099\u309A\s]/g, "")
    .replace(/[-―一]/g, "ー");

const slotsOf = (shape: string): string => shape.replace(/[^\uE000\uE001]/g, "");

/** For the kanji of the shortest names: those that sound or look like them. */
// biome-ignore format: a table
const ALIKE: Record<string, string> = {
  傍: "防棒房某坊謗旁彷膀榜", 点: "天店転典展點占", 線: "先千選泉綿腺戦", 太: "大犬", 字: "時次事地寺宇学",
  注: "中柱主註", 割: "活", 斜: "車社料", 体: "対休體", 波: "破", 分: "文", 数: "數", 改: "会回開",
};

/** In a name of two kanji, another kanji makes another word: 欠字 is no slip for 太字. */
function isOtherWord(known: string, typed: string): boolean {
  const at = [...known].findIndex((each, index) => each !== typed[index]);
  const isKanji = (text: string, index: number): boolean => /[一-鿿]/.test(text[index] ?? "");
  if (known.length !== typed.length || !isKanji(known, at) || !isKanji(typed, at)) return false;
  const name = known.replace(/^ここ(から|で)|^\uE000.|終わり$/g, "");
  return name.length <= 2 && !ALIKE[known[at]]?.includes(typed[at]);
}

function nearest(body: string): string | undefined {
  const slots: string[] = [];
  const shape = body.replace(
    /「[^「」]*」|[0-9０-９]+|[一二三四五六七八九十]+(?=字[下上詰])/g,
    (slot) => (slots.push(slot) && slot[0] === "「" ? QUOTE : AMOUNT),
  );
  if (shape.length > 30) return undefined;
  known ??= knownShapes().map((each) => ({
    shape: each,
    slots: slotsOf(each),
    letters: folded(each),
  }));
  const [own, ownSlots] = [folded(shape), slotsOf(shape)];
  const near = known
    .filter(
      (each) =>
        Math.abs(each.shape.length - shape.length) <= 2 &&
        each.slots === ownSlots &&
        distance(each.letters, own) <= 1 &&
        !isOtherWord(each.shape, shape),
    )
    .map((each) => each.shape);
  if (near.length === 0 || near.includes(shape)) return undefined;
  const best = near.reduce((a, b) => (distance(b, shape) < distance(a, shape) ? b : a));
  return `［＃${best.replace(/[\uE000\uE001]/g, () => slots.shift() ?? "")}］`;
}

export const nearMiss: Rule = {
  code: "near-miss",
  set: "notation",
  ...words("{subject} is not a known annotation", "{subject} という注記はありません"),
  hint: DID_YOU_MEAN,
  why: words(
    "An annotation that is one letter off is shown as a note, and does not do what it should.",
    "一字違いの注記はただの注として表示され、働きません。",
  ),
  wrong: "空［＃「空」に防点］",
  right: "空［＃「空」に傍点］",
  source: (line) =>
    line.ofType("note").flatMap((node) => {
      const better = nearest(bodyOf(line, node));
      return better ? [replacing(line.range(node), line.text(node), better)] : [];
    }),
};
