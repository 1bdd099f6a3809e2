import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { toEpub } from "../../ts/book.ts";
import { holds, html, notation, SAMPLE } from "../helpers.js";

const PNG = readFileSync("docs/spread.png");

async function book(content, options) {
  const { bytes, ...rest } = await toEpub(content, options);
  const files = Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, data]) => [
      name.replace(/.*\//, ""),
      strFromU8(data),
    ]),
  );
  const body = Object.keys(files)
    .filter((name) => /^p-\d/.test(name))
    .map((name) => /<div class="main[^>]*>\n(.*)<\/div>\n<\/body>/s.exec(files[name])[1]);
  const contents = files["p-toc.xhtml"]
    .split("</nav>")[0]
    .replace(/<ol>/g, "(")
    .replace(/<\/ol>/g, ")")
    .replace(/<\/a>/g, ",")
    .replace(/<[^>]*>|\n/g, "")
    .replace(/^[^(]*/, "");
  return { bytes, files, body, contents, ...rest };
}

const words = (markup) => markup.replace(/<[^>]*>|\s/g, "");

test("the sample is a vertical book, in the same bytes each time", async () => {
  const { bytes, files, contents, title } = await book(SAMPLE);
  expect(strFromU8(bytes.subarray(30, 58))).toBe("mimetypeapplication/epub+zip");
  expect(title).toBe("峠の郵便");
  expect(files["standard.opf"]).toMatch(
    /dc:language>ja<.*content="vertical-rl".*page-progression-direction="rtl"/s,
  );
  expect(contents).toBe(
    "(上　峠まで,(一,二,)下　手帳から,(点と線,字の姿,添え書き,漢文の札,)注,奥付,)",
  );
  expect(files["p-colophon.xhtml"]).toContain("入力：");
  expect(files["book-style.css"]).toContain("-epub-writing-mode: vertical-rl");
  expect(Object.values(files).join()).not.toMatch(/var\(|--amount|color|:is\(|<script/);
  expect((await toEpub(SAMPLE)).bytes).toEqual(bytes);
  expect((await book(SAMPLE, { horizontal: true })).files["standard.opf"]).toContain(
    'direction="ltr"',
  );
});

test.each([
  ["霧の朝\n山田\n\n　本文。", {}, "霧の朝", "山田", "本文。"],
  ["　　　霧よ！\n　本文。", {}, "霧よ！", "", "本文。"],
  ["　本文。\n次", { name: "草稿" }, "草稿", "", "本文。次"],
  ["第一章　朝\n　本文。", {}, "無題", "", "第一章朝本文。"],
  ["春\n夏\n秋\n冬\n", {}, "無題", "", "春夏秋冬"],
  ["霧の朝\n\n　本文。", { title: "別の題", author: "甲" }, "別の題", "甲", "霧の朝本文。"],
  ["霧の朝\n\n　本文。", { title: "霧の朝" }, "霧の朝", "", "本文。"],
  ["霧の朝\n\n　本文。", { header: false }, "無題", "", "霧の朝本文。"],
  ["# 題\n\n## 一\n\n本文。", { from: "markdown" }, "題", "", "一本文。"],
  ["---\ntitle: 題\nauthor: 乙\n---\n本文。", { from: "markdown" }, "題", "乙", "本文。"],
])("the names of %j with %j", async (text, options, ...expected) => {
  const { title, author, body } = await book(text, options);
  expect([title, author, words(body.join(""))]).toEqual(expected);
});

test("lines such as 第一章 are chapters where there are no headings, but not a list of them", async () => {
  const { contents, body } = await book(
    "第一章\n第二章\n\n第一部\n第一章　朝\n　第一章の話。\n第二章\n　文。\nあとがき\n　文。",
  );
  expect(contents).toBe("(第一部,(第一章　朝,第二章,あとがき,))");
  expect(body).toHaveLength(4);
});

test("files are chapters, and works with headers a collection", async () => {
  expect(
    (
      await book(["出会い\n\n　文。", "別れ\n\n　文。", { input: "　文。", name: "三" }], {
        name: "本",
      })
    ).contents,
  ).toBe("(出会い,別れ,三,)");
  const work = (title) =>
    `${title}\n甲\n\n序［＃「序」は中見出し］\n　文。\n\n底本：「${title}集」`;
  const { contents, title, author, files } = await book([work("春"), work("秋")], {
    title: "四季",
  });
  expect([contents, title, author]).toEqual(["(春,(序,)秋,(序,)奥付,)", "四季", "甲"]);
  expect(files["p-colophon.xhtml"]).toMatch(/春集.*秋集/s);
});

test("a page break starts a file, on its side, also inside a container or a line", async () => {
  const { body, files } = await book(
    "　甲。［＃改ページ］乙\n［＃ここから２字下げ］\n丙\n［＃改丁］\n丁\n［＃ここで字下げ終わり］\n［＃改見開き］\n［＃ページの左右中央］\n戊",
  );
  expect(body.map(words)).toEqual(["甲。", "乙丙", "丁", "戊"]);
  expect(body[2]).toContain('style="padding-top:2em');
  expect(files["standard.opf"]).toMatch(
    /"p-003" properties="page-spread-left".*"p-004" properties="page-spread-right"/s,
  );
  expect(files["p-004.xhtml"]).toContain("aozora-centred");
});

test.each([
  ["a line", "字《じ》あ。".repeat(30_000)],
  ["a word", "𠮷".repeat(100_000)],
  ["a container", `［＃ここから太字］\n${"あ。\n".repeat(30_000)}［＃ここで太字終わり］`],
  ["a range", `［＃傍点］${"あ。".repeat(100_000)}［＃傍点終わり］`],
])("no file is over 256 KB, though %s is", async (_, text) => {
  const { files, body } = await book(text, { header: false });
  expect(Math.max(...Object.values(files).map((file) => Buffer.byteLength(file)))).toBeLessThan(
    256_000,
  );
  expect(words(body.join("")) === words(html(text, { rubyBrackets: false }))).toBe(true);
});

test("notes pop up and link back, however many there are", async () => {
  const { files } = await book("　字［＃注］。\n".repeat(3000));
  const links = Object.values(files).flatMap((file) => [
    ...file.matchAll(/href="(p-[^"#]*)#([^"]*)"/g),
  ]);
  expect(links.length).toBeGreaterThan(6000);
  expect(links.filter(([, name, id]) => !files[name].includes(` id="${id}"`))).toEqual([]);
  expect(files["p-001.xhtml"]).toContain('epub:type="noteref"');
  expect(words((await book("　字［＃注］。", { notes: "inline" })).body[0])).toBe("字［＃注］。");
  expect(words((await book("　字［＃注］。", { notes: "none" })).body[0])).toBe("字。");
});

test("an image is packed, and one that is missing, broken or outside leaves its description", async () => {
  const asked = [];
  const images = (path) =>
    asked.push(path) && { "a.png": PNG, "cut.png": PNG.subarray(0, 99) }[path];
  const { files, body, losses } = await book(
    "文。\n\n![甲](a.png)![乙](b.png)![丙](cut.png)![丁](../a.png)![戊](/a.png)",
    { from: "markdown", images, cover: PNG },
  );
  expect(asked).toEqual(["a.png", "b.png", "cut.png"]);
  expect(body[0]).toContain('src="../image/img-001.png"');
  expect(words(body[0])).toBe("文。乙丙丁戊");
  expect(losses.map(({ line }) => line)).toEqual([3, 3, 3, 3]);
  expect(files["standard.opf"]).toContain('properties="cover-image"');
  await expect(toEpub("字", { cover: new Uint8Array(9) })).rejects.toThrow(
    "The cover image is damaged",
  );
});

test("a title stays text", async () => {
  expect((await book("文。", { title: '<a b="&">' })).files["standard.opf"]).toContain(
    "<dc:title>&lt;a b=&quot;&amp;&quot;&gt;<",
  );
});

test("each character of any page's body is in its book, in order", async () => {
  const property = fc.asyncProperty(notation(), async (pieces) => {
    const text = `　文。\n${pieces}`.replace(/底本|テキスト中|a\.png/g, "");
    const { body } = await book(text, { notes: "inline", header: false });
    expect(words(body.join(""))).toBe(words(html(text, { rubyBrackets: false })));
  });
  await holds(property, 300);
});

test("a heading within a heading, and a list within one, leave the book valid", async () => {
  expect((await book("　文。\n甲［＃「甲」は小見出し］乙［＃「甲乙」は中見出し］")).contents).toBe(
    "(甲乙,(甲,))",
  );
  const { body } = await book(
    "文。\n\n［＃ここから中見出し］\n- 甲\n\n［＃ここで中見出し終わり］",
    { from: "markdown" },
  );
  expect(body[0]).toMatch(/<h3[^>]*>(<br\/>)*甲/);
});

test("a colophon is the last page, and its facts are metadata", async () => {
  const colophon = {
    date: "2025-08-17",
    publisher: "霧の会<&>",
    contact: " ",
    printer: "峠印刷",
    isbn: "ISBN978-4-00-310101-8",
  };
  const { files, contents, losses } = await book("文。", { title: "霧", author: "甲", colophon });
  expect(words(files["p-imprint.xhtml"].split("</head>")[1])).toBe(
    "霧発行日2025年8月17日著者甲発行者霧の会&lt;&amp;&gt;印刷所峠印刷ISBN978-4-00-310101-8",
  );
  expect(files["standard.opf"]).toMatch(
    /publisher>霧の会&lt;&amp;&gt;<.*date>2025-08-17<.*>峠印刷<.*>urn:isbn:9784003101018<.*"p-imprint"\/>\n<\/spine>/s,
  );
  expect([contents, losses]).toEqual(["(霧,奥付,)", []]);
  expect((await book("文。", { colophon: { date: "" } })).files["p-imprint.xhtml"]).toBeUndefined();
  await expect(toEpub("文。", { colophon: { isbn: 978 } })).rejects.toThrow(
    "colophon.isbn must be",
  );
});

test.each([
  ["２０２５年８月１７日　初版", "2025-08-17"],
  ["2025/8", "2025-08"],
  ["2025-02-30", undefined],
  ["令和七年夏", undefined],
])("the date %s is %s in the metadata", async (date, expected) => {
  const { files } = await book("文。", { colophon: { date } });
  expect(/<dc:date>(.*?)</.exec(files["standard.opf"])?.[1]).toBe(expected);
});

test("a mistyped ISBN is shown and reported, and is no identifier", async () => {
  const { files, losses } = await book("文。", { colophon: { isbn: "978-4-00-310101-9" } });
  expect(files["p-imprint.xhtml"]).toContain("978-4-00-310101-9");
  expect(files["standard.opf"]).not.toContain("urn:isbn");
  expect(losses.map(({ code }) => code)).toEqual(["isbn-invalid"]);
});

test("the accessibility metadata says only what the book has", async () => {
  const facts = async (text) => {
    const { files } = await book(text, { from: "markdown", images: () => PNG });
    return [...files["standard.opf"].matchAll(/"schema:\w+">([a-zA-Z,]+)</g)].map(([, it]) => it);
  };
  const plain = await facts("文。");
  expect(plain.join(" ")).toBe(
    "textual textual tableOfContents readingOrder displayTransformability verticalWriting none",
  );
  const more = async (text) => (await facts(text)).filter((fact) => !plain.includes(fact));
  expect(await more("字《じ》。\n\n## 章")).toEqual(["structuralNavigation", "rubyAnnotations"]);
  expect(await more("文。![峠](a.png)")).toEqual(["visual", "textual,visual", "alternativeText"]);
  expect(await more("文。![](a.png)")).toEqual(["visual", "textual,visual"]);
});

const textFiles = (files) => Object.keys(files).filter((name) => name.endsWith(".xhtml"));

test.each(["改ページ", "改丁"])("700 short chapters, each after %s, fit Kindle", async (cut) => {
  const numbers = Array.from({ length: 700 }, (_, index) => `第${index}話`);
  const text = numbers.map((name) => `${name}［＃「${name}」は中見出し］\n　文。\n`);
  const { files, body, losses } = await book(text.join(`［＃${cut}］\n`), { header: false });
  expect(textFiles(files).length).toBeLessThan(300);
  expect(textFiles(files).length).toBeGreaterThan(200);
  expect(words(body.join(""))).toBe(numbers.map((name) => `${name}文。`).join(""));
  expect(body.length + body.join("").split('class="aozora-joined').length - 1).toBe(700);
  const links = [...files["p-toc.xhtml"].matchAll(/href="([^"#]*)#([^"]*)"/g)];
  expect(links.filter(([, name, id]) => files[name].includes(` id="${id}"`))).toHaveLength(700);
  expect(losses).toEqual([]);
});

test("what Kindle does not take is reported", async () => {
  const centred = "［＃ページの左右中央］\n句\n［＃改ページ］\n".repeat(300);
  const { losses } = await book(centred, { header: false });
  expect(losses.map(({ code }) => code)).toEqual(["too-many-files"]);

  const webp = Buffer.from("UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==", "base64");
  const pictured = await book("文。\n\n![甲](a.png)\n\n![乙](b.webp)![乙](b.webp)", {
    from: "markdown",
    images: (path) => (path === "a.png" ? PNG : webp),
    cover: webp,
  });
  expect(pictured.losses.map(({ line, message }) => [line, message])).toMatchObject([
    [0, expect.stringContaining("the cover image is a WebP")],
    [5, expect.stringContaining("b.webp is a WebP")],
  ]);
});
