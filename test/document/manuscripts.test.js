import { expect, test } from "vitest";
import { aozora, codes, shape, using } from "../helpers.js";

test.each([
  ["［＃ここから前書き］\n序\n［＃ここで前書き終わり］", "aside:foreword[序/]"],
  ["［＃ここから後書き］\n跋\n［＃ここで後書き終わり］", "aside:afterword[跋/]"],
  ["［＃ここから柱］題［＃ここで柱終わり］", "aside:running-head{題}"],
  ["［＃区切り線］\n［＃空行］\n字", '<hr class="aozora-divider">//字'],
  ["［＃二分アキ］「や［＃zws］あ」", '<span class="aozora-half-space"></span>「や<wbr>あ」'],
  ["あ［＃濁点］あかー［＃濁点終わり］あ", "ああ\u3099がー\u3099あ"],
  ["［＃小書き］了［＃小書き終わり］", "size:smaller:1{了}"],
  ["［＃見出し］序［＃見出し終わり］", "heading:1:normal{序}"],
  ["序［＃「序」は見出し］", "heading:1:normal{序}"],
  ["AB［＃「AB」は正立］", "unrotated{AB}"],
  [
    "字［＃「字」に取り消し線］［＃二重取消線］句［＃二重取消線終わり］",
    "strikethrough:single{字}strikethrough:double{句}",
  ],
  ["［＃ここから横書き］\nA\n［＃ここで横書き終わり］", "horizontal[A/]"],
  ["古い港［＃「古い港」に「みなと」のルビ］", "ruby{古い港|みなと}"],
  ["［＃（img/a.JPG）］", '<img class="aozora-illustration" src="img/a.JPG" alt="">'],
])("the converters' %s", (source, expected) => {
  expect([shape(source), codes(source)]).toEqual([expected, []]);
});

test("the converters' heading starts a chapter", () => {
  const source = "序［＃「序」は見出し］\n字\n［＃見出し］跋［＃見出し終わり］\n句\n";
  expect(using(source, (doc) => doc.folds().map(({ startLine }) => startLine))).toEqual([1, 3]);
});

const web = (source, read) => read(aozora.parse(source, { dialect: "web" }));
const bare = { fragment: true, rubyBrackets: false };
const page = (source) => using(source, (doc) => doc.toHtml(bare));

test.each([
  [
    "あの|青い鳥《ブルー》が《《消えた》》。",
    "あの｜青い鳥《ブルー》が［＃傍点］消えた［＃傍点終わり］。",
  ],
  [
    "|青［＃「青」は太字］い※［＃米印、1-2-8］鳥《あ》［＃「鳥」に傍点］",
    "｜青［＃「青」は太字］い※［＃米印、1-2-8］鳥《あ》［＃「鳥」に傍点］",
  ],
  ["彼《《※［＃米印、1-2-8］だけ》》", "彼［＃傍点］※［＃米印、1-2-8］だけ［＃傍点終わり］"],
  ["a|b と|。《まる》", "a|b と｜。《まる》"],
])("the web dialect reads %s", (source, guide) => {
  expect(web(source, (doc) => [doc.toHtml(bare), doc.diagnostics()])).toEqual([page(guide), []]);
});

test("in the web dialect, speech and escaped brackets are text", () => {
  expect(
    web("頷いた。《今行く》\n《了解》と字|《注》字｜《注》", (doc) => [
      doc.toHtml(bare),
      doc.diagnostics(),
    ]),
  ).toEqual(["<p>頷いた。《今行く》</p>\n<p>《了解》と字《注》字《注》</p>\n", []]);
  expect(web("|字《じ》", (doc) => doc.highlights()[0].name)).toBe("punctuation.bracket");
});

test("without the dialect, one finding names it, and the text stays", () => {
  const source = "字\n彼《《だけ》》が|知る者《あ》\n《《だ》》";
  expect(using(source, (doc) => doc.diagnostics())).toMatchObject([
    {
      code: "web-dialect",
      line: 2,
      column: 2,
      message: expect.stringContaining("3 in all"),
      hint: expect.stringContaining("--dialect web"),
    },
  ]);
  expect(shape(source)).toBe("字/彼《《だけ》》が|知るruby{者|あ}/《《だ》》");
});

test.each([
  ["頷いた。《今行く》", ["ruby-on-punctuation"]],
  ["「《火球》」", ["ruby-on-punctuation"]],
  ["　《応答せよ》", ["ruby-on-punctuation"]],
  ["五％《パーセント》と｜？《はてな》とMr.《ミスター》", []],
  ["〔Auto/Manual〕", ["doubtful-accent"]],
  ["〔AUTO/MANUAL〕", ["doubtful-accent"]],
  ["〔Info/案内〕", ["doubtful-accent"]],
  ["〔E'TAT〕と〔l'Ame e'te'〕と〔cafe'《カフェ》〕", []],
])("%s gives %j", (source, expected) => {
  expect(codes(source)).toEqual(expected);
});

test("dots as ruby are emphasis", () => {
  expect(shape("本気《・・》と｜だ《﹅》とＡ《・エー》")).toBe(
    "emphasis:sesame:right{本気}とemphasis:sesame:right{だ}とruby{Ａ|・エー}",
  );
  expect(page("本気《・・》")).toContain("aozora-bouten");
});

const COLOPHON = "\n\n底本：「某集」某書房\n";
const parts = (source, options) => {
  const doc = aozora.parse(source, options);
  const { title, author, characters, colophon } = doc.metadata();
  return [
    title,
    author,
    characters,
    colophon !== "",
    ...doc.diagnostics().map(({ message }) => message),
  ];
};

test.each([
  [
    `題\n某\n　朝だ。\n　夜だ。${COLOPHON}`,
    ["題", "某", 8, true, "The header is taken to be lines 1–2"],
  ],
  [`題\n某\n［＃改ページ］\n朝だ。${COLOPHON}`, ["題", "某", 3, true]],
  [`「題」\n――副題。\n某\n\n朝だ。${COLOPHON}入力：某\n`, ["「題」", "某", 3, true]],
  ["朝だ。\n「やあ」\n\n夜だ。\n［＃本文終わり］\n", ["", "", 10, true]],
  ["朝\n\n夜だ。\n［＃本文終わり］\n", ["朝", "", 3, true, "The header is taken to be line 1"]],
  ["朝だ。\n\n底本「源氏」を読んだ\n底本「源氏」。\n", ["", "", 20, false]],
  ["朝だ。\n\n底本「源氏」\n夜だ。\n", ["", "", 3, true, "The colophon is taken to be lines 3–4"]],
  ["題\n某\n\n朝だ。\n\n底本「源氏。」ちくま文庫\n入力：某\n", ["題", "某", 3, true]],
  ["題\n某\n\n朝だ。\n", ["", "", 5, false]],
])("the parts of %j", (source, expected) => {
  expect(parts(source)).toEqual(expected);
});

test("a header can be asked for, and refused", () => {
  expect(parts("題\n某\n\n朝だ。\n", { header: true })).toEqual(["題", "某", 3, false]);
  expect(parts("朝が来た。\n　夜だ。\n", { header: true })).toEqual(["朝が来た。", "", 4, false]);
  expect(parts(`朝\n\n夜だ。${COLOPHON}`, { header: false })).toEqual(["", "", 4, true]);
});

test("a title and an author can be set", () => {
  const options = { title: "<港>", author: "甲" };
  expect(using("本文", (doc) => doc.toHtml(options))).toMatch(
    /content="甲".*<title>&lt;港&gt;<.*<h1 class="aozora-title">&lt;港&gt;/s,
  );
  expect(using(`題\n副題\n某\n\n字${COLOPHON}`, (doc) => doc.toHtml({ author: "甲" }))).toMatch(
    /title">題<.*subtitle">副題<.*author">甲</s,
  );
});

test("a guessed encoding is a finding", () => {
  expect(aozora.parse(Buffer.from("fbfc8bb40a82a0f040", "hex")).diagnostics()).toMatchObject([
    { code: "guessed-encoding" },
  ]);
});

test("a target never parts a character from its variation selector", () => {
  expect(shape("葛\u{E0100}城［＃「葛」に傍点］")).toBe("emphasis:sesame:right{葛\u{E0100}}城");
  expect(shape("葛\u{E0100}［＃「葛\u{E0100}」に「×」の傍記］")).toBe(
    "side_note:right{葛\u{E0100}|×}",
  );
});
