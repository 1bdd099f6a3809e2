import { rekurkeParse } from "@rshirohara/rekurke-parse";
import { rekurkeStringify } from "@rshirohara/rekurke-stringify";
import { repixeParse } from "@rshirohara/repixe-parse";
import { repixeStringify } from "@rshirohara/repixe-stringify";
import fc from "fast-check";
import { unified } from "unified";
import { expect, test } from "vitest";
import {
  convert,
  fromKkast,
  fromPxast,
  read,
  segments,
  toKkast,
  toPxast,
  write,
} from "../../ts/formats.ts";
import { holds, html, notation, SAMPLE, using } from "../helpers.js";

const out = async (input, options) => (await convert(input, options)).text.replace(/\n$/, "");

// biome-ignore format: a table
test.each([
  ["kakuyomu", "|赤い空《そら》と霧《きり》、《《強調》》、空（そら）｜《注》", "｜赤い空《そら》と｜霧《きり》、［＃傍点］強調［＃傍点終わり］、空（そら）※［＃始め二重山括弧、1-1-52］注※［＃終わり二重山括弧、1-1-53］"],
  ["narou", "霧(きり)と空｜（そら）と|Sky《空》、山（mountain）｜強《・》｜調《・》", "｜霧《きり》と空（そら）と｜Sky《空》、山（mountain）［＃傍点］強調［＃傍点終わり］"],
  ["pixiv", "[chapter:[[rb: 霧 > きり]]]\n[[emphasismark:強>○]]\n[newpage]", "［＃中見出し］｜霧《きり》［＃中見出し終わり］\n［＃白丸傍点］強［＃白丸傍点終わり］\n［＃改ページ］"],
  ["parens", "の漢字（かんじ）と（（Alice））（アリス）", "の｜漢字《かんじ》と｜Alice《アリス》"],
  ["interlinear", "\uFFF9霧\uFFFAきり\uFFFB\n底本：", "｜霧《きり》\n※［＃「底」、U+5E95］本："],
  ["markdown", "# 題\n\n**霧《きり》**と`字《じ》`", "［＃大見出し］題［＃大見出し終わり］\n\n［＃太字］｜霧《きり》［＃太字終わり］と字※［＃始め二重山括弧、1-1-52］じ※［＃終わり二重山括弧、1-1-53］"],
])("%s is read", async (from, source, expected) => {
  expect(await out(source, { from })).toBe(expected);
});

// biome-ignore format: a table
test.each([
  [{ to: "kakuyomu" }, "｜霧《きり》の《《朝日》》（あさひ）と夜（よる）"],
  [{ to: "narou" }, "｜霧《きり》の｜朝《・》｜日《・》（あさひ）と夜｜（よる）"],
  [{ to: "pixiv" }, "[[rb:霧 > きり]]の[[emphasismark:朝日 > ﹅]]（あさひ）と夜（よる）"],
  [{ to: "parens", parens: { readingOpen: "{", readingClose: "}" } }, "霧{きり}の朝日（あさひ）と夜（よる）"],
  [{ to: "text" }, "霧の朝日（あさひ）と夜（よる）"],
  [{ to: "text", ruby: "reading" }, "きりの朝日（あさひ）と夜（よる）"],
  [{ to: "text", ruby: "keep" }, "霧（きり）の朝日（あさひ）と夜（よる）"],
])("%j is written", async (options, expected) => {
  expect(await out("霧《きり》の朝日［＃「朝日」に傍点］（あさひ）と夜（よる）", options)).toBe(expected);
});

test("pixiv keeps its own tags", async () => {
  const source = "[jump:2][[jumpuri:案内 > https://example.com/]][pixivimage:1-2]";
  const tree = await read(source, { from: "pixiv" });
  expect(await write(tree, { to: "pixiv" })).toEqual({ text: `${source}\n`, losses: [] });
});

test("what a format cannot hold is reported with its line", async () => {
  const { text, losses } = await convert("一\n［＃３字下げ］字《あいうえおかきくけこさ》", {
    to: "narou",
  });
  expect(text).toBe("一\n字\n");
  expect(losses.map(({ line, message }) => `${line} ${message}`)).toEqual([
    "2 indent is not kept",
    expect.stringMatching(/^2 .*too long/),
  ]);
});

test("a tree written as Aozora gives the page that it was read from", async () => {
  const { text, losses } = await write(await read(SAMPLE));
  expect(losses).toEqual([]);
  expect(html(text)).toBe(html(SAMPLE));
});

test("the JSON is a unist tree with positions", async () => {
  const [, ruby] = JSON.parse(await out("\nの霧《きり》", { to: "json" })).children[1].children;
  expect(ruby).toMatchObject({
    type: "ruby",
    reading: [{ type: "text", value: "きり" }],
    position: { start: { line: 2, column: 2, offset: 2 }, end: { line: 2, column: 7, offset: 7 } },
  });
});

const DELIMITERS = [
  ..."｜|《》（）()[]>［＃］※〔〕／＼漢あア・\u2060 ",
  "（（",
  "））",
  "《《",
  "[[rb:",
  "]]",
  "[newpage]",
  "[chapter:",
  "e'",
  "底本：",
  "\n",
];
const word = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((each) => each.join(""));
const madeUp = fc.array(
  fc.oneof(
    word(DELIMITERS, 8),
    fc.record({ base: word([..."漢字あA"], 4), reading: word([..."よみX"], 4) }),
  ),
  { maxLength: 8 },
);

test.each(["aozora", "kakuyomu", "narou", "pixiv", "parens", "interlinear"])(
  "text full of delimiters survives %s",
  async (format) => {
    const property = fc.asyncProperty(madeUp, async (parts) => {
      const original = [
        ...segments(
          await read((await write([...parts, "。"], { to: "interlinear" })).text, {
            from: "interlinear",
          }),
        ),
      ];
      const { text, losses } = await write(original, { to: format });
      expect([...segments(await read(text, { from: format }))]).toEqual(original);
      expect(losses).toEqual([]);
    });
    await holds(property, 3000);
  },
);

test("segments are strings and rubies", () => {
  expect(using("の霧《きり》だ［＃「だ」に傍点］\n次", (doc) => [...segments(doc)])).toEqual([
    "の",
    { base: "霧", reading: "きり" },
    "だ\n次",
  ]);
});

test.each([
  [
    "kakuyomu",
    rekurkeParse,
    rekurkeStringify,
    toKkast,
    fromKkast,
    "強［＃「強」に傍点］※［＃始め二重山括弧］",
  ],
  [
    "pixiv",
    repixeParse,
    repixeStringify,
    toPxast,
    fromPxast,
    "題［＃「題」は中見出し］\n［＃改ページ］",
  ],
])(
  "the unified plugins for %s agree with us",
  async (to, parse, stringify, toTree, fromTree, more) => {
    const source = `の霧《きり》\n次\n\n朝\n${more}`;
    const ours = await out(source, { to });
    const theirs = fromTree(unified().use(parse).parse(ours));
    expect((await write(theirs, { to })).text.trim()).toBe(ours);
    const written = unified()
      .use(stringify)
      .stringify(toTree(await read(source)).tree);
    expect([...segments(await read(written, { from: to }))][1]).toEqual({
      base: "霧",
      reading: "きり",
    });
  },
);

test("HTML from a site format does not pass through Aozora notation", async () => {
  const page = (source, from) => convert(source, { from, to: "html", fragment: true });
  expect(await page("[[jumpuri:案内 > https://example.com/?a&b]]", "pixiv")).toEqual({
    text: '<p><a href="https://example.com/?a&amp;b">案内</a></p>\n',
    losses: [],
  });
  expect((await page("[#霧《きり》]※", "kakuyomu")).text).toMatch(/^<p>\[#<ruby>霧.*<\/ruby>\]※</);
});

test("any text gives one page, straight from its CST or through the public tree", async () => {
  const property = fc.asyncProperty(notation(), async (text) => {
    const { text: page } = await write(await read(text), { to: "html", fragment: true });
    expect(page).toBe(html(text));
  });
  await holds(property, 1000);
});

test("a caller's tree cannot put markup or a script into a page", async () => {
  const page = (node) =>
    write({ type: "root", children: [{ type: "line", children: [node] }] }, { to: "html" });
  await expect(page({ type: "indent", amount: '"><script>', children: [] })).rejects.toThrow(
    /no amount/,
  );
  const { text, losses } = await page({ type: "link", url: "javascript:a()", children: [] });
  expect([text.includes("javascript"), losses.length]).toEqual([false, 1]);
});
