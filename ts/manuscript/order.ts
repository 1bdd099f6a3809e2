// The order in which a person would put chapters, going by their names.

import { readNumber } from "../notation/numerals.ts";
import { withoutExtension } from "./folder.ts";

let collator: Intl.Collator | undefined;

/** The words by which volumes go. */
const VOLUMES: Record<string, string> = { 上: "1", 前: "1", 中: "2", 下: "3", 後: "3" };

const [FORMAL, PLAIN] = ["零壱壹弐貳参參肆伍陸漆捌玖拾", "〇一一二二三三四五六七八九十"];
const COUNTER = "[章話部編篇巻幕回夜節]";
/** These kanji are also parts of words, as in 参考 and 大陸. */
const FORMAL_NUMBER = new RegExp(
  `(?<=^|\\P{sc=Han}|[第其巻])[${FORMAL}${PLAIN}]+(?=${COUNTER}|[のノ之]|\\P{L}|$)`,
  "gu",
);

const OPENING = [
  "表紙|扉|cover|title|titlepage",
  "目次|contents",
  "まえがき|前書き?|はじめに|はしがき|序文|序言|foreword|preface|introduction|intro|maegaki|hajimeni",
  "序章.*|序幕|序",
  "プロローグ|prologue|prolog",
];
const CLOSING = [
  "終章.*|最終章.*|終幕",
  "最終[話回].*|finale",
  "エピローグ|epilogue|epilog",
  "番外編.*|外伝|後日[談譚]|おまけ",
  "あとがき.*|後書き?|おわりに|終わりに|後記|跋|afterword|postscript|atogaki|owarini",
  "解説|付録|謝辞|参考文献|初出一覧|初出|appendix|acknowledge?ments",
  "奥付け?|colophon|okuzuke|okutsuke|okuduke",
];
const PLACES = [...OPENING, "", ...CLOSING].map((names) =>
  names ? new RegExp(`^(?:${names})(?:\\P{L}|$)`, "iu") : undefined,
);

/** Below zero for a word that opens a book, and above for one that closes it. */
function placeOf(word: string): number {
  const index = PLACES.findIndex((names) => names?.test(word));
  return index < 0 ? 0 : index - OPENING.length;
}

function numberOf(kanji: string): number {
  for (const [unit, worth] of [
    ["千", 1000],
    ["百", 100],
  ] as const) {
    const [, times, rest] = new RegExp(`^(.*?)${unit}(.*)$`).exec(kanji) ?? [];
    if (rest !== undefined) return worth * readNumber(times || "1") + numberOf(rest || "0");
  }
  return readNumber(kanji);
}

const withDigits = (word: string): string =>
  word
    .replace(FORMAL_NUMBER, (all) => all.replace(/./g, (one) => PLAIN[FORMAL.indexOf(one)] ?? one))
    .replace(/[〇一二三四五六七八九十百千]+/g, (kanji) =>
      Number.isNaN(numberOf(kanji)) ? kanji : String(numberOf(kanji)),
    )
    .replace(/[上前中下後](?=[巻編篇]|\P{L}|$)/gu, (volume) => VOLUMES[volume]);

const wordsOf = (name: string): string[] =>
  name
    .replace(/[Ⅰ-Ⅻ]/g, (roman) => String(roman.charCodeAt(0) - 0x215f))
    .normalize("NFKC")
    .replace(/title[ _-]page/i, "titlepage")
    .split(/[\s_.\-【】「」『』()[\]]+/)
    .filter(Boolean);

/** Whether a name, without its extension, is that of an opening or closing chapter. */
export const hasPlace = (name: string): boolean => placeOf(wordsOf(name)[0] ?? "") !== 0;

const NUMBERED = new RegExp(
  `^(?:第|其[のノ]?|その|chapter|chap|ch|episode|ep|part|scene|vol)?\\d+(?:${COUNTER}|\\P{L}|$)|第\\d+${COUNTER}|^\\d\\d`,
  "iu",
);

/** Whether a name, without its extension, counts chapters: 012, 第三話, chapter-4. */
export const isNumbered = (name: string): boolean =>
  NUMBERED.test(
    wordsOf(name)
      .map(withDigits)
      .join(" ")
      .replace(/^([a-z]+) /i, "$1"),
  );

type Key = [place: number, word: string][];

/** Lower than any word's, so that a folder's files stay together. */
const END_OF_NAME: Key = [[-PLACES.length, ""]];

const keyOf = (path: string): Key =>
  withoutExtension(path)
    .split(/[\\/]/)
    .flatMap(
      (name): Key => [
        ...wordsOf(name).map((word): Key[number] => [placeOf(word), withDigits(word)]),
        ...END_OF_NAME,
      ],
    );

function compare(a: Key, b: Key): number {
  collator ??= new Intl.Collator("ja", { numeric: true });
  for (let at = 0; at < Math.min(a.length, b.length); at++) {
    const order = a[at][0] - b[at][0] || collator.compare(a[at][1], b[at][1]);
    if (order) return order;
  }
  return a.length - b.length;
}

/** 2 before 10, 第二話 before 第十話, プロローグ first and あとがき last. */
export const inNaturalOrder = (paths: string[]): string[] =>
  paths
    .map((path) => ({ path, key: keyOf(path) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ path }) => path);
