import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { highlights } from "../../ts/assist/highlights.ts";
import { TextBuffer } from "../../ts/document/text-buffer.ts";
import { plainText } from "../../ts/model/nodes.ts";
import { isDots } from "../../ts/notation/punctuation.ts";
import { capturesIn } from "../../ts/query/search.ts";
import { readMeaning } from "../../ts/reader/read-line.ts";
import { aozora, codes, holds, PIECES, runtimes, using } from "../helpers.js";

const { engine } = bufferOf(aozora.parse(""));
const [GUIDE, PROSE, WEB] = [{}, { prose: true }, { dialect: "web" }];

const rubiesIn = (buffer, query = "(ruby) @r") => capturesIn(buffer, query).map(({ text }) => text);
const rubies = (text, reading) => rubiesIn(new TextBuffer(engine, text, reading));

// biome-ignore format: a table
test.each([
  // text, then its rubies in the guide's dialect, in Markdown and in the web dialect
  ["町の《記憶》が", ["の《記憶》"], [], []],
  ["頷いた。《今行く》", ["。《今行く》"], [], []],
  ["「《火球》」", ["「《火球》"], [], []],
  ["〔注〕《火球》", ["〕《火球》"], [], []],
  ["の［＃「の」に傍点］《記憶》", ["の［＃「の」に傍点］《記憶》"], [], []],
  ["は《霧《きり》の剣》", ["は《霧《きり》の剣》"], ["霧《きり》"], ["霧《きり》"]],
  ["｜の《記憶》", ["｜の《記憶》"], ["｜の《記憶》"], ["｜の《記憶》"]],
  ["|青い梅《うめ》", ["梅《うめ》"], ["梅《うめ》"], ["|青い梅《うめ》"]],
  ["|あの《そ》", ["あの《そ》"], [], ["|あの《そ》"]],
  ["霧|《きり》", [], [], []],
  ["★《ほし》とMr.《氏》", ["★《ほし》", "Mr.《氏》"], ["★《ほし》", "Mr.《氏》"], ["★《ほし》", "Mr.《氏》"]],
])("the rubies of %s", (text, ...expected) => {
  expect([GUIDE, PROSE, WEB].map((reading) => rubies(text, reading))).toEqual(expected);
});

test.each([
  ["彼は《鑑定》を使った。", "彼は《鑑定》を使った。"],
  ["《ＨＰ／ＭＰ》", "《ＨＰ／ＭＰ》"],
  ["は《霧《きり》と雨《あめ》の剣》だ", "は《霧と雨の剣》だ"],
  ["は《※［＃米印、1-2-8］》だ", "は《※》だ"],
  ["霧|《きり》と｜《あめ》と|《", "霧《きり》と《あめ》と《"],
])("in the web dialect %s is text, with no mistake and no colour of one", (text, shown) => {
  const buffer = new TextBuffer(engine, text, WEB);
  const { children, problems } = readMeaning(buffer.lines[0]);
  expect([plainText(children), problems]).toEqual([shown, []]);
  const names = highlights(buffer, { start: 0, end: text.length }).map(({ name }) => name);
  expect(names).not.toContain("error");
});

test.each([
  ["町の《記憶》が", ["ruby-on-kana"]],
  ["村には《お守り》がある", ["ruby-on-kana"]],
  ["村には《※［＃「てへん＋劣」、第3水準1-84-77］》", ["ruby-on-kana"]],
  ["｜には《庭》", []],
  ["てふてふ《ちょうちょう》", []],
  ["てふ《ちょう［＃「ちょう」は底本では「ちよう」］》", []],
])("in the guide's dialect %s gives %j", (text, expected) => {
  expect(codes(text)).toEqual(expected);
});

test("an indented heading straight after the author ends the header", () => {
  const text =
    "峠の宿\n某\n［＃５字下げ］上［＃「上」は大見出し］\n山\n\n川\n\n底本：「某集」某書房\n";
  expect(using(text, (doc) => bufferOf(doc).parts.headerEnd)).toBe(2);
});

const MORE = ["《記憶》", "《きり》", "《・》", "《《", "》》", "の", "。", "|", "|", "ー"];
const texts = fc
  .array(fc.constantFrom(...PIECES, ...MORE, ...MORE, ...MORE), { maxLength: 30, size: "max" })
  .map((pieces) => pieces.join(""));
const readings = fc.constantFrom(GUIDE, PROSE, WEB, { ...WEB, ...PROSE });

/** Where each ruby ends. A style that overlaps a ruby never cuts it. */
const setAsRuby = (nodes) =>
  nodes.flatMap((node) => [
    ...setAsRuby(node.children ?? []),
    ...(node.type === "ruby" ? [node.end] : []),
  ]);

test("what queries call ruby is what the page sets as ruby", () => {
  holds(
    fc.property(texts, readings, (text, reading) => {
      const buffer = new TextBuffer(engine, text, reading);
      const [set, faulty] = [[], []];
      for (const line of buffer.lines) {
        const { children, problems } = readMeaning(line);
        set.push(...setAsRuby(children).map((end) => line.offset + end));
        for (const { code, end } of problems)
          if (code === "missing-base") faulty.push(line.offset + end);
      }
      // Dots are set as emphasis, and a base that shows nothing is an error.
      const called = capturesIn(buffer, "(ruby reading: (_) @reading)")
        .filter(({ text, end }) => !isDots(text) && !faulty.includes(end + 1))
        .map(({ end }) => end + 1);
      expect(set).toEqual(called);
    }),
    3000,
  );
});

describe.each(runtimes)("$runtime", (runtime) => {
  test("in the web dialect, doc.tree, queries and the lines agree, also after an edit", () => {
    holds(
      fc.property(texts, texts, (text, added) => {
        const doc = runtime.parse(text, WEB);
        const buffer = bufferOf(doc);
        for (const edits of [[{ start: 0, end: 0, text: added }], []]) {
          const inLines = buffer.lines.flatMap((line) =>
            line.ofType("ruby").map((node) => line.text(node)),
          );
          const { rootNode } = doc.tree;
          expect(rootNode.hasError).toBe(false);
          expect(rootNode.descendantsOfType("ruby").map((node) => node.text)).toEqual(inLines);
          expect(rubiesIn(buffer)).toEqual(inLines);
          expect(rubiesIn(buffer, "(_ (ruby) @r)")).toEqual(inLines);
          for (const edit of edits) doc.edit(edit);
        }
        doc.dispose();
      }),
      300,
    );
  });
});
