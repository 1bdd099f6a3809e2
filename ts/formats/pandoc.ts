// Pandoc's JSON. It has no ruby, so each is raw HTML, LaTeX and OpenXML around its base; a writer
// keeps the one that it knows.

import { escapeHtml } from "../html/escape.ts";
import type { Block } from "../model/blocks.ts";
import { linesIn } from "../model/blocks.ts";
import type { Lose } from "../model/losses.ts";
import { inLine } from "../model/losses.ts";
import type { Inline } from "../model/nodes.ts";
import { isLayout, isText, NOWHERE, plainText } from "../model/nodes.ts";
import { MARKS, markNamed } from "../notation/marks.js";
import type { Style } from "../notation/style.ts";

type Element = { t: string; c?: unknown };

const element = (t: string, c?: unknown): Element => ({ t, c });
const attributes = (name = "", css = ""): unknown => [
  "",
  name ? [`aozora-${name.replace("_", "-")}`] : [],
  css ? [["style", css]] : [],
];
const raw = (texts: Record<string, string>): Element[] =>
  Object.entries(texts).map((each) => element("RawInline", each));
const words = (value: string): Element[] =>
  value
    .split(/( )/)
    .flatMap((part) => (part === " " ? element("Space") : part ? element("Str", part) : []));

const LATEX: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};
const RUBY_MACRO = String.raw`\AtBeginDocument{\providecommand{\ruby}[2]{\shortstack{\tiny #2\\#1}}}`;

function ruby(base: Element[], reading: string): Element[] {
  const markup = escapeHtml(reading);
  const latex = reading.replace(/[\\~^{}$&#_%]/g, (sign) => LATEX[sign] ?? `\\${sign}`);
  const sizes =
    '<w:rubyPr><w:rubyAlign w:val="distributeSpace"/><w:hps w:val="12"/><w:hpsRaise w:val="22"/><w:hpsBaseText w:val="24"/><w:lid w:val="ja-JP"/></w:rubyPr>';
  const run = `<w:r><w:rPr><w:sz w:val="12"/></w:rPr><w:t>${markup}</w:t></w:r>`;
  return [
    ...raw({
      html: "<ruby>",
      latex: "\\ruby{",
      openxml: `<w:r><w:ruby>${sizes}<w:rt>${run}</w:rt><w:rubyBase>`,
    }),
    ...base,
    ...raw({
      html: `<rt>${markup}</rt></ruby>`,
      latex: `}{${latex}}`,
      openxml: "</w:rubyBase></w:ruby></w:r>",
    }),
  ];
}

function cssOf(style: Style): string | undefined {
  switch (style.type) {
    case "emphasis": {
      const { dot, line } = markNamed(style.mark) ?? MARKS[0];
      return dot ? `font-style:normal;text-emphasis:${dot}` : `text-decoration:underline ${line}`;
    }
    case "indent":
      return `margin-inline-start:${style.hanging ?? style.amount}em;text-indent:${style.amount - (style.hanging ?? style.amount)}em`;
    case "align_end":
      return `display:block;text-align:end;margin-inline-end:${style.amount}em`;
    case "size":
      return `font-size:${style.direction}`;
    case "upright":
      return "text-combine-upright:all";
    case "box":
      return "border:1px solid";
    default:
      return undefined;
  }
}

function inlines(nodes: Inline[], lose: Lose): Element[] {
  return nodes.flatMap((node): Element | Element[] => {
    const inner = "children" in node ? inlines(node.children, lose) : [];
    if (isText(node) || (node.type === "gaiji" && node.value)) return words(plainText([node]));
    if ("reading" in node) return ruby(inner, plainText(node.reading, "\n"));
    const footnote = (value: string): Element => element("Note", [element("Para", words(value))]);
    switch (node.type) {
      case "gaiji":
        return [...words("※"), footnote(node.description)];
      case "note":
        return footnote(node.value);
      case "bold":
      case "heading":
        return element("Strong", inner);
      case "italic":
        return element("Emph", inner);
      case "emphasis":
        return element(cssOf(node)?.includes("underline") ? "Underline" : "Emph", [
          element("Span", [attributes("bouten", cssOf(node)), inner]),
        ]);
      case "script":
        return element(
          node.placement === "sub" || node.placement === "left" ? "Subscript" : "Superscript",
          inner,
        );
      case "kaeriten":
      case "okurigana":
        return element(node.type === "kaeriten" ? "Subscript" : "Superscript", inner);
      case "link":
        return element("Link", [attributes(), inner, [node.url, ""]]);
      case "image":
        return element("Image", [attributes(), words(node.alt), [node.path, ""]]);
      case "line_break":
        return element("LineBreak");
      case "page_break":
        return raw({
          html: '<span style="display:block;break-after:page"></span>',
          latex: "\\newpage{}",
          openxml: '<w:r><w:br w:type="page"/></w:r>',
        });
    }
    const css = cssOf(node as Style);
    if (!css) lose(node);
    return inner.length > 0 ? element("Span", [attributes(node.type, css), inner]) : [];
  });
}

function paragraph(children: Inline[], lose: Lose): Element {
  const [only] = children;
  if (children.length === 1 && only.type === "heading")
    return element("Header", [only.level, attributes(), inlines(only.children, lose)]);
  if (children.length === 1 && isLayout(only.type) && "children" in only && cssOf(only as Style)) {
    // Pandoc splits a book only at headings that stand outside any block.
    const inner = paragraph(only.children, lose);
    return inner.t === "Header"
      ? inner
      : element("Div", [attributes(only.type, cssOf(only as Style)), [inner]]);
  }
  return element("Para", children.length > 0 ? inlines(children, lose) : words("\u00a0"));
}

function blocks(nodes: Block[], lose: Lose): Element[] {
  return nodes.flatMap((node): Element | Element[] => {
    if (node.type === "line") return paragraph(node.children, inLine(lose, node));
    if (node.type === "header") return [];
    const style = node.type === "container" ? node.style : undefined;
    if (style?.type === "heading")
      return paragraph(
        [{ ...style, children: linesIn(node).flatMap((line) => line.children), ...NOWHERE }],
        inLine(lose, linesIn(node)[0]),
      );
    const css = style && cssOf(style);
    if (!css && node.type !== "colophon") lose(node);
    if (node.type === "legend") return [];
    const inner = blocks(node.children, lose);
    return inner.some(({ t }) => t === "Header")
      ? inner
      : element("Div", [attributes(style?.type ?? node.type, css), inner]);
  });
}

/** `api` is the version of pandoc-types, which must be the one of the pandoc that reads this. */
export function writePandoc(all: Block[], api: number[], lose: Lose): string {
  const header = all.filter(({ type }) => type === "header").flatMap(linesIn);
  const field = (...roles: string[]): Element[] =>
    header
      .filter(({ role = "" }) => roles.includes(role))
      .map(({ children }) => element("MetaInlines", words(plainText(children, "\n"))));
  const subtitles = header
    .filter(({ role = "" }) => role.endsWith("-title") || role === "subtitle")
    .map(({ children }) => plainText(children, "\n"));
  const meta = {
    lang: element("MetaString", "ja"),
    title: field("title")[0],
    subtitle:
      subtitles.length > 0 ? element("MetaInlines", words(subtitles.join("　"))) : undefined,
    author: element("MetaList", field("author", "translator", "editor")),
    "header-includes": element("MetaBlocks", [element("RawBlock", ["latex", RUBY_MACRO])]),
  };
  return `${JSON.stringify({ "pandoc-api-version": api, meta, blocks: blocks(all, lose) })}\n`;
}
