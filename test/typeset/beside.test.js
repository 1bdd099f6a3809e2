// Ruby, marks and small letters. Lengths are in ems, and the right of a line has a negative `across`.

import { describe, expect, test } from "vitest";
import { assemble } from "../../ts/book/assemble.ts";
import { setLines } from "../../ts/typeset/lines/set-lines.ts";
import { setPages } from "../../ts/typeset/pages/set-pages.ts";
import { fakeFonts } from "./fake-fonts.js";

const SIZE = 10;
const ems = (points) => Math.round((points / SIZE) * 1000) / 1000 + 0;

async function set(input, { length = 20, vertical = true, pictures = new Map(), nodes } = {}) {
  const book = await assemble([{ input, header: false }], { title: "題" });
  const setter = {
    fonts: fakeFonts(),
    vertical,
    hang: true,
    size: SIZE,
    pitch: 17,
    pictures,
    note: () => [],
    report() {},
  };
  const paragraph = {
    size: SIZE,
    variant: { family: "mincho", bold: false, italic: false },
    align: "justify",
    measure: () => ({ start: 0, end: length * SIZE }),
  };
  const lines = book.sections[0].blocks.flatMap(({ children }) =>
    setLines({ ...paragraph, children: nodes ?? children }, setter),
  );
  return lines.map(({ pieces, breadth }) => {
    const ofType = (type) => pieces.filter((piece) => piece.type === type);
    const glyphs = ofType("glyph").map(
      ({ glyph, text = glyph.text, role, setting, along, across, size }) => ({
        text,
        role,
        setting,
        along: ems(along),
        across: ems(across),
        size: ems(size),
      }),
    );
    const textOf = (wanted) =>
      glyphs
        .filter(({ role }) => role === wanted)
        .map(({ text }) => text)
        .join("");
    return {
      glyphs,
      rules: ofType("rule"),
      pictures: ofType("picture"),
      breadth: ems(breadth),
      text: textOf("text"),
      reading: textOf("reading"),
      find: (char) => glyphs.find(({ text }) => text === char),
      at: (chars) => [...chars].map((char) => glyphs.find(({ text }) => text === char).along),
    };
  });
}
const one = async (...args) => (await set(...args))[0];

describe("ruby", () => {
  test.each([
    ["one letter is centred", "木《き》", "木き", [0, 0.25]],
    ["a short reading is spread 1:2:1", "田舎《いなか》", "いなか", [0.083, 0.75, 1.417]],
    ["its ends are at most a letter in", "百舌鳥鳥鳥《もず》", "もず", [0.5, 4]],
    ["a Latin reading stays solid", "恋愛《ai》", "ai", [0.75, 1]],
    ["it overhangs kana on both sides", "の掌《てんひら》に", "掌てに", [1, 0.5, 2]],
    ["by no more than a letter", "の志《こゝろざし》に", "志こに", [1.25, 0.5, 2.5]],
    ["never kanji", "東｜都《みやこ》大", "都み大", [1.25, 1, 2.5]],
    ["it leans to the side with kana", "東｜都《みやこ》に", "都みに", [1, 1, 2]],
    ["two readings do not meet", "あ侍《さむらい》の魂《たまし》と", "いた", [2, 3]],
    ["it starts with the line", "掌《てのひら》に", "て掌に", [0, 0.25, 1.5]],
  ])("%s", async (_, input, chars, places) => {
    expect((await one(input)).at(chars)).toEqual(places);
  });

  test("it touches its base, and does not broaden the line", async () => {
    const line = await one("木《き》");
    expect([line.find("き").across, line.find("き").size, line.breadth]).toEqual([-0.75, 0.5, 1]);
  });

  test("it stays within both ends of a line", async () => {
    const [, second] = await set("あいうえお曙《けぼの》に", { length: 5 });
    expect(second.at("曙けに")).toEqual([0, 0, 1]);
    const [first] = await set("あいうえ曙《けぼの》にて", { length: 5 });
    expect(first.at("曙の")).toEqual([4, 4.5]);
  });

  test("a word stays in one line, and a phrase takes its reading along", async () => {
    const parts = async (input) =>
      (await set(input, { length: 8 })).map(({ text, reading }) => [text, reading]);
    expect(await parts("あいうえおかき吾輩《わがはい》")).toEqual([
      ["あいうえおかき", ""],
      ["吾輩", "わがはい"],
    ]);
    expect(await parts("あいうえお南無阿弥陀仏《なむあみだぶ》")).toEqual([
      ["あいうえお南無阿", "なむあ"],
      ["弥陀仏", "みだぶ"],
    ]);
  });

  test("a reading longer than the line is broken, at its usual size", async () => {
    const reading = "あいうえお".repeat(10);
    const lines = await set(`名《${reading}》だ`, { length: 10 });
    expect(lines.map((line) => line.reading.length)).toEqual([20, 20, 10]);
    expect(lines[2].find("あ").size).toBe(0.5);
    expect(lines[2].at("だ")).toEqual([5]);
  });

  test("left ruby gives way only where the next line's ruby faces it", async () => {
    const left = "空［＃「空」の左に「ソラ」のルビ］";
    expect((await set(`${left}\n海と山《やま》`))[0].find("ソ")).toMatchObject({
      across: 0.75,
      size: 0.5,
    });
    const [first, second] = await set(`${left}\n山《やま》`);
    expect(first.find("ソ")).toMatchObject({ across: 0.675, size: 0.35 });
    expect(second.find("や")).toMatchObject({ across: -0.675, size: 0.35 });
  });

  test("it does so too in a line that ends with 地付き", async () => {
    const input = "空［＃「空」の左に「ソラ」のルビ］［＃地付き］名\n山《やま》";
    const book = await assemble([{ input, header: false }], { title: "題" });
    const sizes = setPages(book, fakeFonts())
      .pages.flatMap(({ frames }) => frames.flatMap(({ pieces }) => pieces))
      .filter(({ glyph }) => ["空", "ソ", "や"].includes(glyph?.text))
      .map(({ size }) => size);
    expect(sizes.map((size) => size < 0.45 * sizes[0])).toEqual([false, true, true]);
  });

  test("a remark stays together, and 傍記 stands by each character", async () => {
    expect(
      (await one("間違［＃「間違」に「ママ」の注記］")).glyphs.slice(2).map(({ along }) => along),
    ).toEqual([0.5, 1]);
    expect(
      (await one("伏字［＃「伏字」に「〇」の傍記］")).glyphs.slice(2).map(({ along }) => along),
    ).toEqual([0.25, 1.25]);
  });
});

describe("emphasis", () => {
  const marks = ({ glyphs }) => glyphs.filter(({ role }) => role === "mark");

  test("a mark is centred on each character but punctuation", async () => {
    const line = await one("［＃傍点］あ、い［＃傍点終わり］");
    expect(marks(line).map(({ along, size }) => along + size / 2)).toEqual([0.5, 2.5]);
  });

  test("marks stand outside ruby, and both keep to the space between lines", async () => {
    const line = await one("木《き》［＃「木」に傍点］");
    const [[mark], ruby] = [marks(line), line.find("き")];
    expect(mark.across + mark.size / 2).toBeCloseTo(ruby.across - ruby.size / 2, 2);
    expect(mark.across - mark.size / 2).toBeCloseTo(-1.2, 2);
    expect(line.breadth).toBe(1);
  });

  test("a side line runs between the text and its ruby, and under horizontal text", async () => {
    const input = "木《き》［＃「木」に傍線］";
    const line = await one(input);
    expect([ems(line.rules[0].across), line.find("き").across]).toEqual([-0.58, -0.91]);
    expect(ems((await one(input, { vertical: false })).rules[0].across)).toBe(0.58);
  });

  test("a box is open where it crosses lines", async () => {
    const lines = await set("［＃罫囲み］あいうえおかきく［＃罫囲み終わり］と", { length: 6 });
    expect(lines.map(({ rules }) => rules.length)).toEqual([3, 3]);
  });
});

describe("warichu", () => {
  const rows = ({ glyphs }) =>
    [-0.25, 0.25].map((side) =>
      glyphs
        .filter(({ across }) => across === side)
        .map(({ text }) => text)
        .join(""),
    );
  const warichu = (text) => `［＃割り注］${text}［＃割り注終わり］`;

  test.each([
    ["あいうえお", ["あいう", "えお"]],
    ["あいう、えお", ["あいう、", "えお"]],
    ["あ［＃改行］いうえ", ["あ", "いうえ"]],
  ])("%s has two rows", async (text, expected) => {
    expect(rows(await one(`本${warichu(text)}`))).toEqual(expected);
  });

  test("it runs on in the next line", async () => {
    const lines = await set(`本文${warichu("あいうえおかきくけこさしすせそたちつ")}だ`, {
      length: 5,
    });
    expect(lines.map(rows)).toEqual([
      ["あいうえおか", "きくけこさし"],
      ["すせそ", "たちつ"],
    ]);
  });

  test("one within another is not halved again", async () => {
    expect(rows(await one(`本${warichu(warichu("あいうえ"))}`))).toEqual(["あい", "うえ"]);
  });

  test("ruby within it does not broaden the line", async () => {
    expect((await one(`本${warichu("山《やま》と川《かわ》と")}`)).breadth).toBe(1);
  });
});

describe("small letters", () => {
  test("okurigana and kaeriten stand side by side behind their kanji", async () => {
    const line = await one("習［＃（フ）］［＃レ］之");
    expect(line.find("フ")).toMatchObject({ along: 1, across: -0.25, size: 0.5 });
    expect(line.find("レ")).toMatchObject({ along: 1, across: 0.25, size: 0.5 });
    expect(line.at("之")).toEqual([1.5]);
  });

  test("a kaeriten shares the cell of 竪点, and 一レ is one mark", async () => {
    expect((await one("敬［＃二］‐祭［＃一レ］之")).at("二‐祭一レ之")).toEqual([
      1.25, 1, 2, 3, 3.23, 3.73,
    ]);
  });

  test("they never start a line", async () => {
    const lines = await set("一二三四習［＃（フ）］［＃レ］之也", { length: 5 });
    expect(lines.map(({ text }) => text)).toEqual(["一二三四", "習フレ之也"]);
  });

  test("行右小書き and 行左小書き keep to the line's edges", async () => {
    const line = await one("本右［＃「右」は行右小書き］左［＃「左」は行左小書き］");
    expect([line.find("右").across, line.find("左").across, line.breadth]).toEqual([-0.2, 0.2, 1]);
  });

  test("a short fraction stands upright in one cell, and is copied as it was typed", async () => {
    const line = await one("３／４［＃「３／４」は分数］と");
    expect([line.text, line.find("３").setting, ...line.at("と")]).toEqual([
      "３／４と",
      "upright",
      1,
    ]);
    expect(line.find("３").along).toBeLessThan(line.find("４").along);
  });

  test("a small picture is a character", async () => {
    const pictures = new Map([["a.png", { width: 32, height: 32 }]]);
    const line = await one("あ", { pictures, nodes: [{ type: "image", path: "a.png", alt: "" }] });
    expect(line.pictures).toMatchObject([{ along: 0, across: -5, length: 10, breadth: 10 }]);
  });
});
