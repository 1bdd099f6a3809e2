import { expect, test } from "vitest";
import { assemble } from "../../ts/book/assemble.ts";
import { writeEpub } from "../../ts/book/epub/write.ts";
import { BOOK_KINDS } from "../../ts/book/reports.ts";
import { toEpub } from "../../ts/book.ts";
import { convert as convertInside } from "../../ts/formats/convert.ts";
import { CONVERSION_KINDS } from "../../ts/formats/reports.ts";
import { convert, read, toPxast, write } from "../../ts/formats.ts";
import { say } from "../../ts/report/words.ts";

// biome-ignore format: a table
test.each([
  ["text-dropped", "aozora", "text", "字［＃bold］", "注記［＃bold］は出力されません"],
  ["text-dropped", "aozora", "text", "字［＃レ］", "返り点は出力されません"],
  ["text-dropped", "html", "aozora", "<video>絵</video>", "<video> の内容は出力されません"],
  ["text-dropped", "markdown", "aozora", "---\ndate: 今日\n---\n字", "フロントマターの「date」は出力されません"],
  ["formatting-dropped", "aozora", "narou", "［＃２字下げ］字", "字下げは反映されません"],
  ["formatting-changed", "pixiv", "kakuyomu", "[[emphasismark:星>★]]", "傍点の記号「★」は通常の傍点に置き換えられます"],
  ["formatting-changed", "aozora", "narou", "字［＃「字」に白丸傍点］", "白丸傍点は通常の傍点に"],
  ["formatting-html-only", "aozora", "pandoc", "12［＃「12」は縦中横］", "縦中横は、pandoc で"],
  ["image-dropped", "aozora", "text", "［＃図（{a}.png）入る］", "画像 {a}.png は出力されません"],
  ["link-dropped", "markdown", "text", "[字](https://example.com)", "https://example.com へのリンクは解除"],
  ["link-as-note", "markdown", "aozora", "[字](https://example.com)", "注記に置き換えられます"],
  ["gaiji-replaced", "aozora", "text", "※［＃「謎の字」、1-2］", "※ として出力されます"],
  ["ambiguous-ruby", "aozora", "text", "頷いた。《今行く》", "《今行く》 は「。」のルビとして"],
  ["ruby-dropped", "aozora", "narou", "字《あいうえおかきくけこさ》", "親文字だけを出力します"],
  ["ruby-over-limit", "narou", "narou", "|字《あいうえおかきくけこさ》", "親文字 10 字、ルビ 10 字"],
  ["ruby-unsafe-character", "aozora", "narou", "｜R&D《けん》", "｜R&D《けん》 は &"],
  ["characters-changed", "aozora", "interlinear", "甲\uFFF9乙", "記法として使われる文字"],
  ["doubtful-accent", "aozora", "text", "〔Auto/Manual〕", "アクセント"],
])("%s, from %s to %s: %s", async (code, from, to, source, japanese) => {
  const { reports } = await convertInside(source, { from, to });
  expect(reports.map((each) => [each.code, say(each, "ja")])).toEqual([
    [code, expect.stringContaining(japanese)],
  ]);
  expect((await convert(source, { from, to })).losses).toEqual([
    { code, line: reports[0].line, message: say(reports[0], "en") },
  ]);
});

test("a conversion reports a term in 《》 that it reads as ruby", async () => {
  const { losses } = await convert("山\n町の《記憶》が", { to: "text", header: false });
  expect(losses.map(({ code, line }) => [code, line])).toEqual([["ruby-on-kana", 2]]);
});

test("a loss of a node without a position is on line 0", async () => {
  const children = [{ type: "line", children: [{ type: "jump", page: 2 }] }];
  expect((await write({ type: "root", children }, { to: "text" })).losses).toEqual([
    { code: "formatting-dropped", line: 0, message: "a link to a page is not kept" },
  ]);
});

test("a unified tree's losses have codes", async () => {
  expect(toPxast(await read("字［＃「字」に傍点］")).losses).toEqual([
    { code: "formatting-dropped", line: 1, message: "emphasis is not kept" },
  ]);
});

test("a book tells apart why an image is not in it", async () => {
  const input = "![甲](a.png)\n![乙](b.png)\n![丙](../c.png)";
  const images = (path) => (path === "b.png" ? new Uint8Array(9) : undefined);
  const { losses } = await toEpub(["字", { input, from: "markdown", images }]);
  expect(losses.map(({ source, line, code }) => [source, line, code])).toEqual([
    [1, 1, "image-missing"],
    [1, 2, "image-damaged"],
    [1, 3, "image-outside-folder"],
  ]);
});

test("the released horizontal is the opposite of vertical", async () => {
  const inside = async (vertical) => writeEpub(await assemble([{ input: "字" }], { vertical }));
  expect((await toEpub("字", { horizontal: true })).bytes).toEqual(await inside(false));
  expect((await toEpub("字")).bytes).toEqual(await inside(true));
  expect(await inside(true)).not.toEqual(await inside(false));
});

test("a book's reports can leave a worker", async () => {
  const { reports } = await assemble([{ input: "〔Auto/Manual〕［＃甲（a.png）入る］" }]);
  expect(structuredClone(reports).map(({ code }) => code)).toEqual([
    "doubtful-accent",
    "image-missing",
  ]);
});

test("each kind has its own code, and says why in both languages", () => {
  const kinds = [...CONVERSION_KINDS, ...BOOK_KINDS];
  expect(new Set(kinds.map(({ code }) => code)).size).toBe(kinds.length);
  expect(kinds.filter(({ why }) => !why?.en || !why.ja)).toEqual([]);
});
