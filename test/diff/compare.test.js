import fc from "fast-check";
import { expect, test } from "vitest";
import { align } from "../../ts/diff/align.ts";
import { compare } from "../../ts/diff/compare.ts";
import { diffPage } from "../../ts/diff/page.ts";
import { correctionsOf } from "../../ts/diff/passages.ts";
import { readVersion } from "../../ts/diff/read.ts";
import { convert } from "../../ts/formats/convert.ts";
import { holds, SAMPLE } from "../helpers.js";

const compared = async (older, newer, { from = [], dialect, ...options } = {}) =>
  compare(
    await readVersion(older, { from: from[0], dialect }),
    await readVersion(newer, { from: from[1], dialect }),
    options,
  );
const corrections = async (...given) => correctionsOf(await compared(...given));
const brief = async (...given) =>
  (await corrections(...given)).map(
    (each) => `${each.moved ? "moved" : each.kind} ${each.old.text}→${each.new.text}`,
  );
const ignoring = (...ignore) => ({ ignore });

const [FIRST, SECOND, THIRD] = [
  "　朝の霧が谷の底から静かに昇ってきた。\n",
  "　村の人々はまだ誰も起きていない。\n",
  "　遠くで犬が一度だけ吠えて、あたりはまた元の静けさに戻った。\n",
];

// biome-ignore format: a table
test.each([
  ["a character", "意昧がある", "意味がある", ["text 昧→味"]],
  ["swapped kana", "ありがうとね", "ありがとうね", ["text うと→とう"]],
  ["a number", "2011年5月", "2022年5月", ["text 2011→2022"]],
  ["a reading", "霧《きり》だ", "霧《ぎり》だ", ["ruby 《きり》→《ぎり》"]],
  ["new ruby", "霧だ", "霧《きり》だ", ["ruby →《きり》"]],
  ["a base", "霧《きり》だ", "露《きり》だ", ["text 霧→露"]],
  ["a base and its reading", "霧《きり》だ", "露《つゆ》だ", ["text 霧→露", "ruby 《きり》→《つゆ》"]],
  ["a base's length", "朝霧《きり》", "朝｜霧《きり》", ["ruby 《きり》→《きり》"]],
  ["a word with its ruby", "朝の霧《きり》が", "朝のが", ["text 霧《きり》→"]],
  ["emphasis", "朝だ", "朝［＃「朝」に傍点］だ", ["annotation →［＃「朝」に傍点］"]],
  ["emphasised text", "朝［＃「朝」に傍点］だ", "昼［＃「昼」に傍点］だ", ["text 朝→昼"]],
  ["a side note", "朝［＃「朝」に「ママ」の注記］", "朝", ["annotation ［＃「朝」に「ママ」の注記］→"]],
  ["an indent's depth", "［＃２字下げ］朝", "［＃３字下げ］朝", ["annotation ［＃２字下げ］→［＃３字下げ］"]],
  ["a container", "朝\n", "［＃ここから太字］\n朝\n［＃ここで太字終わり］\n", ["annotation →［＃ここから太字］", "annotation →［＃ここで太字終わり］"]],
  ["a missing closer", "［＃太字］朝", "［＃太字］朝［＃太字終わり］", ["annotation ［＃太字終わりがない］→"]],
  ["a stray closer", "朝\n［＃ここで太字終わり］\n", "朝\n", ["annotation ［＃ここで太字終わり］→"]],
  ["a line break", "朝だ。昼だ。", "朝だ。\n　昼だ。", ["break →\n　"]],
  ["an added line", FIRST + THIRD, FIRST + SECOND + THIRD, [`text →${SECOND}`]],
  ["a moved paragraph", SECOND + FIRST + THIRD, FIRST + THIRD + SECOND, [`moved ${SECOND}→`, `moved →${SECOND}`]],
  ["a variation selector", "葛飾", "葛\u{E0100}飾", ["text 葛→葛\u{E0100}"]],
  ["a compatibility ideograph", "神", "\uFA19", ["text 神→\uFA19"]],
  ["half of a surrogate pair", "𠮟る", "𠮷る", ["text 𠮟→𠮷"]],
  ["a gaiji without a character", "※［＃「甲＋乙乙」、1-2］", "※［＃「甲＋丙丙」、1-2］", ["text ※［＃「甲＋乙乙」、1-2］→※［＃「甲＋丙丙」、1-2］"]],
  ["header and colophon", "題\n甲\n\n朝\n\n底本：「上」\n", "題\n乙\n\n朝\n\n底本：「下」\n", ["text 甲→乙", "text 上→下"]],
  ["a new colophon", "題\n甲\n\n朝\n\n", "題\n甲\n\n朝\n\n底本：「下」\n", ["text →底本：「下」\n"]],
])("tells a change of %s", async (_, older, newer, expected) => {
  expect(await brief(older, newer)).toEqual(expected);
});

// biome-ignore format: a table
test.each([
  ["a gaiji", "※［＃「さんずい＋墨」、第3水準1-87-25］東", "濹東"],
  ["an accent", "〔cafe'〕", "cafe\u0301"],
  ["a repeat mark", "いろ／＼", "いろ〳〵"],
  ["a needless bar", "の｜霧《きり》", "の霧《きり》"],
  ["a range", "［＃傍点］朝［＃傍点終わり］", "朝［＃「朝」に傍点］"],
  ["line ends", "朝\r\n昼\r\n", "朝\n昼"],
  ["the web dialect", "|霧《きり》と《《朝》》", "霧《きり》と朝［＃「朝」に傍点］", { dialect: "web" }],
  ["Markdown", "｜霧《きり》と**朝**\n", "霧《きり》と朝［＃「朝」は太字］", { from: ["markdown"] }],
  ["HTML", "<p><ruby>霧<rt>きり</rt></ruby>だ</p>", "霧《きり》だ", { from: ["html"] }],
  ["JIS twins", "１\uFF5E２", "１\u301C２", { acrossEncodings: true }],
  ["ignored ruby", "霧《きり》", "霧", ignoring("ruby")],
  ["ignored annotations", "朝［＃「朝」に傍点］［＃改ページ］", "朝", ignoring("annotations")],
  ["ignored breaks", "［＃２字下げ］朝だ！　昼 and night\n", "　朝 \nだ！\n\n昼 and\nnight", ignoring("breaks")],
  ["ignored forms", "國の黑い龍と\uFA19と葛\u{E0100}", "国の黒い竜と神と葛", ignoring("forms")],
  ["ignored spaces", "朝 の　霧", "朝の霧", ignoring("spaces")],
])("sees no change in %s", async (_, older, newer, options) => {
  expect(await brief(older, newer, options)).toEqual([]);
  expect(await brief(newer, older, { ...options, from: [undefined, options?.from?.[0]] })).toEqual([]);
});

test("ignoring one kind leaves the others", async () => {
  const [older, newer] = ["國の霧《きり》！　朝\n", "国の霧！朝［＃「朝」に傍点］\n"];
  const all = ["text 國→国", "ruby 《きり》→", "text 　→", "annotation →［＃「朝」に傍点］"];
  expect(await brief(older, newer, ignoring("breaks"))).toEqual(all);
  for (const [index, kind] of ["forms", "ruby", "spaces", "annotations"].entries())
    expect(await brief(older, newer, ignoring(kind))).toEqual(all.toSpliced(index, 1));
});

test("a change has its place in each file, and shows where a base starts", async () => {
  expect(
    await corrections("山《やま》の朝霧《きり》だ。", "\n山《やま》の朝｜霧《きり》だ。"),
  ).toMatchObject([
    { kind: "break" },
    {
      old: { line: 1, column: 9, before: "山《やま》の朝霧", after: "だ。" },
      new: { line: 2, column: 10, before: "山《やま》の朝｜霧", after: "だ。" },
    },
  ]);
  const [{ new: place }] = await corrections("# 題\n\n**朝**の霧\n", "# 題\n\n**朝**の露\n", {
    from: ["markdown", "markdown"],
  });
  expect(place).toMatchObject({ line: 3, column: 7 });
});

test("a work equals its own OCR text", async () => {
  const scanned = (await convert(SAMPLE, { to: "text" })).text.replace(/[ぁ-ん]{3}/g, "$&\n");
  const changes = await corrections(SAMPLE, scanned, ignoring("ruby", "annotations", "breaks"));
  // Plain text has neither the legend and the colophon, nor a gaiji's description.
  expect(changes.filter((each) => each.new.text !== "" && !each.old.text.startsWith("※"))).toEqual(
    [],
  );
});

test("a refrain's changes are found one by one", async () => {
  const lines = Array(600).fill(FIRST);
  const changed = lines.map((line, index) => (index % 50 === 7 ? line.replace("谷", "山") : line));
  expect(await brief(lines.join(""), changed.join(""))).toEqual(Array(12).fill("text 谷→山"));
});

test("the page marks the changes, and text stays text", async () => {
  const page = diffPage(await compared("<b>朝\x1b", "<b>昼\x1b"), ["<a>", "b"], "en");
  expect(page).toContain("&lt;b&gt;<span");
  expect(page).toContain("<del>朝</del><ins>昼</ins></span>␛");
  expect(page).toContain("<h1>&lt;a&gt; → b</h1>");
});

/** A text of these pieces, and the same with some stretches replaced. */
const versions = (piece, maxLength) => {
  const some = (most) => fc.array(piece, { maxLength: most, size: "max" });
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), some(6)), { maxLength: 12 });
  const edited = fc
    .tuple(some(maxLength), edits)
    .map(([older, each]) => [
      older,
      each.reduce(
        (text, [at, count, added]) => text.toSpliced(at % (text.length + 1), count, ...added),
        older,
      ),
    ]);
  return fc.oneof(edited, edited, fc.tuple(some(maxLength), some(maxLength)));
};

const applied = (older, newer, hunks) =>
  hunks.reduceRight(
    (all, { oldStart, oldEnd, newStart, newEnd }) =>
      all.toSpliced(oldStart, oldEnd - oldStart, ...newer.slice(newStart, newEnd)),
    older,
  );

test("an alignment's hunks turn the old sequence into the new", () => {
  const pairs = fc.constantFrom(1, 3, 200).chain((most) => versions(fc.nat(most), 1500));
  holds(
    fc.property(pairs, ([older, newer]) => {
      expect(applied(older, newer, align(Int32Array.from(older), Int32Array.from(newer)))).toEqual(
        newer,
      );
    }),
    200,
  );
});

test("the changes, made at their places in the old file, give the new file", async () => {
  const pieces = fc.constantFrom(..."あいの朝霧。　 12\n\n𠮟", "葛\u{E0100}");
  await holds(
    fc.asyncProperty(versions(pieces, 150), async (both) => {
      const [older, newer] = both.map((each) => `${each.join("")}\n`);
      const starts = [0, ...[...older.matchAll(/\n/g)].map(({ index }) => index + 1)];
      let text = older;
      for (const { old, new: fresh } of (await corrections(older, newer)).reverse()) {
        const at = starts[old.line - 1] + old.column - 1;
        expect(text.slice(at, at + old.text.length)).toBe(old.text);
        text = text.slice(0, at) + fresh.text + text.slice(at + old.text.length);
      }
      expect(text).toBe(newer);
    }),
    500,
  );
});

test("no change of text, ruby or annotations is dropped, and equal texts have none", async () => {
  // biome-ignore format: a list
  const pieces = fc.constantFrom(
    ..."あの朝霧。　\n｜", "霧《きり》", "《あさ》", "［＃「朝」に傍点］", "［＃太字］", "［＃太字終わり］", "［＃改ページ］",
    "［＃２字下げ］", "［＃レ］", "\n［＃ここから２字下げ］\n", "\n［＃ここで字下げ終わり］\n", "※［＃米印］",
  );
  const meaning = async (text) => (await convert(text, { to: "html", fragment: true })).text.trim();
  await holds(
    fc.asyncProperty(versions(pieces, 40), async (both) => {
      const [older, newer] = both.map((each) => `${each.join("")}\n`);
      const { old, new: fresh, changes } = await compared(older, newer);
      expect(applied([...old.values], [...fresh.values], changes)).toEqual([...fresh.values]);
      if (changes.length === 0) expect(await meaning(older)).toBe(await meaning(newer));
      expect((await compared(older, older)).changes).toEqual([]);
    }),
    1000,
  );
});

// biome-ignore format: a table
test.each([
  ["at a line's end", "朝だ\n\n　夜だ。\n", "朝だ。\n夜だ。\n", [1, 3, "朝だ", ""]],
  ["after ruby at a line's end", "朝《あさ》\n夜だ。\n", "朝《あさ》。\n夜だ。\n", [1, 6, "朝《あさ》", ""]],
  ["at a line's start", "朝だ。\n\n夜だ」\n", "朝だ。\n「夜だ」\n", [3, 1, "", "夜だ」"]],
  ["by a break that one file has", "題\n朝の\n霧晴れた\n夜\n", "題\n朝の霧が晴れた\n夜\n", [3, 2, "朝の霧", "晴れた"]],
])("with breaks ignored, what is missing %s has its own line and context", async (_, older, newer, expected) => {
  const found = await corrections(older, newer, ignoring("breaks"));
  expect(found.map(({ old }) => [old.line, old.column, old.before, old.after])).toEqual([expected]);
});
