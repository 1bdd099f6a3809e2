import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { toEpub, toPdf } from "../../ts/book.ts";
import { parseSettings } from "../../ts/files/parse-settings.ts";

const FONT = "node_modules/@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf";
const fonts = [readFileSync(FONT)];
const STORY = "霧の朝\n山田\n\n　霧《きり》が晴れた。\n";

test("toPdf gives the pages, the names and what was lost", async () => {
  const { bytes, ...facts } = await toPdf([STORY, "　甲。\n　\u{10fffd}。"], {
    fonts,
    print: true,
  });
  expect(strFromU8(bytes.subarray(0, 5))).toBe("%PDF-");
  expect(facts).toMatchObject({
    title: "霧の朝",
    author: "山田",
    pages: 4,
    losses: [{ code: "glyph-missing", source: 1, line: 2 }],
  });
});

test("a font's path gives the same pages as its bytes", async () => {
  const [named, given] = [await toPdf(STORY, { font: FONT }), await toPdf(STORY, { fonts })];
  expect(named.pages).toBe(given.pages);
  expect(named.losses).toEqual([]);
});

test.each([
  [{ fonts: fonts[0] }, "fonts must be an array of Uint8Array."],
  [{ fonts, font: "明朝" }, "Give either font or fonts."],
  [{ fonts: [] }, "No Japanese font"],
  [{ fonts: [new Uint8Array(99)] }, "fonts[0] is damaged"],
  [{ fonts, paper: "b7" }, "paper must be bunko"],
  [{ fonts, grid: [40] }, "grid must be 10 to 100"],
  [{ fonts, columns: Number.NaN }, "columns must be a whole number"],
  [{ fonts, print: "yes" }, "print must be true or false."],
  [{ fonts, margins: [70] }, "no room"],
  [{ fonts, colophon: { isbn: 978 } }, "colophon.isbn must be a string"],
])("toPdf refuses wrong options (%#)", async (options, said) => {
  await expect(toPdf(STORY, options)).rejects.toThrow(said);
});

test("toEpub takes the colophon too", async () => {
  const { bytes } = await toEpub(STORY, { colophon: { publisher: "霧書房" } });
  expect(strFromU8(unzipSync(bytes)["item/standard.opf"])).toMatch(/<dc:publisher[^>]*>霧書房/);
});

const settingsOf = (toml) =>
  parseSettings(toml, "aozora.toml", { locate: (path) => resolve("本", path), text: () => "" });

test.each([
  ['paper = "A5"', { paper: "a5" }],
  ['paper = "１２８×１８２ｍｍ"', { paper: [128, 182] }],
  ["paper = [113, 176.5]", { paper: [113, 176.5] }],
  ['grid = "40x30"\ncolumns = 2', { grid: [40, 30], columns: 2 }],
  ["margins = 12", { margins: [12] }],
  ['margins = "16、14, 10 13"', { margins: [16, 14, 10, 13] }],
  ["first-page = 3\nhang = false", { firstPage: 3, hang: false }],
  ['font = "游明朝"', { font: "游明朝" }],
  ['font = "字/a.OTF"', { font: resolve(join("本", "字/a.OTF")) }],
  [
    '[colophon]\ndate = 2025-08-17\nisbn = "978"',
    { colophon: { date: "2025-08-17", isbn: "978" } },
  ],
])("aozora.toml takes %j", (toml, settings) => {
  expect(settingsOf(toml)).toEqual(settings);
});

test.each([
  ['title = "題"\npaper = "128"', ":2: paper must be bunko"],
  ["firstPage = 3", "first-page"],
  ["first-page = 0", ":1: first-page must be a whole number"],
  ["margins = []", ":1: margins must be one to four"],
  ["colophon = 2025-08-17", ":1: colophon must be a table"],
  ['[colophon]\ndate = "夏"\nisbn = 978', ":3: isbn must be a text"],
  ['[colophon]\ndate = "夏"\nmail = "a"', ':3: "mail" is not a setting; expected one of date'],
  ["[colophon]\ncolumns = 2", ":2: columns stands below [colophon]"],
  ["[colophon]\nprint = true", ":2: print stands below [colophon]"],
])("aozora.toml refuses %j", (toml, said) => {
  expect(() => settingsOf(toml)).toThrow(said);
});

test("a picture that cannot be decoded is reported at the source and line that first show it", async () => {
  const images = () => readFileSync("test/pdf/pictures/opaque.png").fill(0xff, 50, 70);
  const input = "　甲。\n　乙。\n［＃図（a.png）入る］\n［＃図（a.png）入る］\n";
  const { losses } = await toPdf([STORY, { input, images }], { fonts, cover: images() });
  expect(losses.map(({ code, source, line }) => [code, source, line])).toEqual([
    ["image-undecodable", 0, 0],
    ["image-undecodable", 1, 3],
  ]);
});
