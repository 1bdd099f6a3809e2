import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { READABLE, WRITABLE } from "../../ts/formats/names.ts";
import { convert } from "../../ts/formats.ts";
import { parseMarkdown } from "../../ts/markdown-it.ts";
import { holds, SAMPLE, using } from "../helpers.js";

const IVS = "葛\u{E0100}";

async function run(input, from, to, options) {
  const { text, losses } = await convert(input, { from, to, ...options });
  return [text.trimEnd(), ...losses.map(({ line, message }) => `${line}: ${message}`)];
}

// biome-ignore format: a table
test.each([
  ["aozora", "text", "字\n頷いた。《今行く》", "字\n頷いた。", /^2: 《今行く》/],
  ["aozora", "text", "〔Auto/Manual〕", "AutøManual", /^1: 〔Auto\/Manual〕 is read as accent/],
  ["aozora", "text", "彼《《だけ》》\n《《だ》》", "彼《《だけ》》\n《《だ》》", /--dialect web/],
  ["markdown", "text", "「《応答せよ》」と〔Auto/Manual〕と〔cafe'〕", "「《応答せよ》」と〔Auto/Manual〕とcafé"],
  ["markdown", "aozora", "｜岬《み**さき**》", "｜岬《み［＃太字］さき［＃太字終わり］》"],
  ["markdown", "aozora", "~~字~~", "［＃取り消し線］字［＃取り消し線終わり］"],
  ["markdown", "text", "[システム]: 起動した", "[システム]: 起動した"],
  ["markdown", "text", '[字][a]\n\n[a]: /b "題"', "字", /"題" is left out/, /link/],
  ["markdown", "aozora", "---\ntitle: 1984\nauthor: [甲, 乙]\ndate: 今日\n---\n字", "1984\n甲\n乙\n\n字", /^4: .*"date"/],
  ["kakuyomu", "aozora", "|本気《・・》", "［＃傍点］本気［＃傍点終わり］"],
  ["kakuyomu", "pixiv", `${IVS}飾《かつしか》`, `[[rb:${IVS}飾 > かつしか]]`],
  ["parens", "pixiv", `${IVS}（くず）`, `[[rb:${IVS} > くず]]`],
  ["aozora", "narou", `［＃傍点］${IVS}か\u309A［＃傍点終わり］`, `｜${IVS}《・》｜か\u309A《・》`],
  ["pixiv", "aozora", "[b:太[i:[[rb:字 > じ]]]]", "［＃太字］太［＃斜体］｜字《じ》［＃斜体終わり］［＃太字終わり］"],
  ["aozora", "pixiv", "字［＃「字」は太字］a[i:j]", "[b:字]a[\u2060i:j]"],
  ["pixiv", "kakuyomu", "[[emphasismark:星>★]][uploadedimage:12]", "《《星》》", /image 12/, /★ mark/],
  ["narou", "aozora", "GW（ゴールデン）<i1|2>", "｜GW《ゴールデン》", /image 1\|2/],
  ["aozora", "narou", "GW（ゴールデン）<i1|2>", "GW｜（ゴールデン）<\u2060i1|2>"],
  ["aozora", "narou", "｜R&D《けんきゅう》", "｜R&D《けんきゅう》", /contains one of &/],
  ["narou", "narou", "剣(けん)\n|剣《スカイ・ブルー・ブレード》", "剣(けん)\n|剣《スカイ・ブルー・ブレード》", /^2: .*limit/],
  ["html", "aozora", "<h2>序</h2>\n<p>朝の\n<ruby><rb>岬</rb><rb>灯</rb><rt>みさき</rt><rt>ひ</rt></ruby> a\n b<br><br><b>甲<br>乙</b></p><script>x</script>",
    "［＃中見出し］序［＃中見出し終わり］\n朝の｜岬《みさき》｜灯《ひ》 a b\n\n［＃太字］甲［＃太字終わり］\n［＃太字］乙［＃太字終わり］"],
  ["html", "aozora", '<link href="../../aozora.css"><div class="jisage_2">甲<div style="margin-left: 1em">乙<br>丙</div>丁</div>',
    "［＃ここから２字下げ］\n甲\n［＃ここで字下げ終わり］\n［＃ここから３字下げ］\n乙\n丙\n［＃ここで字下げ終わり］\n［＃ここから２字下げ］\n丁\n［＃ここで字下げ終わり］"],
  ["html", "aozora", '<link href="../../aozora.css"><em class="white_circle_after">字</em><img src="%E5%9B%B3.png" alt="図" width="1" height="2"><img class="gaiji" alt="※(「てへん＋劣」、第3水準1-84-77)">\n<video>絵</video>',
    "［＃左に白丸傍点］字［＃左に白丸傍点終わり］［＃図（図.png、横1×縦2）入る］※［＃「てへん＋劣」、第3水準1-84-77］", /^2: <video>/],
])("from %s to %s: %s", async (from, to, input, text, ...losses) => {
  expect(await run(input, from, to)).toEqual([text, ...losses.map((each) => expect.stringMatching(each))]);
});

test("Markdown in the web dialect", async () => {
  const input =
    "彼《《だけ》》が**{港|みなと}**と{電子|でん|し}と<ruby>岬<rp>(</rp><rt>みさき</rt><rp>)</rp></ruby>と|青い鳥《とり》`{a|b}`";
  expect((await run(input, "markdown", "pixiv", { dialect: "web" }))[0]).toBe(
    "彼[[emphasismark:だけ > ﹅]]が[b:[[rb:港 > みなと]]]と[[rb:電 > でん]][[rb:子 > し]]と[[rb:岬 > みさき]]と[[rb:青い鳥 > とり]]{a|b}",
  );
  expect(parseMarkdown("《《甲》》\n\n《《乙》》").diagnostics()).toMatchObject([
    { code: "web-dialect", line: 1 },
  ]);
});

test("Markdown keeps lists past its limit, and reports cells past a table's width", async () => {
  const list = Array.from({ length: 70 }, (_, i) => `${"  ".repeat(i)}- 項${i}。`).join("\n");
  for (const preset of ["aozora", "gfm", "commonmark"])
    expect(parseMarkdown(list, { preset }).toHtml().match(/項/g)).toHaveLength(70);
  expect((await run("|甲|\n|-|\n|乙|丙|", "markdown", "html")).slice(1)).toEqual([
    expect.stringMatching(/^3: any cell beyond/),
  ]);
});

test("front matter gives the page its title; two rules around prose do not", async () => {
  expect((await run("---\ntitle: 港\nauthor: 某\n---\n字", "markdown", "html"))[0]).toMatch(
    /content="某".*<title>港</s,
  );
  expect(parseMarkdown("---\n朝だ。\n\n---\n").toHtml()).toContain("<p>朝だ。</p>");
});

test("a site's text can have a header, and any mark of emphasis is shown", async () => {
  expect(
    (await run("題\n某\n\n[[emphasismark:星>★]]", "pixiv", "html", { header: true }))[0],
  ).toMatch(/<title>題<.*text-emphasis-style:'\\2605'/s);
});

test.each([
  ['<meta charset="euc-jp">', "euc-jp"],
  ['<?xml version="1.0" encoding="Shift_JIS"?>', "cp932"],
  ['<meta charset="gbk">', "gbk"],
  ['<meta http-equiv="Content-Type" content="text/html; charset=gb18030">', "gb18030"],
  ['<!-- <meta charset="euc-jp"> --><META CHARSET=GB2312>', "gbk"],
  ['<meta charset="x-sjis">', "cp932"],
  ['<meta charset="utf-16">', "cp932"],
  ['<meta charset="nonesuch">', "cp932"],
  ['<meta charset="Shift_JIS">', "utf16"],
  ['<meta charset="Shift_JIS">', "utf8"],
])("a page with %s is read from %s", async (head, encoding) => {
  expect(await run(iconv.encode(`${head}<p>学而</p>`, encoding), "html", "text")).toEqual(["学而"]);
});

test("our own page reads back as its work", async () => {
  const body = (page) =>
    page
      .match(/<main>.*<\/main>/s)[0]
      .replace(/<span class="aozora-gaiji"[^>]*>(.*?)<\/span>/g, "$1")
      // An indent around one line is read as that line's own.
      .replace(
        /aozora-container aozora-container-(indent[^>]*>)\n<p>(.*)<\/p>\n(?=<\/div>)/g,
        "aozora-$1$2",
      );
  const page = using(SAMPLE, (doc) => doc.toHtml());
  const [back] = await run(page, "html", "aozora");
  expect(body(using(back, (doc) => doc.toHtml()))).toBe(body(page));
});

test("Pandoc gets no italics for emphasis, and an indent for Word", async () => {
  const [json, ...losses] = await run(
    "［＃２字下げ］字［＃「字」に傍点］\n［＃２字下げ］題［＃「題」は大見出し］\n12［＃「12」は縦中横］",
    "aozora",
    "pandoc",
  );
  expect(json).not.toContain('"Emph"');
  expect(json).toMatch(/w:ind w:left=\\"480.*w:em w:val=\\"comma/);
  expect(losses).toEqual([
    "2: the indent of a heading is not kept",
    "3: upright text (縦中横) is kept only if pandoc writes HTML or EPUB",
  ]);
});

// biome-ignore format: pieces of every notation; each ○ becomes a word of its own
const PIECES = [
  "○", "○", "○", "○", "\n", "\n", "\n\n", "。", "「", "」", "　", " ", "《○》", "｜○《○》", "|○《○》", "《《○》》", "《", "》", "｜", "|", "○《・》", "。《○》",
  "［＃○］", "［＃太字］", "［＃太字終わり］", "［＃２字下げ］", "［＃（○）］", "※［＃○］", "［＃○（a.png）入る］", "○［＃注記付き］○［＃「○」の注記付き終わり］", "\n底本：○\n", "\n底本「○」を", "\n［＃本文終わり］\n",
  "\n［＃ここから中見出し］\n", "\n［＃ここで中見出し終わり］\n", "〔e'○〕", "○（かな）", "（（○））（○）", "[[rb:○ > ○]]", "[b:○]", "[chapter:○]", "[[emphasismark:○>★]]", "[[jumpuri:○ > https://a.b]]", "[", "]", "<i1|2>",
  "\uFFF9○\uFFFA○\uFFFB", "**", "`", "\n# ", "\n- ", "\n> ", "\n[○]: ○\n", '[○](a "○")', "![○](a.png)", "\n```○\n", "\n|○|\n|-|\n|○|○|\n", "---\ntitle: ○\n○: ○\n---\n", "{○|○}",
  "<p>", "<b>", "</b>", "<ruby>○<rt>○</rt></ruby>", "<rt>", "<table><td>", "<h1>", '<div class="metadata">', '<span class="notes">', "<video>○</video>",
];

test("each word is in the output or in a reported loss, between any two formats", async () => {
  const text = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 14, size: "max" })
    .map((pieces) => {
      let next = 0x9b80;
      return pieces.join("").replace(/○/g, () => String.fromCharCode(next++));
    });
  const formats = [
    fc.constantFrom(...READABLE),
    fc.constantFrom(...WRITABLE),
    fc.constantFrom("aozora", "web"),
  ];
  const property = fc.asyncProperty(text, ...formats, async (source, from, to, dialect) => {
    const { text, losses } = await convert(source, { from, to, dialect, ruby: "keep" });
    const lines = source.split("\n");
    // A header or a colophon is no part of the body, and is reported once, where it starts.
    const parts = losses.filter(({ message }) =>
      /^the (header .*|colophon) is left out|^<video>/.test(message),
    );
    const isReported = (word) =>
      losses.some(
        ({ line, message }) =>
          message.includes(word) ||
          (lines[line - 1]?.includes(word) && /left out|okurigana|inside a/.test(message)),
      ) ||
      parts.some(({ line }) =>
        lines
          .slice(Math.max(0, line - 1))
          .join()
          .includes(word),
      );
    const missing = (source.match(/[\u9B80-\u9BFF]/g) ?? []).filter(
      (word) => !text.includes(word) && !text.includes(encodeURI(word)) && !isReported(word),
    );
    expect(missing).toEqual([]);
  });
  await holds(property, 4000);
});

test("any format to itself is unchanged", async () => {
  const text = fc.array(fc.constantFrom(...PIECES)).map((pieces) => pieces.join(""));
  const both = fc.constantFrom(...READABLE.filter((name) => WRITABLE.includes(name)));
  await holds(
    fc.asyncProperty(
      text,
      both,
      async (source, name) =>
        void expect((await convert(source, { from: name, to: name })).text).toBe(source),
    ),
    200,
  );
});
