// Whatever a book holds, each character is set once and in order, inside its page, and none overlaps.

import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../../ts/book/assemble.ts";
import { setPages } from "../../ts/typeset/pages/set-pages.ts";
import { holds, notation } from "../helpers.js";
import { fakeFonts } from "./fake-fonts.js";

/** Each stands for a character of its own, so that every one can be followed to its place. */
const [LETTER, READING] = ["〓", "＠"];
const FIRST = { [LETTER]: 0x3400, [READING]: 0xac00 };
const isTraced = (char, kind) =>
  char.length === 1 && char.charCodeAt(0) - FIRST[kind] < 6000 && char.charCodeAt(0) >= FIRST[kind];

function numbered(template) {
  const next = { ...FIRST };
  return template.replace(/[〓＠]/g, (kind) => String.fromCharCode(next[kind]++));
}

const joined = (piece, maxLength, separator = "") =>
  fc.array(piece, { minLength: 1, maxLength, size: "max" }).map((all) => all.join(separator));
const often = (weight, arbitrary) => ({ weight, arbitrary });
const several = (kind, most) =>
  fc
    .oneof(often(9, fc.integer({ min: 1, max: 5 })), often(1, fc.integer({ min: 1, max: most })))
    .map((n) => kind.repeat(n));
const letters = several(LETTER, 70);
const reading = several(READING, 120);

// biome-ignore format: pieces of prose
const prose = fc.constantFrom(
  "の", "って", "ー", "、", "。", "「", "」", "。」", "（", "）", "・", "！　", "!?", "――", "……", "／＼", "　", " ",
  "A", "SNS", "12", "2026", "word", "two words", "“", "”", "あ゛", "𠮷", "https://example.com/a/rather/long/path?with=query",
);
const plain = joined(fc.oneof(letters, prose), 4);

// biome-ignore format: a list
const RANGES = [
  "傍点", "左に傍点", "白丸傍点", "傍線", "左に波線", "二重傍線", "太字", "斜体", "罫囲み", "割り注", "横組み", "縦中横",
  "行右小書き", "下付き小文字", "取り消し線", "正立", "同行小見出し",
].map((name) => [name, name]).concat([
  ["２段階大きな文字", "大きな文字"], ["１段階小さな文字", "小さな文字"],
]);

const { phrase } = fc.letrec((tie) => ({
  phrase: joined(
    fc.oneof(
      { maxDepth: 2, depthIdentifier: "phrase" },
      often(4, plain),
      often(
        3,
        fc.tuple(letters, reading).map(([base, kana]) => `｜${base}《${kana}》`),
      ),
      often(
        1,
        fc.tuple(plain, reading).map(([base, kana]) => `｜${LETTER}${base}《${kana}》`),
      ),
      often(
        1,
        fc.constantFrom(
          "〓［＃レ］",
          "〓［＃（ノ）］［＃二］",
          "〓［＃（シテ）］",
          "［＃改行］",
          "1/2［＃「1/2」は分数］",
        ),
      ),
      often(
        3,
        fc
          .tuple(fc.constantFrom(...RANGES), tie("phrase"))
          .map(([[open, close], inner]) => `［＃${open}］${inner}［＃${close}終わり］`),
      ),
      often(
        1,
        fc
          .tuple(letters, reading)
          .map(([base, kana]) => `［＃左にルビ付き］${base}［＃左に「${kana}」のルビ付き終わり］`),
      ),
      often(
        1,
        fc
          .tuple(letters, reading)
          .map(([base, note]) => `［＃注記付き］${base}［＃「${note}」の注記付き終わり］`),
      ),
    ),
    4,
  ),
}));

const line = fc.oneof(
  often(8, phrase),
  often(
    2,
    fc
      .tuple(
        fc.constantFrom(
          "［＃３字下げ］",
          "［＃９９字下げ］",
          "［＃地付き］",
          "［＃地から２字上げ］",
        ),
        phrase,
      )
      .map((all) => all.join("")),
  ),
  often(
    1,
    fc.tuple(phrase, phrase).map(([text, tail]) => `${text}［＃地付き］${tail}`),
  ),
  often(
    1,
    fc
      .tuple(fc.constantFrom("大", "中", "小", "窓中"), phrase)
      .map(([kind, text]) => `［＃${kind}見出し］${text}［＃${kind}見出し終わり］`),
  ),
  often(1, fc.constantFrom("", "［＃改ページ］", "［＃改丁］", "［＃改段］")),
);

// biome-ignore format: a list
const CONTAINERS = [
  ["２字下げ", "字下げ"], ["１字下げ、折り返して３字下げ", "字下げ"], ["５字詰め", "字詰め"], ["罫囲み", "罫囲み"],
  ["２段組み", "段組み"], ["横組み", "横組み"], ["３段階大きな文字", "大きな文字"], ["地付き", "地付き"],
];
const block = fc.oneof(
  often(3, line),
  often(
    1,
    fc
      .tuple(fc.constantFrom(...CONTAINERS), joined(line, 3, "\n"))
      .map(
        ([[open, close], lines]) => `［＃ここから${open}］\n${lines}\n［＃ここで${close}終わり］`,
      ),
  ),
);

const choices = fc.record({
  vertical: fc.boolean(),
  pages: fc.constantFrom(
    {},
    { hang: false },
    { grid: [10, 4] },
    { grid: [24, 20] },
    { paper: "a5", columns: 2 },
    { print: true },
  ),
});

/** The part of its cell that a mark has ink in. */
const INK = [
  [/[、。，．」』）〕］》】〟”]/, 0, 0.5],
  [/[「『（〔［《【〝“]/, 0.5, 1],
  [/[・：；]/, 0.25, 0.75],
];

function boxOf({ along, across, glyph, size, setting, scale = 1, role }, { x, y, vertical }) {
  const advance = glyph.advance * size * scale;
  const [, from, to] = INK.find(([marks]) => marks.test(glyph.text)) ?? [null, 0, 1];
  const half = size / 2;
  const [start, end, near, far] =
    setting === "upright"
      ? [along - half, along + half, across - advance * to, across - advance * from]
      : [along + advance * from, along + advance * to, across - half, across + half];
  const [left, right, top, bottom] = vertical
    ? [x - far, x - near, y + start, y + end]
    : [x + start, x + end, y + near, y + far];
  return { text: glyph.text, role, left, right, top, bottom };
}

const boxesOf = ({ frames }) =>
  frames.flatMap((frame) =>
    frame.pieces.filter(({ type }) => type === "glyph").map((glyph) => boxOf(glyph, frame)),
  );

const TOUCH = 0.05;

function overlapsIn(boxes) {
  const inked = boxes.filter(({ text }) => /[^\s゛゜]/.test(text));
  const sorted = inked.toSorted((a, b) => a.left - b.left);
  return sorted.flatMap((one, index) => {
    const found = [];
    for (let at = index + 1; sorted[at]?.left < one.right - TOUCH; at++) {
      const other = sorted[at];
      const high = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      if (high > TOUCH) found.push([one, other]);
    }
    return found;
  });
}

async function placed(input, { vertical, pages: options }) {
  const book = await assemble([{ input, header: false }], {
    title: "題",
    vertical,
    notes: "inline",
  });
  const { width, height, pages } = setPages(book, fakeFonts(), options);
  const all = pages.map(boxesOf);
  const isOutside = ({ left, right, top, bottom }) =>
    !(left >= 0 && right <= width && top >= 0 && bottom <= height);
  expect(all.flat().filter(isOutside).slice(0, 3)).toEqual([]);
  expect(all.flatMap(overlapsIn).slice(0, 1)).toEqual([]);
  return { book, pages };
}

/** The body starts behind the contents, which repeat its headings, as running heads do. */
function bodyOf(pages) {
  const glyphs = pages.flatMap(({ frames }) => frames.flatMap(({ pieces }) => pieces));
  const texts = glyphs
    .filter(({ type, role }) => type === "glyph" && role !== "mark")
    .map(({ glyph }) => glyph.text);
  return texts.slice(texts.indexOf("始"));
}

test("each character of a book is set once, in order, on its page and clear of the others", async () => {
  await holds(
    fc.asyncProperty(joined(block, 5, "\n"), choices, async (template, chosen) => {
      const input = numbered(`始\n${template}`);
      const body = bodyOf((await placed(input, chosen)).pages);
      const traced = (chars, kind) => chars.filter((char) => isTraced(char, kind));
      expect(traced(body, LETTER).join("")).toBe(traced([...input], LETTER).join(""));
      // Readings of two kinds in one line come kind by kind.
      expect(traced(body, READING).sort().join("")).toBe(traced([...input], READING).join(""));
    }),
    100,
  );
}, 120_000);

test("a heading that opens a page of the colophon is set", async () => {
  const input = "始\n\n底本：\n［＃ここから中見出し］\n｜［＃改ページ］｜";
  const { pages } = await placed(input, { vertical: false, pages: { grid: [10, 4] } });
  expect(bodyOf(pages).join("")).toContain("底本");
});

test("stray notation is set on its page and clear of the rest", async () => {
  await holds(
    fc.asyncProperty(notation(), choices, async (input, chosen) => {
      await placed(`始\n${input}`, chosen);
    }),
    100,
  );
}, 120_000);
