import { describe, expect, test } from "vitest";
import { assemble } from "../../ts/book/assemble.ts";
import { layoutOf, MM } from "../../ts/typeset/pages/layout.ts";
import { PAPER_NAMES } from "../../ts/typeset/pages/options.ts";
import { setPages } from "../../ts/typeset/pages/set-pages.ts";
import { fakeFonts } from "./fake-fonts.js";

const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

async function set(input, options = {}, choices = {}) {
  const names = { title: "題", author: "著", ...choices };
  const book = await assemble([{ input, header: false }], names);
  return { book, ...setPages(book, fakeFonts(), options) };
}

const glyphsOf = ({ frames }) =>
  frames.flatMap(({ x, y, vertical, pieces }) =>
    pieces
      .filter(({ type }) => type === "glyph")
      .map(({ along, across, glyph, size }) => ({
        text: glyph.text,
        size,
        x: vertical ? x - across : x + along,
        y: y + (vertical ? along : across),
      })),
  );
const textOf = (page) =>
  glyphsOf(page)
    .map(({ text }) => text)
    .join("");
const texts = async (...args) => (await set(...args)).pages.map(textOf);
const find = (page, char) => glyphsOf(page).find(({ text }) => text === char);
const chapter = (name) => `${name}［＃「${name}」は中見出し］\n`;
const BREAK = "［＃改ページ］\n";

describe("the order of pages", () => {
  test("改丁 starts on the front of a leaf, and 改見開き on its back", async () => {
    expect(await texts("あ\n［＃改丁］\nい\n［＃改見開き］\nう\n［＃改見開き］\nえ")).toEqual([
      "題著",
      "",
      "あ3題",
      "",
      "い5題",
      "う6題",
      "",
      "え8題",
    ]);
  });

  test("the contents give each chapter's page, counted from the first page's number", async () => {
    const { pages, bookmarks } = await set(
      `${chapter("春")}あ\n${BREAK}い\n${BREAK}${chapter("夏")}う`,
      { firstPage: 3 },
    );
    expect(pages.map(textOf)).toEqual(["題著", "", "目次春7夏9", "", "春あ7", "い8題", "夏う9"]);
    const pieces = ({ frames }, kind) =>
      frames.flatMap((frame) => frame.pieces).filter(({ type }) => type === kind);
    expect(pieces(pages[2], "link").map(({ target }) => target)).toEqual(
      bookmarks.map(({ id }) => `#${id}`),
    );
    expect(pieces(pages[6], "anchor").map(({ id }) => id)).toContain(bookmarks[1].id);
  });

  test("the front of a leaf names its chapter, and not a heading within a line", async () => {
    const runIn = "同［＃「同」は同行中見出し］い\n";
    const pages = await texts(
      `${chapter("春")}あ\n［＃改丁］\n${runIn}［＃改丁］\nう\n${chapter("夏")}え`,
    );
    expect(pages.slice(4)).toEqual(["春あ5", "", "同い7春", "", "う夏え9夏"]);
  });

  test("long contents leave out the sections that have only a number", async () => {
    const book = (count) =>
      ["春", "夏"]
        .map((name) => chapter(name) + "一［＃「一」は小見出し］\nあ\n".repeat(count))
        .join("");
    expect((await texts(book(1)))[2]).toBe("目次春5一5夏5一5");
    const { pages, bookmarks } = await set(book(20));
    expect(textOf(pages[2])).toMatch(/^目次春5夏\d+$/);
    expect(bookmarks).toHaveLength(42);
  });

  test("notes and the colophon end the book, and have bookmarks", async () => {
    const imprint = { date: "2025-08-17", printer: "某社" };
    const { pages, bookmarks } = await set("あ［＃「あ」はママ］", {}, { imprint });
    expect(bookmarks.map(({ text }) => text)).toEqual(["注", "奥付"]);
    expect(textOf(pages[3])).toMatch(/^注.*ママ/);
    expect(textOf(pages[4])).toBe("題発行日2025年8月17日著者著印刷所某社");
  });

  test("for print, every page has a number, the colophon ends a sheet, and there is no cover", async () => {
    const choices = { cover: PIXEL, imprint: { printer: "某社" } };
    const { pages, bleed, width } = await set(`あ\n${BREAK}い`, { print: true }, choices);
    expect(pages.map(textOf)).toEqual([
      "題著1",
      "2",
      "あ3題",
      "い4題",
      "5",
      "6",
      "7",
      "題著者著印刷所某社8",
    ]);
    expect(bleed / MM).toBeCloseTo(3);
    expect(width - find(pages[0], "1").x).toBeLessThan(6 * MM);
    expect(find(pages[1], "2").x).toBeLessThan(6 * MM);
    const [cover] = (await set("あ", {}, choices)).pages;
    expect(cover.frames[0].pieces[0].type).toBe("picture");
  });
});

describe("the place of the text", () => {
  test.each([true, false])(
    "the number stands at the outer edge (vertical: %s)",
    async (vertical) => {
      const { pages, width } = await set(`あ\n${BREAK}い`, {}, { vertical });
      expect(find(pages[2], "3").x < width / 2).toBe(vertical);
      expect(find(pages[3], "4").x < width / 2).toBe(!vertical);
    },
  );

  test("a centred page has its line in the middle", async () => {
    const { pages, width } = await set("［＃ページの左右中央］\nあ\n［＃改ページ］\nい");
    expect(Math.abs(find(pages[2], "あ").x - width / 2)).toBeLessThan(MM);
  });

  test("the second column starts two characters below the first", async () => {
    const { pages } = await set(`${"あ".repeat(40)}い${"あ".repeat(39)}う`, {
      columns: 2,
      grid: [10, 4],
    });
    const [first, second] = [find(pages[2], "あ"), find(pages[2], "い")];
    expect(second.x).toBeCloseTo(first.x);
    expect((second.y - first.y) / first.size).toBeCloseTo(12);
    expect(textOf(pages[3])).toBe("う4題");
  });

  test("the gutter grows with the book, unless it is given", () => {
    const growth = (options, side) =>
      (layoutOf(options, true, 400)[side] - layoutOf(options, true, 40)[side]) / MM;
    expect(growth({}, "gutter")).toBeCloseTo(3);
    expect(growth({ margins: [15, 15, 10] }, "gutter")).toBeCloseTo(5, 0);
    expect(growth({ margins: [15, 15, 10] }, "outer")).toBeCloseTo(0, 0);
    expect(growth({ margins: [15, 15, 10, 12] }, "gutter")).toBe(0);
  });

  test.each([{}, { margins: [12] }])(
    "a thick book's text stands further from the spine: %j",
    async (options) => {
      const start = async (count) =>
        find((await set(`あ\n${BREAK}`.repeat(count), options)).pages[2], "あ").x;
      expect(((await start(2)) - (await start(250))) / MM).toBeGreaterThan(1.5);
    },
  );

  test("horizontal columns end level", async () => {
    const { pages } = await set("あ\nい\nう\nえ", { columns: 2, paper: "a5" }, { vertical: false });
    expect(find(pages[2], "う").y).toBe(find(pages[2], "あ").y);
    expect(find(pages[2], "う").x).toBeGreaterThan(find(pages[2], "あ").x);
  });

  test("nothing leaves the page, however long the title, headings and colophon are", async () => {
    const long = "長".repeat(300);
    const input = `${chapter(long)}あ\n${chapter("短")}${"あいう、".repeat(200)}`;
    const shapes = [
      {},
      { grid: [10, 4] },
      { grid: [100, 60] },
      { margins: [5] },
      { columns: 2, landscape: true },
    ];
    for (const paper of [...PAPER_NAMES, [100, 100]])
      for (const shape of shapes)
        for (const vertical of [true, false]) {
          const choices = { vertical, title: long, imprint: { contact: "x".repeat(900) } };
          const options = { ...shape, paper: shape.grid?.[0] === 100 ? "a4" : paper, print: true };
          const { pages, width, height } = await set(input, options, choices);
          const outside = pages
            .flatMap(glyphsOf)
            .filter(({ x, y }) => !(x > 0 && x < width && y > 0 && y < height));
          expect(outside, JSON.stringify([options, vertical])).toEqual([]);
        }
  });
});

test.each([{ margins: [60] }, { columns: 6 }, { paper: [50, 50], grid: [100, 60] }])(
  "%j leaves no room, and is refused",
  async (options) => {
    await expect(set("あ", options)).rejects.toThrow(/no room for the text/);
  },
);
