import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { readMeaning } from "../../ts/reader/read-line.ts";
import { stretchesOf } from "../../ts/reader/stretches.ts";
import { holds, html, notation, using } from "../helpers.js";

// biome-ignore format: pieces that mostly leave a line without a mistake
const QUIET = [
  "漢字《かんじ》", "｜あ漢《あかん》", "の", "、", "　", "／＼", "長い地の文がしばらく続いてから".repeat(2), "字《・》", "※［＃米印、1-2-8］", "※［＃「不明」］",
  "［＃「漢字」に傍点］", "［＃「字の」は太字］", "［＃「あ」～「の」に傍線］", "［＃「漢字《かんじ》」に傍点］", "［＃「の」「あ」に傍点］", "［＃「漢字」の左に「さ」のルビ］",
  "［＃傍点］の［＃傍点終わり］", "［＃割り注］", "［＃割り注終わり］", "［＃レ］", "［＃（ノ）］", "［＃「の」はママ］", "［＃この行はゴシック体］", "［＃改行］", "〔e'〕",
];
const quiet = fc
  .array(fc.constantFrom(...QUIET), { maxLength: 14, size: "max" })
  .map((pieces) => `あ漢字《かんじ》の${pieces.join("")}`);
const texts = fc.oneof(
  notation(),
  quiet,
  fc.tuple(quiet, notation(2), quiet).map((parts) => parts.join("")),
);

test("a line that is read in stretches has the HTML of one that is read whole", () => {
  // An override, even one that changes nothing, asks for every node.
  const property = fc.property(texts, fc.constantFrom("inline", "end"), (text, notes) => {
    expect(html(text, { notes })).toBe(html(text, { notes, overrides: {} }));
  });
  holds(property, 4000);
});

test("and it has no mistake, no container and no heading", () => {
  const property = fc.property(texts, (text) => {
    for (const line of using(text, (doc) => bufferOf(doc).lines).filter(stretchesOf)) {
      const { children, ...rest } = readMeaning(line);
      expect(rest).toEqual({ problems: [], delimiters: [], silent: false });
      expect(children.map(({ type }) => type)).not.toContain("heading");
    }
  });
  holds(property, 3000);
});
