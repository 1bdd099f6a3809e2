import fc from "fast-check";
import { expect, test } from "vitest";
import { count } from "../../ts/assist/count.ts";
import { folds } from "../../ts/assist/folds.ts";
import { formatLines } from "../../ts/assist/format.ts";
import { outline } from "../../ts/assist/outline.ts";
import { safeFixes } from "../../ts/assist/safe-fixes.ts";
import { sparesMasks } from "../../ts/document/masked-buffer.ts";
import { markdownBuffer } from "../../ts/formats/markdown/prose.ts";
import { diagnose } from "../../ts/proof/diagnostics.ts";
import { applyEdits } from "../../ts/syntax/edit.ts";
import { loadBackend } from "../../ts/syntax/load.ts";
import { holds } from "../helpers.js";

const { engine } = await loadBackend(undefined, false);
const read = (text, dialect) => markdownBuffer(engine, text, { dialect });
const shown = (text) => read(text, "web").text.replaceAll("\u2063", "·").replaceAll("\uFFFC", "□");
const NOVEL = { rules: ["novel"] };
const found = (buffer) =>
  diagnose(buffer, "en", NOVEL).map(({ line, column, code }) => `${line}:${column} ${code}`);

test.each([
  ["# 霧 #\r\n朝\r\n", "··霧··\r\n朝\r\n"],
  ["霧\n==\n\n***", "霧\n··\n\n···"],
  ["---\ntitle: Re: 霧\n---\n朝", "···\n············\n···\n朝"],
  ["---\n朝。\n\n---", "···\n朝。\n\n···"],
  ["朝\n\n===\n\n^15^と(^o^)", "朝\n\n···\n\n·□□·と(^o^)"],
  ["> - 朝\n>   夜", "····朝\n····夜"],
  ["```js\n《\n```\n\n    a", "·····\n□\n···\n\n····□"],
  ["朝`《`と[夜](a.md)と![絵](a)", "朝·□·と·夜·······と□······"],
  ["それは**「約束」**だ*と", "それは··「約束」··だ*と"],
  ["~~朝~~と***夜***", "··朝··と···夜···"],
  ["<!-- a\n\nb -->朝<b>夜</b>", "······\n\n·····朝···夜····"],
  ["朝<!-- a\n\nb -->夜", "朝······\n\n·····夜"],
  ["`<!--`\n\n朝", "·□□□□·\n\n朝"],
  ["「http://a.b/?c!霧」", "「□□□□□□□□□□□□□□□」"],
  ["[朝][a]\n\n[a]: b", "·朝····\n\n······"],
  ["[^1]: 夜\n    昼\n\n    朝", "······夜\n····昼\n\n····朝"],
  ["朝[^1]\n\n[^1]: 夜", "朝····\n\n······夜"],
  ["|朝|夜|\n|-|-|", "·朝□夜·\n·····"],
  ["{霧|きり}と**朝**《あさ》", "｜霧《きり》と····朝《あさ》"],
  ["<ruby>霧<rt>きり</rt></ruby>", "·····｜···霧《きり》···········"],
])("only prose is left of %j", (text, masked) => expect(shown(text)).toBe(masked));

test("findings have the file's columns, and markup hides none", () => {
  const text =
    "# 朝だ。\n\n- 朝だ。\n\n> 朝だ。\n\n　[朝](a!b)だ、**、夜**`、、《`。\n\n**朝**だ。\n";
  expect(found(read(text))).toEqual(["7:11 doubled-punctuation", "9:3 paragraph-indent"]);
});

test("fixes and formatting change prose alone", () => {
  const kept =
    "---\ntitle: 朝…\n---\n\n```\n朝…\n［＃3字下げ］\n```\n\n　`朝…`![朝…](朝….png)<!-- 朝… -->\n\n";
  const text = `${kept}　朝ｱ。\n`;
  const fixes = safeFixes(read(text), { rules: ["novel", "half-width-kana"] });
  expect(applyEdits(text, fixes)).toBe(`${kept}　朝ア。\n`);
  expect([...formatLines(read(`${kept}［＃3字下げ］朝`)).keys()]).toEqual([11]);
});

test("no space is put beside a marker, and nothing within a mask", () => {
  const buffer = read("**朝！**夜と`a`");
  const spares = (start, end, text) => sparesMasks(buffer, [{ start, end, text }]);
  expect([spares(4, 4, "　"), spares(3, 4, "！　"), spares(9, 10, "b")]).not.toContain(true);
  expect([spares(0, 0, "　"), spares(2, 3, "昼"), spares(7, 7, "、")]).not.toContain(false);
});

test("headings are the outline and the folds, and markup is not counted", () => {
  const buffer = read("---\na: b\n---\n# 霧《きり》の`x`\n**朝**\n## 二\n夜\n# 三\n");
  expect(outline(buffer).map(({ level, text }) => level + text)).toEqual(["1霧のx", "2二", "1三"]);
  expect(folds(buffer).map(({ startLine, endLine }) => [startLine, endLine])).toEqual([
    [4, 7],
    [6, 7],
  ]);
  expect(count(buffer).characters).toBe(7);
});

// biome-ignore format: pieces of Markdown
const PIECES = ["朝", "だ。", "…", "「", "」", "《あ》", "｜", "𠮷", "\n", "\n\n", "\r\n", "\r", " ", "\t", "　", "# ", "> ", "- ", "---", "===", "```", "`", "*", "**", "~~", "[", "](a)", "![", "<!--", "-->", "<b>", "\\", "|", "|-|-|", "{", "}", "a: b", "[^1]", ": ", "http://a", "&amp;"];
const markdown = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength, size: "max" }).map((all) => all.join(""));

test("an edited buffer is like a fresh one, and keeps every place", () =>
  holds(
    fc.property(markdown(20), markdown(3), markdown(3), markdown(20), (head, old, fresh, tail) => {
      const buffer = read(head + old + tail, "web");
      found(buffer);
      buffer.edit(head.length, head.length + old.length, fresh);
      const text = head + fresh + tail;
      const expected = read(text, "web");
      const shape = (each) => each.replace(/[^\r\n]/g, "x");
      expect(shape(buffer.text)).toBe(shape(text));
      expect([buffer.text, found(buffer), outline(buffer), count(buffer)]).toEqual([
        expected.text,
        found(expected),
        outline(expected),
        count(expected),
      ]);
    }),
    300,
  ));
