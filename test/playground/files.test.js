import { strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { draftName, newDraft } from "../../playground/manuscript/draft.ts";
import { readFiles } from "../../playground/manuscript/read-files.ts";
import { withPlace } from "../../playground/manuscript/remark.ts";
import { asShiftJis } from "../../playground/manuscript/shift-jis.ts";
import { chapterFile, epubFile, manuscriptZip } from "../../playground/manuscript/write-files.ts";
import { convert } from "../../ts/formats/convert.ts";
import { say } from "../../ts/report/words.ts";

const PNG = Uint8Array.from(
  Buffer.from(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
    "base64",
  ),
);
const SETTINGS = { dialect: "aozora", vertical: false, rules: [] };

const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, each]) => [path, bytesOf(each)])), {
    level: 0,
  });
const open = (files) =>
  readFiles(
    Object.entries(files).map(([path, content]) => ({
      path,
      size: bytesOf(content).length,
      bytes: async () => bytesOf(content),
    })),
  );
const namesOf = ({ chapters }) => chapters.map(({ file }) => file);
const said = (remarks) => remarks.map((remark) => say(withPlace(remark), "en"));

test("chapters that are given one by one are all taken, in the book's order", async () => {
  const opened = await open({
    "あとがき.txt": "終",
    "第十話.md": "《《十》》",
    "第二話.txt": iconv.encode("これはふたつめのお話です。\r\n", "cp932"),
    "メモ.txt": "覚え",
  });
  expect(namesOf(opened).filter((name) => name !== "メモ.txt")).toEqual([
    "第二話.txt",
    "第十話.md",
    "あとがき.txt",
  ]);
  expect(opened.chapters).toHaveLength(4);
  expect(opened.chapters).toContainEqual({
    file: "第二話.txt",
    text: "これはふたつめのお話です。\n",
    crlf: true,
  });
  expect(opened.stated.dialect).toBe("web");
});

test("of a zip, what is left out is named", async () => {
  const files = { "本/10.txt": "十", "本/2.txt": "二", "本/プロット.txt": "案", "本/a.pdf": "%" };
  const opened = await open({ "霧.zip": zipOf({ ...files, "__MACOSX/本/._2.txt": "\0" }) });
  expect([opened.name, namesOf(opened)]).toEqual(["霧", ["2.txt", "10.txt"]]);
  expect(said(opened.remarks).join("\n")).toMatch(/notes: プロット\.txt\n.*Chapters.*\n.*a\.pdf$/);
});

test("a zip's names may be in Shift_JIS, with backslashes", async () => {
  const name = iconv.encode("本\\表示.txt", "cp932").toString("latin1");
  const stand = "x".repeat(name.length);
  const zip = Buffer.from(zipOf({ [stand]: "文" })).toString("latin1");
  const opened = await open({ "a.zip": Buffer.from(zip.replaceAll(stand, name), "latin1") });
  expect(namesOf(opened)).toEqual(["表示.txt"]);
});

test("a file that cannot be read is named with the cause, and the others open", async () => {
  const changed = Buffer.from(zipOf({ "a.txt": "morning" }));
  changed.write("evening", changed.indexOf("morning"));
  const opened = await open({ "1.txt": "一", "2.txt": "\0\0\0", "3.docx": zipOf({ a: "" }) });
  expect(namesOf(opened)).toEqual(["1.txt"]);
  expect(said(opened.remarks).join("\n")).toMatch(/^2\.txt: .*not a text.*\n3\.docx: A Word/);
  expect(said((await open({ "a.zip": changed })).remarks)).toEqual(["a.txt: The zip is damaged."]);
  expect(said((await open({ "b.zip": "PK" })).remarks)).toEqual(["b.zip: The zip is damaged."]);
});

test("a page is converted, and takes no other chapter's name", async () => {
  const opened = await open({ "a.html": "<p><ruby>霧<rt>きり</rt></ruby></p>", "a.txt": "文" });
  expect(namesOf(opened)).toEqual(["a.txt", "a (2).txt"]);
  expect(opened.chapters[0].text).toContain("霧《きり》");
});

test("a mistake in aozora.toml is told, and the chapters still open", async () => {
  const opened = await open({ "aozora.toml": "titel = 1", "1.txt": "一" });
  expect(namesOf(opened)).toEqual(["1.txt"]);
  expect(said(opened.remarks).join()).toContain("titel");
});

test.each(["utf-8", "shift_jis"])("a zip in %s opens as the same manuscript", async (encoding) => {
  const chapters = [
    { file: "部/[2].md", text: "これは二番目に書いたものです。\n" },
    { file: "メモ.txt", text: "［＃挿絵（絵.png）入る］" },
    { file: "", text: "はじまり?\nそれからのことをお話しします。" },
  ];
  const settings = { ...SETTINGS, dialect: "web", rules: ["novel"] };
  const draft = { ...newDraft(chapters, settings), title: '霧/"峠"', author: "山田" };
  const pictures = { cover: PNG.slice(), files: new Map([["絵.png", PNG]]) };
  const { name, bytes } = manuscriptZip(draft, pictures, encoding);
  expect(name).toBe("霧__峠_.zip");
  const opened = await open({ [name]: bytes });
  expect(opened.chapters.map(({ text }) => text)).toEqual(chapters.map(({ text }) => text));
  expect(opened.stated).toMatchObject({ title: draft.title, dialect: "web", rules: ["novel"] });
  expect(opened.pictures.cover).toEqual(PNG);
  expect(opened.remarks).toEqual([]);
});

test("a file is saved with the line ends that it came with", async () => {
  const { chapters } = await open({ "a.txt": "一\r\n二\r\n" });
  const { name, bytes } = chapterFile(newDraft(chapters, SETTINGS), chapters[0], "utf-8");
  expect([name, Buffer.from(bytes).toString()]).toEqual(["a.txt", "一\r\n二\r\n"]);
});

test("what Shift_JIS lacks is reported with its line, and reads back the same", async () => {
  const text = "髙い①\n𠮷田《よしだ》と鷗、鷗\ncafé😀か゚葛\u{E0100}♥\uFE0F";
  const { bytes, reports } = asShiftJis(text);
  expect(iconv.decode(Buffer.from(bytes), "cp932")).toMatch(
    /^髙い①\r\n※［＃.*U\+20BB7］田《よしだ》/,
  );
  expect(reports.map(({ line }) => line)).toEqual([2, 2, 3, 3, 3, 3, 3]);
  const plain = async (input) => (await convert(input, { to: "text", ruby: "keep" })).text;
  expect(await plain(bytes)).toBe(await plain(text));
});

test("a wave dash and a dash become the signs that Windows has for them", () => {
  const { bytes, reports } = asShiftJis("あ〜——");
  expect(iconv.decode(Buffer.from(bytes), "cp932")).toBe("あ～――");
  expect(said(reports)[0]).toBe("Line 1: 〜 (U+301C) is written as ～");
});

test("the book has every chapter, the names and the pictures, and says what it lacks", async () => {
  const { chapters, pictures } = await open({
    "本/1/a.txt": "一の文。\n［＃挿絵（FIG.png）入る］",
    "本/1/fig.png": PNG,
    "本/2/b.md": "二の文。\n\n![図](none.png)",
  });
  const draft = { ...newDraft(chapters, SETTINGS), title: "霧", author: "山田" };
  const { name, bytes, remarks } = await epubFile(draft, { ...pictures, cover: PNG });
  const files = unzipSync(bytes);
  expect(name).toBe("霧.epub");
  expect(Object.keys(files).filter((path) => path.endsWith(".png"))).toHaveLength(2);
  expect(Buffer.concat(Object.values(files)).toString()).toMatch(/山田.*一の文.*二の文/s);
  expect(said(remarks).join()).toMatch(/^2\/b\.md: Line 3: the image none\.png is missing/);
});

test.each([
  ["a.md", '---\nauthor: 某\ntitle: "霧の朝"\n---\n\n# 一', "霧の朝"],
  ["a.md", "---\nlayout: post\n---\n\n## 　一\n\n本文", "一"],
  ["a.md", "<!-- 覚え書き -->\n\n朝\n===", "朝"],
  ["序.md", "---\nlayout: post\n---\n", "序"],
  ["a.txt", "-----\n＊　＊\n　「朝だ」\n", "「朝だ」"],
  ["", "", ""],
])("a draft is named by its words, not its markup: %s %j", (file, text, name) => {
  expect(draftName(newDraft([{ file, text }], SETTINGS))).toBe(name);
});
