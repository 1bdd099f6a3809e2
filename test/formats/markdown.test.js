import spec from "commonmark-spec";
import fc from "fast-check";
import markdownIt from "markdown-it";
import { expect, test } from "vitest";
import { WRITABLE } from "../../ts/formats/names.ts";
import { write } from "../../ts/formats.ts";
import aozora, { parseMarkdown } from "../../ts/markdown-it.ts";
import { holds, notation } from "../helpers.js";

const html = (source, options) =>
  parseMarkdown(source, options)
    .toHtml()
    .replace(/<rp>.<\/rp>| class="[^"]*"| (data-\w+|style)="[^"]*"|\n/g, "");
const RUBY = "<ruby>霧<rt>きり</rt></ruby>";

test("CommonMark's examples render as they do without the notation", () => {
  const [off, on] = [markdownIt("commonmark"), markdownIt("commonmark").use(aozora)];
  expect(spec.tests.length).toBeGreaterThan(600);
  for (const { markdown } of spec.tests) {
    const source = markdown.replaceAll("→", "\t");
    expect(on.render(source)).toBe(off.render(source));
  }
});

// biome-ignore format: a table
test.each([
  ["*の霧《きり》*", `<p><em>の${RUBY}</em></p>`],
  ["## [霧《きり》](/a《b》)", `<h2><a href="/a%E3%80%8Ab%E3%80%8B">${RUBY}</a></h2>`],
  ["|霧《きり》|\n|-|", `<table><thead><tr><th>${RUBY}</th></tr></thead></table>`],
  ["`霧《きり》` 霧&#12298;き》\n\n    霧《きり》", "<p><code>霧《きり》</code> 霧《き》</p><pre><code>霧《きり》</code></pre>"],
  ["｜**赤い**空《そら》", "<p><ruby><strong>赤い</strong>空<rt>そら</rt></ruby></p>"],
  ["**青い**空［＃「い空」は太字］", "<p><strong>青</strong><b><strong>い</strong>空</b></p>"],
  ["字［＃`code` & 注］", "<p>字<span>［＃code &amp; 注］</span></p>"],
  ["前\n［＃ここから２字下げ］\n一\n\n- 二\n［＃ここで字下げ終わり］\n後", "<p>前</p><div><p>一</p><ul><li>二</li></ul></div><p>後</p>"],
  ["> ［＃ここから太字］\n> 一\n\n二\n［＃ここで太字終わり］", "<blockquote><div><p>一</p></div></blockquote><div><p>二</p></div>"],
  ["- [x] ~~霧《きり》~~\n  <b>", `<ul><li><input type="checkbox" disabled="" checked=""> <s>${RUBY}</s><br>&lt;b&gt;</li></ul>`],
])("%s", (source, expected) => expect(html(source)).toBe(expected));

test("the presets differ, and raw HTML must be asked for", () => {
  const source = "~~字《じ》~~\n<b>";
  expect(html(source, { preset: "commonmark" })).toBe("<p>~~字《じ》~~&lt;b&gt;</p>");
  expect(html(source, { preset: "gfm", html: true })).toBe("<p><s>字《じ》</s><b></p>");
});

test("blocks have their lines, and a signal stops them", () => {
  const doc = parseMarkdown("一\n\n［＃ここから太字］\n二\n\n三\n［＃ここで太字終わり］\n\n四");
  const blocks = [...doc.blocks()];
  expect(blocks.map(({ line, endLine }) => [line, endLine])).toEqual([
    [1, 1],
    [4, 6],
    [9, 9],
  ]);
  expect(blocks.map((block) => block.html).join("")).toBe(doc.toHtml());
  expect(doc.tree().children.find(({ type }) => type === "container").style.type).toBe("bold");
  expect(() => [...doc.blocks({ signal: AbortSignal.abort() })]).toThrow(/abort/);
});

test("diagnostics point into the Markdown", () => {
  expect(parseMarkdown("一\n\n> **二**字《じ").diagnostics()).toMatchObject([
    { code: "unclosed-bracket", line: 3, column: 9, start: 11 },
  ]);
});

test("any mix of Markdown and notation is well nested, and converts", async () => {
  const markup = fc.constantFrom(
    "*",
    "**",
    "~~",
    "`",
    "[",
    "](u)",
    "\n\n",
    "\n- ",
    "\n> ",
    "\n# ",
    "\n|a|\n|-|\n|",
    "&amp;",
    "[^1]",
    "\n[^1]: ",
    "<!--",
    "-->",
    "<br>",
    "^15^",
    "\n===\n",
    "\n7. ",
    "https://a.b/",
  );
  const mixed = fc.array(fc.oneof(notation(2), markup), { maxLength: 20, size: "max" });
  const property = fc.asyncProperty(mixed, async (pieces) => {
    const doc = parseMarkdown(pieces.join(""));
    const open = [];
    for (const [, slash, tag] of doc.toHtml().matchAll(/<(\/?)(?!br|hr|img|input)(\w+)/g)) {
      if (slash) expect(open.pop()).toBe(tag);
      else open.push(tag);
    }
    expect(open).toEqual([]);
    expect(doc.toHtml()).not.toContain("\uFFFC");
    expect(doc.toHtml()).not.toContain("\0");
    expect([...doc.blocks()].map((block) => block.html).join("")).toBe(doc.toHtml());
    expect(doc.diagnostics().every(({ start, end }) => start <= end)).toBe(true);
    for (const to of WRITABLE)
      expect((await write(doc.tree(), { to })).text).not.toContain("undefined");
  });
  await holds(property, 600);
});

test("the plugin follows xhtmlOut, and bears a frozen env", () => {
  const md = markdownIt({ xhtmlOut: true }).use(aozora);
  expect(md.render("字［＃改行］［＃図（a.png）入る］", Object.freeze({}))).toMatch(
    /<br\/><img[^>]*\/>/,
  );
});
