import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseWork } from "../../ts/document/with-buffer.ts";
import { text } from "../../ts/model/nodes.ts";
import { setLines } from "../../ts/typeset/lines/set-lines.ts";
import { blocksOf } from "../../ts/work/blocks.ts";
import { holds } from "../helpers.js";
import { fakeFonts, MISSING } from "./fake-fonts.js";

const fonts = fakeFonts();
const variant = { family: "mincho", bold: false, italic: false };

/** In type of size 1, so that lengths are in ems. */
function set(source, { length = 10, vertical = true, hang = true, reports = [], ...rest } = {}) {
  const children = typeof source === "string" ? [text(source)] : source;
  const measure = () => ({ start: 0, end: length });
  const setter = { fonts, vertical, hang, size: 1, pitch: 1.75, pictures: new Map() };
  return setLines(
    { children, size: 1, variant, align: "justify", measure, ...rest },
    { ...setter, note: () => [text("注")], report: (report) => reports.push(report) },
  );
}

async function read(notation) {
  const buffer = await parseWork(notation);
  const [{ children }] = blocksOf(buffer);
  buffer.dispose();
  return children;
}

const glyphs = ({ pieces }) => pieces.filter(({ type }) => type === "glyph");
const copied = (line) =>
  glyphs(line)
    .map((piece) => piece.text ?? piece.glyph.text)
    .join("");
const rows = (...args) => set(...args).map(copied);
const first = (...args) => glyphs(set(...args)[0]);
const drawn = (source, options) =>
  first(source, { length: 40, ...options })
    .map(({ glyph }) => glyph.text)
    .join("");
const places = (line) => glyphs(line).map(({ along }) => Math.round(along * 1000) / 1000 + 0);
const settings = (source) =>
  first(source, { length: 40 })
    .map(({ setting }) => setting[0])
    .join("");

describe("spacing", () => {
  test.each([
    ["あ、い。う", [0, 1, 2, 3, 4]],
    ["あ。」「い", [0, 1, 1.5, 2, 3]],
    ["あ「『い』」う", [0, 1, 1.5, 2.5, 3.5, 4, 5]],
    ["あ」・「い", [0, 1, 1.5, 2, 3]],
    ["あabい", [0, 1.25, 1.75, 2.5]],
    ["あ、ab。", [0, 1, 2, 2.5, 3]],
  ])("%s", (source, expected) => expect(places(set(source)[0])).toEqual(expected));

  test("a bracket keeps its cell at the start of a paragraph, but not of a later line", () => {
    const lines = set("「あいうえおかきくけ「さし」");
    expect(lines.map((line) => places(line).slice(0, 2))).toEqual([
      [0, 1],
      [-0.5, 0.5],
    ]);
  });
});

describe("breaking and fitting", () => {
  test("a full stop hangs, and the line stays solid", () => {
    const [line] = set("あいうえおかきくけこ。さしす");
    expect(places(line)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  test("without hanging, a comma is squeezed before anything is spread", () => {
    const [line] = set("あい、えおかきくけこ。さしす", { hang: false });
    expect(places(line)).toEqual([0, 1, 2, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5, 9.5]);
  });

  test("the space behind a full stop is not squeezed", () => {
    expect(rows("あい。えおかきくけこ」さしす")).toEqual(["あい。えおかきくけ", "こ」さしす"]);
  });

  test.each([..."」、。・？ー々っ〜"])("%s starts no line", (mark) => {
    const lines = set(`あいうえおかきくけこ${mark}さし`, { hang: false });
    expect(copied(lines[1])).toBe(`こ${mark}さし`);
    expect(lines[0].end).toBeCloseTo(10);
  });

  test.each(["「さ」", "――", "……", "〳〵", "ＡSNS", "(さ)"])(
    "a line does not end within %s",
    (pair) => {
      expect(rows(`あいうえおかきくけ${pair}たちつ`)[0]).toMatch(/けＡ?$/);
    },
  );

  test("an indent does not stretch", () => {
    const [line] = set("\u3000\u3000うえおかきくけこっさし");
    expect(places(line).slice(0, 4)).toEqual([0, 1, 2, 3.167]);
  });

  test("the space behind a question mark is dropped at the end of a line", () => {
    expect(rows("あいうえおかきくけ？\u3000さし")).toEqual(["あいうえおかきくけ？", "さし"]);
  });

  test("a single space starts no line, where it would look like an indent", () => {
    expect(rows("あいうえおかきくけこ\u3000さし")[1]).toBe("さし");
    expect(rows("あいうえおかきくけこ\u3000\u3000さし")[1]).toBe("\u3000\u3000さし");
  });

  test("a Latin line is left short rather than given wide holes", () => {
    expect(set("an old extraordinarily long word").map(({ end }) => end)).toEqual([3, 10, 2]);
  });

  test("a break looks ahead, so that the next line need not be spread", () => {
    expect(rows("あ、い、うえおかきくけこさしすせそたちつてっとなに")).toEqual([
      "あ、い、うえおかきく",
      "けこさしすせそたちつ",
      "てっとなに",
    ]);
    expect(rows("あ、い、うえおかきくけこさしすせそたちつっとなに")).toEqual([
      "あ、い、うえおかきくけ",
      "こさしすせそたちつっ",
      "となに",
    ]);
  });

  test("one character is pulled in rather than left alone in the last line", () => {
    expect(rows("あ、い、うえおかきくけ。")).toHaveLength(1);
  });

  test.each([..."ー！…"])("a long row of %s fills its lines", (mark) => {
    expect(rows(mark.repeat(36)).map(({ length }) => length)).toEqual([10, 10, 10, 6]);
  });

  test("Latin text breaks at spaces and hyphens", () => {
    expect(rows("The well-known fox doesn’t jump", { length: 5 })).toEqual([
      "The well-",
      "known fox",
      "doesn’t",
      "jump",
    ]);
  });

  test("a URL breaks, and leaves no hole", () => {
    const lines = set("ここはhttps://example.com/abcdefghijklmnopqrstuvwxyz/index.html");
    for (const { end } of lines.slice(0, -1)) expect(end).toBeGreaterThanOrEqual(7.5);
    expect(places(lines[0])[1]).toBeLessThan(1.3);
  });

  test("地付き shares the last line only if there is room", () => {
    const tail = { children: [text("署名")], inset: 1 };
    expect(set("あい", { tail }).map(places)).toEqual([[0, 1, 7, 8]]);
    expect(set("あいうえおかき", { tail }).map(places)[1]).toEqual([7, 8]);
    expect(set([], { tail }).map(places)).toEqual([[7, 8]]);
  });

  test("verbatim text keeps its spaces and lines", () => {
    expect(rows('  A "あ"\n\n12', { verbatim: true })).toEqual(['  A "あ"', "", "12"]);
    expect(drawn('A"あ"', { verbatim: true })).toBe('A"あ"');
  });
});

describe("modern manuscripts", () => {
  test.each([
    ["“あ”", "〝あ〟"],
    ["”あ”と”い”", "〝あ〟と〝い〟"],
    ['"あ"と"ab い"と"う cd"', "〝あ〟と〝ab い〟と〝う cd〟"],
    ["あ“Hello”い", "あ“Hello”い"],
    ['あ"Hello"い', 'あ"Hello"い'],
    ["“A”級のSNS", "〝Ａ〟級のＳＮＳ"],
    ["the end.” あ", "the end.” あ"],
    ["ｶﾞｷ", "ガキ"],
    ["あ――い—う", "あ──い―う"],
  ])("%s is drawn as %s, and copied as it is", (source, expected) => {
    expect(drawn(source)).toBe(expected);
    expect(rows(source, { length: 40 })).toEqual([source]);
  });

  test("horizontal text keeps its quotes and letters", () => {
    expect(drawn("“あ”のA級", { vertical: false })).toBe("“あ”のA級");
  });

  test("あ゛ is one cell", () => expect(set("あ゛ん゛は゜")[0].end).toBe(3));

  test.each([
    ["第12話", "nuun"],
    ["え!?と！？", "nuunuu"],
    ["50%の", "uunn"],
    ["約3.14の", "nttttn"],
    ["はNo 12の", "ntttttn"],
  ])("%s is native, upright or turned: %s", (source, expected) => {
    expect(settings(source)).toBe(expected);
  });

  test("a letter in a word does not stand up for having its own style", async () => {
    expect(settings(await read("あ［＃太字］A［＃太字終わり］bc〔e'〕"))).toBe("ntttt");
  });
});

describe("styles", () => {
  test("縦中横 is narrowed to its cell", async () => {
    const [line] = set(await read("１２３［＃「１２３」は縦中横］"));
    expect([line.end, copied(line)]).toEqual([1, "１２３"]);
    expect(glyphs(line).map(({ scale }) => scale)).toEqual(Array(3).fill(1.2 / 1.5));
  });

  test("a wide 縦中横 keeps its ruby off, and does not move the line", async () => {
    const [line] = set(await read("｜1234［＃「1234」は縦中横］《あ》"));
    expect(line.breadth).toBe(1);
    expect(glyphs(line).at(-1).across).toBeCloseTo(-1);
  });

  test("横組み lies on its side", async () => {
    expect(settings(await read("あ［＃横組み］A字［＃横組み終わり］"))).toBe("ntt");
  });

  test("larger type makes a broader line, and bold takes its face", async () => {
    const [line] = set(await read("大［＃「大」は２段階大きな文字］太［＃「太」は太字］"));
    expect(line.breadth).toBeCloseTo(1.3);
    expect(glyphs(line)[1].glyph.face.name).toBe("Fake-mincho-Bold");
  });

  test("a link has an area in each line, and an unsafe one is reported", () => {
    const link = (url) => [text("あ"), { type: "link", url, children: [text("字".repeat(11))] }];
    const areas = (lines) => lines.flatMap(({ pieces }) => pieces.filter(({ target }) => target));
    expect(areas(set(link("https://example.com")))).toMatchObject([
      { along: 1, length: 9 },
      { along: 0, length: 2 },
    ]);
    const reports = [];
    expect(areas(set(link("javascript:run()"), { reports }))).toEqual([]);
    expect(reports.map(({ code }) => code)).toEqual(["link-dropped"]);
  });

  test("an unknown gaiji keeps its note", async () => {
    expect(rows(await read("※［＃「木＋爽爽」、5-6］"))).toEqual(["※注"]);
  });

  test("a character that no font has is reported once", () => {
    const reports = [];
    set(`あ${MISSING}${MISSING}`, { reports });
    expect(reports).toMatchObject([{ code: "glyph-missing", args: { code: "U+10FFFD" } }]);
  });
});

test("any text is set once, in order and within its measure", () => {
  // biome-ignore format: a list
  const pieces = [..."あっ漢、。「」・！？ー―…“”\"(A1 \u3000゛ｶﾞ𠮷", "word", "http://a.b/c", "〳〵", "x".repeat(40)];
  const source = fc.array(fc.constantFrom(...pieces), { maxLength: 80, size: "max" });
  const options = fc.record({
    length: fc.constantFrom(0.5, 1, 2, 5, 7.5, 20),
    vertical: fc.boolean(),
    hang: fc.boolean(),
    align: fc.constantFrom("justify", "start", "center", "end"),
  });
  const bare = (value) => value.replace(/\s/g, "");
  holds(
    fc.property(source, options, (parts, chosen) => {
      const lines = set(parts.join(""), chosen);
      expect(bare(lines.map(copied).join(""))).toBe(bare(parts.join("")));
      for (const line of lines) {
        const hangs = chosen.hang && /[、。]$/.test(copied(line));
        expect(line.end).toBeLessThanOrEqual(chosen.length + (hangs ? 0.5 : 0) + 1e-6);
      }
    }),
    500,
  );
});
