import { expect, test } from "vitest";
import { convert } from "../../ts/formats/convert.ts";
import { readMarkdown } from "../../ts/formats/markdown/document.ts";
import { write } from "../../ts/formats.ts";
import { parseMarkdown } from "../../ts/markdown-it.ts";
import { loadBackend } from "../../ts/syntax/load.ts";

const NOTE = "灯台[^1]へ。\n\n[^1]: 岬《みさき》の塔。\n";

// biome-ignore format: a table
test.each([
  [NOTE, "text", "灯台（注：岬（みさき）の塔。）へ。", ["1 formatting-changed"]],
  [NOTE, "aozora", "灯台［＃注：岬（みさき）の塔。］へ。", []],
  [NOTE, "html", '<p>灯台<span class="aozora-note">（注：岬（みさき）の塔。）</span>へ。</p>', []],
  ["甲[^a]乙[^B]\r\n[^a]: 一\r\n続き\r\n\r\n    二\r\n[^b]：］\r\n\r\n丙", "aozora", "甲［＃注：一 続き 二］乙［＃注：]］\n\n丙", []],
  ["`[^1]`[^2]\n\n[^1]: 残る", "html", "<p><code>[^1]</code>[^2]</p>\n<p>[^1]: 残る</p>", []],
  ["甲[^1]\n\n[^1]: 乙[^1]\n[^1]: 丙", "aozora", "甲［＃注：乙[^1]］\n\n[^1]: 丙", []],
  ["1985. 夏\n1986. 秋\n1990. 冬", "text", "1985. 夏\n1986. 秋\n1990. 冬"],
  ["町の《記憶》が", "text", "町の《記憶》が", []],
  ["{の|ノ}<ruby>あ<rt>ア</rt></ruby>", "kakuyomu", "{の|ノ}｜あ《ア》"],
  ["1. 甲\n1. 乙", "narou", "1. 甲\n2. 乙"],
  ["　甲\n<!-- 秘\n\n密 -->\n　乙<!-- 秘 -->丙\n\n<!-- 秘 -->\n\n丁", "kakuyomu", "　甲\n　乙丙\n\n丁", []],
  ["甲<!-- 秘\n\n密 -->乙", "text", "甲\n乙", ["1 text-dropped"]],
  ["甲\n\n<!-- 秘\n\n密", "text", "甲", ["3 text-dropped"]],
  ["甲\n    <!-- 秘 -->\n乙", "html", "<p>甲<br>\n乙</p>", []],
  ["`<!--a-->`\n```\n<!--b-->\n```", "text", "<!--a-->\n<!--b-->"],
  ["それは**「約束」**だった", "html", "<p>それは<strong>「約束」</strong>だった</p>", []],
  ['<ruby lang="ja">岬<rp> (</rp><rt>みさき</rt><rp>)</rp></ruby>に', "kakuyomu", "｜岬《みさき》に", []],
  ["甲\n<ruby>岬<rt>みさき", "text", "甲\n<ruby>岬<rt>みさき", ["2 html-as-text"]],
  ["甲<br />乙<Enter>", "text", "甲\n乙<Enter>", []],
  ["朝\n\n===\n\n^15^日", "aozora", "朝\n\n［＃改ページ］\n\n［＃縦中横］15［＃縦中横終わり］日", []],
  ["題\n===\n(^o^)(^_^)2^10^", "html", "<h1>題</h1>\n<p>(^o^)(^_^)2^10^</p>", []],
  ["---\ntitle: Re: 霧\nauthor：某\n覚え書き\n---\n字", "aozora", "Re: 霧\n某\n\n字", ["4 text-dropped"]],
  ["甲\n\n* * *\n\n乙", "kakuyomu", "甲\n\n＊　＊　＊\n\n乙", ["3 formatting-changed"]],
  ["甲\n\n*\n\n乙\n\n#\n\n丙", "narou", "甲\n\n＊　＊　＊\n\n乙\n\n＊　＊　＊\n\n丙"],
  ["甲\n\n---\n\n乙", "aozora", "甲\n\n［＃区切り線］\n\n乙", []],
])("%j to %s", async (input, to, expected, reported) => {
  const { text, reports } = await convert(input, { from: "markdown", to, fragment: true });
  expect(text).toBe(`${expected}\n`);
  if (reported) expect(reports.map(({ line, code }) => `${line} ${code}`)).toEqual(reported);
});

test("a tree keeps a list's numbers, as a book needs", async () => {
  const tree = parseMarkdown("1985. 夏\n1990. 冬").tree();
  const { text } = await write(tree, { to: "html", fragment: true });
  expect(text).toMatch(/<ol start="1985"><li>.*<li value="1990">/s);
});

test.each(["end", "none"])("with notes at %s, a footnote is at the page's end", async (notes) => {
  const { engine } = await loadBackend(undefined, false);
  const html = readMarkdown(engine, NOTE, {}).page({ fragment: true, notes }, []);
  expect(html).toMatch(/href="#note-1".*id="note-1".*の塔。/s);
});
