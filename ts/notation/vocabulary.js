// @ts-check
// The one table of annotations. It is JavaScript because grammar.js imports it.
//
// A pattern is what stands between ［＃ and ］. In it, X is a quoted target, Y a quoted reading,
// N an amount, H the amount of a hanging indent, L a number that changes nothing,
// A a gaiji's address, and … any text.

import { MARKS } from "./marks.js";

/** @import { Term, Style, Side } from "./style.ts" */

const ENDINGS = ["終わり", "終り", "おわり"];

/** @type {(words: string[], lead: string) => string[]} */
const closers = (words, lead) =>
  ENDINGS.flatMap((ending) => words.map((word) => lead + word + ending));

/** @type {(words: string[], closing?: string[]) => Term["forms"]} */
const block = (words, closing = words) => ({
  "block-open": words.map((word) => `ここから${word}`),
  "block-close": closers(closing, "ここで"),
});

/** @type {(words: string[], closing?: string[]) => Term["forms"]} */
const paired = (words, closing = words) => ({
  open: words,
  close: closers(closing, ""),
  ...block(words, closing),
});

/**
 * A style with all the regular forms. `loose` words are too vague to open a range.
 * @type {(meaning: Style, gloss: string, words: string[], more?: { loose?: string[], closing?: string[], line?: string[] }) => Term}
 */
const regular = (meaning, gloss, words, { loose = [], closing = words, line = [] } = {}) => ({
  meaning,
  gloss,
  forms: {
    forward: [...words, ...loose].map((word) => `Xは${word}`),
    ...paired(words, closing),
    line,
  },
  clauses: [...words, ...loose],
});

/** @type {Term[]} */
const EMPHASIS = MARKS.flatMap(({ name, words, dot }) => {
  // In horizontal text dots go above and lines below, so 上 and 下 swap sides.
  const [usual, other] = dot ? ["上", "下"] : ["下", "上"];
  /** @type {(side: Side, particles: string[], lead: string) => Term} */
  const term = (side, particles, lead) => ({
    meaning: { type: "emphasis", mark: name, side },
    gloss: `${name.replace("-", " ")} ${dot ? "marks " : ""}on the ${side}`,
    forms: {
      forward: particles.flatMap((particle) =>
        words.flatMap((word) => [`X${particle}${word}`, `X～X${particle}${word}`]),
      ),
      ...paired(words.map((word) => lead + word)),
    },
    clauses: words.map((word) => lead + word),
  });
  return [
    term("right", ["に", "の右に", `の${usual}に`, "は"], ""),
    term("left", ["の左に", `の${other}に`], "左に"),
  ];
});

const LEVELS = /** @type {const} */ ([
  [1, "大", "large"],
  [2, "中", "medium"],
  [3, "小", "small"],
]);
const PLACEMENTS = /** @type {const} */ ([
  ["normal", "", ""],
  ["same-line", "同行", "run-in "],
  ["window", "窓", "window "],
]);

/** @type {Term[]} */
const HEADINGS = PLACEMENTS.flatMap(([placement, lead, adjective]) =>
  LEVELS.map(([level, size, name]) =>
    regular(
      { type: "heading", level, placement },
      `${name} ${adjective}heading`,
      [`${lead}${size}見出し`],
      { closing: [`${lead}${size}見出し`, `${lead}${size}見出`] },
    ),
  ),
);

/** @type {Term[]} */
// biome-ignore format: one row per term
const LETTERING = [
  regular({ type: "bold", face: "bold" }, "bold", ["太字"]),
  regular({ type: "bold", face: "gothic" }, "gothic type", ["ゴシック体", "ゴチック"], { loose: ["ゴシック"], line: ["この行はゴシック体"] }),
  regular({ type: "italic" }, "italic", ["斜体"], { loose: ["イタリック体"] }),
  regular({ type: "size", direction: "larger", amount: 1 }, "larger type", ["N段階大きな文字"], { loose: ["大文字", "大きい活字"], closing: ["大きな文字", "L段階大きな文字"], line: ["大文字"] }),
  regular({ type: "size", direction: "smaller", amount: 1 }, "smaller type", ["N段階小さな文字"], { loose: ["小文字", "小さい活字", "小さい文字", "小書き"], closing: ["小さな文字", "L段階小さな文字"], line: ["小文字"] }),
  { meaning: { type: "size", direction: "larger", amount: 2 }, gloss: "very large type", forms: { forward: ["Xは特大文字"], line: ["特大文字"] } },
  { meaning: { type: "size", direction: "larger", amount: 0 }, gloss: "type of the usual size", forms: { forward: ["Xは中文字"], line: ["中文字"] } },
  regular({ type: "upright" }, "set across a vertical line", ["縦中横"], { loose: ["横一列"] }),
  regular({ type: "warichu" }, "two small lines within the line", ["割り注", "割注"]),
  regular({ type: "horizontal" }, "set horizontally", ["横組み"], { loose: ["横書き", "横組みで"] }),
  regular({ type: "box" }, "boxed", ["罫囲み", "枠囲み"], { loose: ["枠囲い"] }),
  { meaning: { type: "box" }, gloss: "boxed", forms: { forward: ["XはY囲み", "Xに枠囲み"] } },
  regular({ type: "script", placement: "right" }, "small, at the right of the line", ["行右小書き"], { loose: ["小書き右寄せ"] }),
  regular({ type: "script", placement: "left" }, "small, at the left of the line", ["行左小書き"]),
  regular({ type: "script", placement: "super" }, "superscript", ["上付き小文字"], { loose: ["上付き小書き", "上付き", "指数"] }),
  regular({ type: "script", placement: "sub" }, "subscript", ["下付き小文字"], { loose: ["下付き小書き", "下付き"] }),
  regular({ type: "caption" }, "caption", ["キャプション"]),
  { meaning: { type: "fraction" }, gloss: "fraction", forms: { forward: ["Xは分数"] }, clauses: ["分数"] },
];

const RAISED = [
  "地からN字上げ",
  "地よりN字上げ",
  "地よりN字上がり",
  "地よりN字あき",
  "地よりN字アキ",
];
const HANGING = ["N字下げ", "改行天付き", "天付き", "改行N字下げ"].map(
  (first) => `${first}、折り返してH字下げ`,
);

/** @type {Term[]} */
// biome-ignore format: one row per term
const LAYOUT = [
  {
    meaning: { type: "indent", amount: 0 },
    gloss: "indent",
    forms: {
      line: ["N字下げ", "天からN字下げ", "天よりN字下げ", "この行N字下げ"],
      "block-open": [...["N字下げ", ...HANGING, "天からN字下げ"].map((word) => `ここから${word}`), "改行天付き、折り返してH字下げ"],
      // The last is the head of a compound closer: ここで字下げ、罫囲み終わり.
      "block-close": [...closers(["字下げ", "L字下げ"], "ここで"), "字下げ終わり", "ここで字下げ"],
    },
  },
  {
    meaning: { type: "align_end", amount: 0 },
    gloss: "aligned to the end of the line",
    forms: { line: ["地付き", ...RAISED, "地付きで"], forward: ["Xは地付き"], ...block(["地付き", ...RAISED], ["地付き", "字上げ"]) },
    clauses: ["地付き", ...RAISED, "地よりN字あきで", "地よりN字上げで"],
  },
  { meaning: { type: "line_width", amount: 0 }, gloss: "characters per line", forms: block(["N字詰め"], ["字詰め"]), clauses: ["N字詰め", "L行N字組みで"] },
  {
    meaning: { type: "center", axis: "page" },
    gloss: "centred on the page",
    forms: { line: ["ページの左右中央", "左右中央"], ...block(["ページの左右中央"]) },
    clauses: ["ページの左右中央", "ページの左右中央に", "ページ左右中央", "左右中央に"],
  },
  { meaning: { type: "center", axis: "line" }, gloss: "centred in the line", forms: { line: ["中央揃え"], ...block(["中央揃え"]) }, clauses: ["中央揃え"] },
  { meaning: { type: "columns", amount: 2 }, gloss: "columns", forms: block(["N段組み", "N段組"], ["段組み", "段組", "L段組み", "L段組"]), clauses: ["N段組み"] },
  { meaning: { type: "table" }, gloss: "table", forms: block(["表", "表組"]), clauses: ["表組み"] },
  { meaning: { type: "page_break", kind: "page" }, gloss: "new page", forms: { point: ["改ページ", "改頁"] } },
  { meaning: { type: "page_break", kind: "leaf" }, gloss: "new leaf", forms: { point: ["改丁"] } },
  { meaning: { type: "page_break", kind: "spread" }, gloss: "new spread", forms: { point: ["改見開き"] } },
  { meaning: { type: "page_break", kind: "column" }, gloss: "new column", forms: { point: ["改段"] } },
  { meaning: { type: "line_break" }, gloss: "line break", forms: { point: ["改行"] } },
  { meaning: { type: "body_end" }, gloss: "end of the body", forms: { point: ["本文終わり"] } },
];

const ORDER_MARKS = [..."一二三四上中下甲乙丙丁天地人"];
const DOUBLE_MARKS = [..."上中下"].flatMap((first) =>
  [..."一二三"].map((second) => first + second),
);

/** @type {Term[]} */
// biome-ignore format: one row per term
const NOTES = [
  { meaning: { type: "side_note", side: "right" }, gloss: "note at the right", forms: { forward: ["XにYの注記", "XにY注記", "XにYと注記"], open: ["注記付き"], close: ["Yの注記付き終わり"] } },
  { meaning: { type: "side_note", side: "left" }, gloss: "note at the left", forms: { forward: ["Xの左にYの注記", "Xの下にYの注記"], open: ["左に注記付き"], close: ["左にYの注記付き終わり"] } },
  { meaning: { type: "side_note", side: "right", repeated: true }, gloss: "a mark beside each character", forms: { forward: ["XにYの傍記"] } },
  { meaning: { type: "left_ruby", side: "left" }, gloss: "ruby at the left", forms: { forward: ["Xの左にYのルビ", "Xの下にYのルビ"], open: ["左にルビ付き"], close: ["左にYのルビ付き終わり"] } },
  { meaning: { type: "kaeriten" }, gloss: "reading-order mark", forms: { point: ["レ", ...ORDER_MARKS, ...ORDER_MARKS.map((mark) => `${mark}レ`), ...DOUBLE_MARKS], forward: ["Xは返り点"] } },
  { meaning: { type: "correction" }, gloss: "differs from the source edition", forms: { point: ["Xは底本では…", "ルビのXは底本では…", "Xは、底本では…", "底本では…"] } },
  { meaning: { type: "sic" }, gloss: "so in the source edition", forms: { point: ["Xはママ", "ルビのXはママ", "ママ", "底本のまま"] } },
  { meaning: { type: "gaiji_note" }, gloss: "stands for one gaiji", forms: { forward: ["Xはローマ数字、A…", "Xはローマ数字L、A…", "Xは一文字、A…", "Xは横L文字、A…"], point: ["X、A…"] } },
];

/** @type {(line: "single" | "double", gloss: string, words: string[]) => Term} */
const strikethrough = (line, gloss, words) => ({
  meaning: { type: "strikethrough", line },
  gloss,
  forms: {
    forward: ["に", "は"].flatMap((particle) => words.map((word) => `X${particle}${word}`)),
    ...paired(words),
  },
});

/** What the users of narou.rb and AozoraEpub3 have in their files. @type {Term[]} */
// biome-ignore format: one row per term
const CONVERTERS = [
  { meaning: { type: "aside", kind: "foreword" }, gloss: "the author's words before an episode", forms: block(["前書き"]) },
  { meaning: { type: "aside", kind: "afterword" }, gloss: "the author's words after an episode", forms: block(["後書き"]) },
  { meaning: { type: "aside", kind: "running-head" }, gloss: "running head", forms: block(["柱"]) },
  { meaning: { type: "divider" }, gloss: "dividing line", forms: { point: ["区切り線"] } },
  { meaning: { type: "space", kind: "line" }, gloss: "blank line", forms: { point: ["空行"] } },
  { meaning: { type: "space", kind: "half" }, gloss: "half a space", forms: { point: ["二分アキ"] } },
  { meaning: { type: "space", kind: "zero" }, gloss: "a space of no width", forms: { point: ["zws"] } },
  { meaning: { type: "voiced" }, gloss: "a voicing mark on each kana", forms: { open: ["濁点"], close: ["濁点終わり"] } },
  { meaning: { type: "size", direction: "smaller", amount: 1 }, gloss: "small type", forms: paired(["小書き"]) },
  regular({ type: "heading", level: 1, placement: "normal" }, "heading", ["見出し"]),
  regular({ type: "unrotated" }, "each letter upright in a vertical line", ["正立"]),
  strikethrough("single", "struck through", ["取り消し線", "取消線"]),
  strikethrough("double", "struck through twice", ["二重取り消し線", "二重取消線"]),
  { meaning: { type: "horizontal" }, gloss: "written horizontally", forms: paired(["横書き"]) },
  { meaning: { type: "ruby_note", side: "right" }, gloss: "ruby", forms: { forward: ["XにYのルビ"] } },
];

/** @type {Term[]} */
export const TERMS = [
  ...[EMPHASIS, HEADINGS, LETTERING, LAYOUT, NOTES].flat(),
  ...CONVERTERS.map((term) => ({ ...term, outside: /** @type {const} */ (true) })),
];

/** Each pattern with its form and term. */
export const SHAPES = TERMS.flatMap((term) =>
  /** @type {[import("./style.ts").Form, string[]][]} */ (Object.entries(term.forms)).flatMap(
    ([form, patterns]) => patterns.map((pattern) => ({ pattern, form, term })),
  ),
);
