import fc from "fast-check";
import { HtmlValidate } from "html-validate";
import { expect, test } from "vitest";
import { holds, html, notation, SAMPLE, using } from "../helpers.js";

const validator = new HtmlValidate({ extends: ["html-validate:standard"] });
const faults = (page) =>
  validator
    .validateStringSync(page)
    .results.flatMap(({ messages }) => messages.map(({ message }) => message));
const page = (text, options) => using(text, (doc) => doc.toHtml(options));

test("pages are valid HTML, however ranges overlap", () => {
  expect(faults(page(SAMPLE))).toEqual([]);
  holds(
    fc.property(notation(), (text) => {
      expect(faults(page(text))).toEqual([]);
    }),
    400,
  );
});

test("a library work has a header, linked contents and a colophon", () => {
  const output = page(SAMPLE);
  expect(output).toContain("<title>峠の郵便</title>");
  expect(output).toContain('<p class="aozora-subtitle">記法の見本</p>');
  expect(output).toContain('<p class="aozora-author">tree-sitter-aozora</p>');
  expect(output).toMatch(/<footer class="aozora-colophon">\n<p>底本：/);
  const links = [...output.matchAll(/href="#(.*?)"/g)].map(([, id]) => decodeURIComponent(id));
  expect(links).toEqual([...output.matchAll(/ id="(.*?)"/g)].map(([, id]) => id));
  expect(links).toHaveLength(8);
});

test("a bare manuscript's first line is text", () => {
  expect(html("一行目\n二行目\n\n三行目")).toBe(
    "<p>一行目</p>\n<p>二行目</p>\n<p><br></p>\n<p>三行目</p>\n",
  );
});

test("the oldest legends have no rule above them", () => {
  const output = html(
    "題\n名\n\n［表記について］\n●「｜」は区切り\n----------\n本文\n\n入力者注\n後記",
  );
  expect(output).toMatch(
    /凡例<\/summary>\n<p>［表記について］.*<\/details>\n<p>本文<\/p>\n<footer/s,
  );
});

test("vertical pages and fragments say so", () => {
  expect(page("字", { vertical: true })).toContain('<html lang="ja" class="aozora-vertical">');
  expect(html("字", { vertical: true })).toContain('class="aozora aozora-vertical"');
});

test("what cannot be carried out stays visible", () => {
  expect(html("［＃未完］※［＃「雨／峠」、3-12］")).toBe(
    '<p><span class="aozora-note">［＃未完］</span><span class="aozora-gaiji">※</span>' +
      '<span class="aozora-note">［＃「雨／峠」、3-12］</span></p>\n',
  );
});

test("an image is a file beside the work", () => {
  expect(html('［＃橋"（図 1.png、横３２×縦24）入る］')).toContain(
    '<img class="aozora-illustration" src="%E5%9B%B3%201.png" alt="橋&quot;" width="32" height="24">',
  );
  for (const path of ["javascript:a.png", "//example.com/a.png", "/a.png", "../a.png"]) {
    expect(html(`［＃図（${path}）入る］`)).not.toContain("<img");
  }
});

test("a caller can override nodes and the ruby brackets", () => {
  expect(html("字《じ》", { rubyBrackets: ["<", ">"] })).toContain(
    "<rp>&lt;</rp><rt>じ</rt><rp>&gt;</rp>",
  );
  expect(html("字《じ》", { rubyBrackets: false })).toBe("<p><ruby>字<rt>じ</rt></ruby></p>\n");
  const overrides = { text: (_, { html }) => `[${html}]`, legend: () => "", colophon: () => "" };
  expect(html("<字《じ》", { overrides, rubyBrackets: false })).toBe(
    "<p>[&lt;]<ruby>[字]<rt>[じ]</rt></ruby></p>\n",
  );
  expect(html(SAMPLE, { overrides })).not.toMatch(/凡例|底本/);
});
