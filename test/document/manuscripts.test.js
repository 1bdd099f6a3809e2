import { expect, test } from "vitest";
import { codes, html, shape, using } from "../helpers.js";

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
