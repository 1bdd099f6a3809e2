// Pandoc's JSON. It has no ruby, so each is raw HTML, LaTeX and OpenXML around its base; a writer
// keeps the one that it knows.

import { encodePath, escapeHtml } from "../html/escape.ts";
import { type Block, linesIn } from "../model/blocks.ts";
import { inLine, type Lose, leftOut, nameOf, notKept } from "../model/losses.ts";
import { type Inline, isText, NOWHERE, plainText, text } from "../model/nodes.ts";
import { piecesOf } from "../model/pieces.ts";
import { MARKS, markNamed } from "../notation/marks.js";
import type { Style } from "../notation/style.ts";
import { filled, message, words } from "../report/words.ts";
import { conversionReport } from "./reports.ts";
import { dottedRun, placedParagraph, RESUME, SKIP, wordRuby } from "./word.ts";

type Element = { t: string; c?: unknown };

const element = (t: string, c?: unknown): Element => ({ t, c });
const attributes = (name = "", css = ""): unknown => [
  "",
  name ? [`aozora-${name.replace("_", "-")}`] : [],
  css ? [["style", css]] : [],
];
const raw = (texts: Record<string, string>): Element[] =>
  Object.entries(texts).map((each) => element("RawInline", each));
const strings = (value: string): Element[] =>
  value
    .split(/( )/)
    .flatMap((part) => (part === " " ? element("Space") : part ? element("Str", part) : []));

/** Pandoc takes a target for a URL, in which # ? and % mean something. */
const targetOf = (path: string): string =>
  /^(https?:\/\/|data:)/i.test(path) ? path : encodePath(path);

const HEADER_READING = words("the reading {reading} in the header", "表題部のルビ「{reading}」");

const LATEX: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};
const RUBY_MACRO = String.raw`\AtBeginDocument{\providecommand{\ruby}[2]{\shortstack{\tiny #2\\#1}}\providecommand{\kenten}{\emph}}`;

function ruby(base: Element[], reading: string): Element[] {
  const markup = escapeHtml(reading);
  const latex = reading.replace(/[\\~^{}$&#_%]/g, (sign) => LATEX[sign] ?? `\\${sign}`);
  const [open, close] = wordRuby(reading);
  return [
    ...raw({ html: "<ruby>", latex: "\\ruby{", openxml: open }),
    ...base,
    ...raw({ html: `<rt>${markup}</rt></ruby>`, latex: `}{${latex}}`, openxml: close }),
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
    case "center":
      return style.axis === "line" ? "display:block;text-align:center" : undefined;
    case "box":
      return "border:1px solid";
    default:
      return undefined;
  }
}

const isDotted = (style: Style): boolean =>
  style.type === "emphasis" && markNamed(style.mark)?.dot !== undefined;

/** Reports a style that only CSS keeps, or that nothing does. */
function loseOutsideHtml(node: Inline | Block, style: Style, placed: boolean, lose: Lose): void {
  if (!cssOf(style)) lose(node);
  else if (!placed)
    lose(node, conversionReport("formatting-html-only", { what: nameOf(style.type) }));
}

/** `styles` are those around the nodes. */
function inlines(nodes: Inline[], lose: Lose, styles: Style[] = []): Element[] {
  return nodes.flatMap((node): Element | Element[] => {
    const inner =
      "children" in node ? inlines(node.children, lose, [...styles, node as Style]) : [];
    if (isText(node) || (node.type === "gaiji" && node.value)) {
      const value = plainText([node]);
      if (!styles.some(isDotted)) return strings(value);
      const run = dottedRun(
        value,
        styles.filter((style) => style.type !== "emphasis" || isDotted(style)),
      );
      return [
        ...raw({ openxml: run + SKIP, latex: "\\kenten{" }),
        ...strings(value),
        ...raw({ openxml: RESUME, latex: "}" }),
      ];
    }
    if ("reading" in node) {
      if (!node.reading.every((each) => isText(each) || (each.type === "gaiji" && each.value)))
        lose(node, notKept(message("notation inside a reading", "ルビの読みの中の注記")));
      return ruby(inner, plainText(node.reading, "\n"));
    }
    const footnote = (value: string): Element => element("Note", [element("Para", strings(value))]);
    switch (node.type) {
      case "gaiji":
        return [...strings("※"), footnote(node.description)];
      case "note":
        return footnote(node.value);
      case "bold":
      case "heading":
        return element("Strong", inner);
      case "italic":
        return element("Emph", inner);
      case "emphasis": {
        const span = element("Span", [attributes("bouten", cssOf(node)), inner]);
        return isDotted(node) ? span : element("Underline", [span]);
      }
      case "strikethrough":
        return element("Strikeout", inner);
      case "space":
        return strings({ line: "\u00a0", half: "\u2002", zero: "\u200b" }[node.kind]);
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
        return element("Image", [attributes(), strings(node.alt), [targetOf(node.path), ""]]);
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
    loseOutsideHtml(node, node as Style, false, lose);
    return inner.length > 0 ? element("Span", [attributes(node.type, css), inner]) : [];
  });
}

const isPlacing = (style: Style): boolean =>
  ["indent", "align_end", "center"].includes(style.type) && cssOf(style) !== undefined;

/** Pandoc splits a book only at headings that stand outside any block, so a block parts around them. */
function inDiv(inner: Element[], name: string, css: string | undefined): Element[] {
  const parts: Element[] = [];
  let open: Element[] | undefined;
  for (const each of inner) {
    if (each.t === "Header") open = undefined;
    else if (!open) {
      open = [];
      parts.push(element("Div", [attributes(name, css), open]));
    }
    (open ?? parts).push(each);
  }
  return parts;
}

function paragraph(children: Inline[], lose: Lose, styles: Style[]): Element[] {
  const [only] = children.length === 1 ? children : [];
  if (only?.type === "divider") return [element("HorizontalRule")];
  if (only?.type === "heading") {
    if (styles.some(isPlacing))
      lose(only, notKept(message("the indent of a heading", "見出しの字下げ")));
    return [element("Header", [only.level, attributes(), inlines(only.children, lose)])];
  }
  if (only && "children" in only && isPlacing(only as Style))
    return inDiv(
      paragraph(only.children, lose, [...styles, only as Style]),
      only.type,
      cssOf(only as Style),
    );
  const content = children.length > 0 ? inlines(children, lose, styles) : strings("\u00a0");
  const start = placedParagraph(styles);
  if (!start) return [element("Para", content)];
  const left = styles.reduce(
    (sum, style) => sum + (style.type === "indent" ? (style.hanging ?? style.amount) : 0),
    0,
  );
  const align = styles.some(({ type }) => type === "align_end")
    ? "\\raggedleft"
    : styles.some(({ type }) => type === "center")
      ? "\\centering"
      : "";
  const [open, close] = [
    raw({ openxml: RESUME, latex: `{${align || `\\leftskip=${left}em`}\\relax{}` }),
    raw({ latex: "\\par}" }),
  ];
  return [
    element("RawBlock", ["openxml", start + SKIP]),
    element("Para", [...open, ...content, ...close]),
  ];
}

function blocks(nodes: Block[], lose: Lose, styles: Style[] = []): Element[] {
  return nodes.flatMap((node): Element[] => {
    if (node.type === "line") return paragraph(node.children, inLine(lose, node), styles);
    const style = node.type === "container" ? node.style : undefined;
    if (style?.type === "heading") {
      const lines = linesIn(node);
      const children = lines.flatMap((line, index) => [
        ...(index > 0 ? [text("　")] : []),
        ...line.children,
      ]);
      return paragraph(
        [{ ...style, children, ...NOWHERE }],
        lines[0] ? inLine(lose, lines[0]) : lose,
        styles,
      );
    }
    if (style) loseOutsideHtml(node, style, isPlacing(style) || isDotted(style), lose);
    else if (node.type !== "colophon") lose(node);
    if (node.type === "legend") return [];
    return inDiv(
      blocks(node.children, lose, style ? [...styles, style] : styles),
      style?.type ?? node.type,
      style && cssOf(style),
    );
  });
}

/** `api` is the version of pandoc-types, which must be the one of the pandoc that reads this. */
export function writePandoc(all: Block[], api: number[], lose: Lose): string {
  const header = all.filter(({ type }) => type === "header").flatMap(linesIn);
  // Pandoc's metadata is plain text.
  const entries = header.map((line) => ({
    role: line.role ?? "subtitle",
    value: piecesOf(line.children, { lose: inLine(lose, line) })
      .map(({ text, reading, node }) => {
        if (reading) lose(node, leftOut(filled(HEADER_READING, { reading })), line);
        return text;
      })
      .join(""),
  }));
  const field = (...roles: string[]): Element[] =>
    entries
      .filter(({ role }) => roles.includes(role))
      .map(({ value }) => element("MetaInlines", strings(value)));
  const title = entries.find(({ role }) => role === "title");
  const subtitles = entries
    .filter((each) => each !== title && each.role.endsWith("title"))
    .map(({ value }) => value);
  const meta = {
    lang: element("MetaString", "ja"),
    title: field("title")[0],
    subtitle:
      subtitles.length > 0 ? element("MetaInlines", strings(subtitles.join("　"))) : undefined,
    author: element("MetaList", field("author", "translator", "editor")),
    "header-includes": element("MetaBlocks", [element("RawBlock", ["latex", RUBY_MACRO])]),
  };
  return `${JSON.stringify({
    "pandoc-api-version": api,
    meta,
    blocks: blocks(
      all.filter(({ type }) => type !== "header"),
      lose,
    ),
  })}\n`;
}
