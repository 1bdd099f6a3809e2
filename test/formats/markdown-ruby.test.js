import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { markdownBuffer } from "../../ts/formats/markdown/prose.ts";
import { parseMarkdown } from "../../ts/markdown-it.ts";
import { capturesIn } from "../../ts/query/search.ts";
import { aozora, holds } from "../helpers.js";

const { engine } = bufferOf(aozora.parse(""));

/** The readings, which are all in katakana. */
const called = (text, options) =>
  capturesIn(markdownBuffer(engine, text, options), "(ruby reading: (_) @r)").map(
    ({ text }) => text,
  );
const set = (text, options) =>
  Array.from(
    parseMarkdown(text, options)
      .toHtml()
      .matchAll(/<rt>(.*?)<\/rt>/g),
    (found) => found[1],
  );

test.each([
  ["**町の**《キオク》", []],
  ["町の**《キオク》**", []],
  ["頷いた。**《イク》**", []],
  ["# 《キオク》", []],
  ["｜**《キオク》**", []],
  ["霧［＃「霧」に傍点］<!-- 注 -->《キリ》", ["キリ"]],
  ["- 《キオク》", []],
  ["`霧《キリ》`", []],
  ["**霧**《キリ》", ["キリ"]],
  ["[abc](a.html)《エー》", ["エー"]],
])("in Markdown %s has the readings %j", (text, readings) => {
  expect([called(text), set(text)]).toEqual([readings, readings]);
});

// biome-ignore format: pieces of Markdown and of notation
const PIECES = [
  "霧", "町の", "。", "「", "」", "　", "abc", "★", "｜", "|", "《ア》", "《イ》", "《ウ》", "《エ》", "《《点》》",
  "**霧**", "**の**", "**《オ》**", "*雨《カ》*", "`字《キ》`", "[峠](a.html)", "[の](b《ク》.html)", "{字|ケ}",
  "<ruby>字<rt>コ</rt></ruby>", "<!-- 字《サ》 -->", "霧［＃「霧」に傍点］", "※［＃米印、1-2-8］",
  "\n", "\n\n", "\r\n\r\n", "\n\n# ", "\n\n- ", "\n\n> ", "\n\n```\n字《シ》\n```\n\n",
];

test("in Markdown, what queries call ruby is what the page sets as ruby", () => {
  holds(
    fc.property(
      fc.array(fc.constantFrom(...PIECES), { maxLength: 12, size: "max" }),
      fc.constantFrom("aozora", "web"),
      (pieces, dialect) => {
        const text = pieces.join("");
        expect(called(text, { dialect })).toEqual(set(text, { dialect }));
      },
    ),
    1500,
  );
});
