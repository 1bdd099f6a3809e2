import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { convert } from "../../ts/formats.ts";

async function run(input, from = "html", to = "aozora", options = {}) {
  const { text, losses } = await convert(input, { from, to, ...options });
  return [text.trimEnd(), ...losses.map(({ line, message }) => `${line}: ${message}`)];
}

const XML = '<?xml version="1.0"?>';
const NOTES = '<div class="notes"><p>一</p><p>二</p></div>';

// biome-ignore format: a table
test.each([
  ...["script", "title", "style", "textarea"].map((tag) => [`<${tag}/><p>朝</p>`, "朝"]),
  [`${XML}<p><b/>朝<a id="x"/><br/>昼<![CDATA[<夜>]]></p>`, "朝\n昼<夜>"],
  [`${XML}<p>朝</p><video src="a"/><p>昼</p>`, "朝\n昼", "1: <video> is left out"],
  [NOTES, "一\n二"],
  ['<p id="card">一</p><p class="metadata">二</p><p class="jisage_2 caption">三<span dir="ltr">4</span></p>', "一\n二\n三4"],
  ['<meta name="DC.Publisher" content="青空文庫"><div class="jisage_2">一</div>', "［＃２字下げ］一"],
  ['<div style="white-space: pre-wrap">一  a\n\n二<p style="white-space:normal">三\n四</p></div>', "一  a\n\n二\n三四"],
  ['<p style="white-space:pre-line">a  b \n c</p>', "a b\nc"],
  ['<p>一<span hidden>裏</span></p>\n<p style="display: none">奥</p><p hidden="until-found">二</p>', "一\n二",
    "1: the hidden text 「裏」 is left out", "2: the hidden text 「奥」 is left out"],
  ["<ruby><rb>東</rb><rb>南</rb><rtc><rt>とう</rt><rt>なん</rt></rtc></ruby>", "｜東《とう》｜南《なん》"],
  ["<ruby><rb>東</rb><rb>南</rb><rtc>たつみ</rtc></ruby>", "｜東南《たつみ》"],
  ["<ruby>岬<rt>みさき</rt><rt>さき</rt></ruby>", "｜岬《みさき》（さき）"],
])("the page %s", async (page, ...expected) => {
  expect(await run(page)).toEqual(expected);
});

test("a second <rtc> is ruby on the left", async () => {
  const [text, ...losses] = await run(
    "<ruby><rb>東</rb><rb>南</rb><rt>とう</rt><rt>なん</rt><rtc>たつみ</rtc></ruby>",
  );
  expect(text).toContain("｜東《とう》｜南《なん》");
  expect(text).toContain("左に「たつみ」のルビ");
  expect(losses).toEqual([]);
});

test("an unknown charset label is passed over for the next", async () => {
  const page = iconv.encode('<meta charset="none"><meta charset="gbk"><p>学而</p>', "gbk");
  expect(await run(page)).toEqual(["学而"]);
});

test.each([
  ['<font size="2">', 3000],
  ['<font style="color:red">', 400],
])("unclosed %s, %i times", async (tag, count) => {
  expect(await run(`${tag}行<br>`.repeat(count))).toEqual([Array(count).fill("行").join("\n")]);
});

test.each([
  "<div>",
  "<b>",
  "<ruby>",
  "<title></title><span class=notes>",
  "<svg>",
  "<template>",
  "<blockquote>",
  "<table><td>",
])("%s is read to the limit, and refused beyond it", async (tag) => {
  await expect(run(`${tag.repeat(20000)}字`)).rejects.toMatchObject({ code: "too-deep" });
  const page = `<p>朝</p>${tag.repeat(tag.includes("td") ? 125 : 500)}字`;
  for (const to of ["aozora", "html", "pandoc"])
    expect((await run(page, "html", to))[0]).toContain("朝");
});

test("on Narou a bar belongs to the first reading after it", async () => {
  expect(await run("｜山（やま）と川《かわ》", "narou")).toEqual(["｜山《やま》と｜川《かわ》"]);
  expect(await run("｜山（やま）と、そのふもとの川《かわ》", "narou")).toHaveLength(1);
});

test("Pandoc gets an image's path as a URL", async () => {
  const [json] = await run(
    '<img src="a/%23%20100%25.png"><img src="https://example.com/a%20b?c">',
    "html",
    "pandoc",
  );
  expect(json).toContain('["a/%23%20100%25.png",""]');
  expect(json).toContain('["https://example.com/a%20b?c",""]');
});
