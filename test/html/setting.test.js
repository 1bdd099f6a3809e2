import { expect, test } from "vitest";
import { html, using } from "../helpers.js";

test.each([
  ["12月3日に100円!?", "[12]月[3]日に100円[!?]"],
  ["なに！？　え！！！", "なに[！？]　え！！！"],
  ["No. 12 と3.14とA4と12 men", "No. 12 と3.14とA4と12 men"],
  ["｜12月《12がつ》", "[12]月（12がつ）"],
  ["12［＃「12」は縦中横］と［＃横組み］34［＃横組み終わり］", "[12]と34"],
  ["1［＃「1」に傍点］23と〔e'12〕", "123とé12"],
  ["［＃ここから横組み］\n12\n［＃ここで横組み終わり］", "12"],
])("autoUpright sets %s as %s", (text, expected) => {
  const marked = html(text, { autoUpright: true }).replace(
    /<span class="aozora-combine-upright">(.*?)<\/span>/g,
    "[$1]",
  );
  expect(marked.replace(/<[^>]*>|\n/g, "")).toBe(expected);
});

test("notes go to the end, or nowhere", () => {
  const shown = (notes) =>
    html("字［＃<注>］と※［＃「雨／峠」、3-12］\n※［＃「山／峠」、3-13］", { notes }).replace(
      /<[^>]*>|\s/g,
      "",
    );
  expect(shown("end")).toBe("字＊1と※＊2※＊3＊1&lt;注&gt;＊2「雨／峠」、3-12＊3「山／峠」、3-13");
  expect(shown("none")).toBe("字と※※");
  expect(() => shown("foot")).toThrow(TypeError);
});

test("a long page is in runs, also within a container, and its fragment is not", () => {
  const text = `［＃ここから２字下げ］\n${"字《じ》\n".repeat(2000)}［＃ここで字下げ終わり］\n${"あ\n".repeat(2000)}`;
  const main = using(text, (doc) => doc.toHtml()).match(/<main>\n(.*)<\/main>/s)[1];
  const run = /<div class="aozora-run"[^>]*>\n((?:<p>.*\n)+)<\/div>\n/g;
  expect(main.match(run).length).toBeGreaterThan(10);
  expect(main.replace(run, "$1") === html(text)).toBe(true);
});

const inVertical = (text) =>
  html(text, { vertical: true, rubyBrackets: false })
    .replace(/<span class="aozora-voiced">(.)<span>(.)<\/span><\/span>/g, "[$1$2]")
    .replace(/<[^>]*>|\n/g, "");

test.each([
  ["“魔法”と”呪い”", "〝魔法〟と〝呪い〟"],
  ["“魔法《まほう》”と“Ａ”", "〝魔法まほう〟と〝Ａ〟"],
  ["彼は“Hello”と“Onobu《オノブ》”と", "彼は“Hello”と“Onobuオノブ”と"],
  ["“始まり\n終わり”", "〝始まり終わり〟"],
  ["字《“じ”》", "字〝じ〟"],
  ["［＃横組み］“横”あ゛［＃横組み終わり］", "“横”あ゛"],
  ["［＃ここから横組み］\n“横”\n［＃ここで横組み終わり］\n“縦”", "“横”〝縦〟"],
  ["あ゛あﾞカ゜、゛とｶﾞ", "[あ゛][あﾞ][カ゜]、゛とｶﾞ"],
])("vertical text sets %j as %s", (text, expected) => {
  expect(inVertical(text)).toBe(expected);
});

test("horizontal text and attributes keep their quotation marks", () => {
  expect(html("“あ゛”")).toBe("<p>“あ゛”</p>\n");
  expect(html("［＃“図”（a.png）入る］", { vertical: true })).toContain('alt="“図”"');
});

test.each([
  ["登［＃（リテ）］［＃レ］山", 1],
  ["登［＃（リテ）］山［＃レ］", 0],
  ["登［＃（リテ）］山《やま》［＃レ］望［＃（ム）］［＃二］&", 1],
])("a kaeriten shares its place only with an okurigana straight before it: %s", (text, count) => {
  expect(html(text).split('class="aozora-kaeriten" data-stacked').length - 1).toBe(count);
});
