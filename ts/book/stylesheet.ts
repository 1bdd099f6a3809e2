// The look of a book, in CSS that e-readers have: physical sides, their prefixes, and no colours.

import { type Markup, type Measured, signOf } from "../html/markup.ts";
import { UNJOINED, VOICED } from "../html/stylesheet.ts";
import { MARKS } from "../notation/marks.js";

const SIDES = {
  vertical: { start: "top", end: "bottom", before: "right", after: "left", length: "height" },
  horizontal: { start: "left", end: "right", before: "top", after: "bottom", length: "width" },
};

export const sidesOf = (vertical: boolean): typeof SIDES.vertical =>
  SIDES[vertical ? "vertical" : "horizontal"];

const prefixed = (property: string, value: string): string =>
  ["-epub-", "-webkit-", ""].map((prefix) => `${prefix}${property}: ${value};`).join(" ");

/** A deeper indent would leave no room for text on a small screen. */
const DEEPEST = 12;

/** `deepest` is in characters. */
export function amountsAsCss(vertical: boolean, deepest = DEEPEST): Markup["css"] {
  const { start, end, length } = sidesOf(vertical);
  const capped = (amount: number): number => Math.min(amount, deepest);
  return (style: Measured): string => {
    switch (style.type) {
      case "indent": {
        const [first, rest] = [capped(style.amount), capped(style.hanging ?? style.amount)];
        return `padding-${start}:${rest}em;text-indent:${first - rest}em`;
      }
      case "align_end":
        return style.amount > 0 ? `padding-${end}:${capped(style.amount)}em` : "";
      case "line_width":
        return `max-${length}:${Math.max(1, style.amount)}.1em`;
      case "size":
        return `font-size:${style.direction === "larger" ? 100 + 15 * Math.min(style.amount, 6) : Math.max(60, 100 - 12 * style.amount)}%`;
      case "stacked":
        return `${length}:${style.amount}.2em`;
      case "emphasis":
        return style.sign ? prefixed("text-emphasis-style", signOf(style.sign)) : "";
      default:
        return "";
    }
  };
}

const both = (name: string): string => `.aozora-${name}, .aozora-container-${name}`;

export function bookStylesheet(vertical: boolean): string {
  const { start, end, before, after } = sidesOf(vertical);
  // Readers differ on which side of a vertical line is under it, unless they are told.
  const [right, left] = vertical ? ["overline", "underline"] : ["underline", "overline"];
  const marks = MARKS.map(({ className, dot, line }) => {
    const own = `.aozora-bouten-${className}`;
    if (dot) return `${own} { ${prefixed("text-emphasis-style", dot)} }`;
    const rule = (kind: string): string =>
      `text-decoration: ${kind}; -webkit-text-decoration-style: ${line}; text-decoration-style: ${line};`;
    return `${own} { ${rule(right)} }\n${own}.aozora-bouten-left { ${rule(left)} }`;
  });
  return `
.vrtl { ${prefixed("writing-mode", "vertical-rl")} }
.hltr { ${prefixed("writing-mode", "horizontal-tb")} }
body { margin: 0; padding: 0; font-family: serif-ja, serif; line-height: 1.75; text-align: justify; ${prefixed("line-break", "strict")} word-wrap: break-word; overflow-wrap: break-word; ${vertical ? "" : UNJOINED} }
p, h1, h2, h3, h4, ol, ul, pre, blockquote { margin: 0; padding: 0; }
p { text-indent: inherit; white-space: pre-wrap; }
rt { font-weight: normal; ${prefixed("text-emphasis-style", "none")} }
ruby { -epub-ruby-position: over; -webkit-ruby-position: before; ruby-position: over; }
ruby[data-side="left"] { -epub-ruby-position: under; -webkit-ruby-position: after; ruby-position: under; }
sup, sub { font-size: 62%; line-height: 0; }
ol, ul, blockquote { padding-${start}: 2em; }
pre { white-space: pre-wrap; }
table { border-collapse: collapse; }
th, td { padding: 0.2em 0.5em; border: 1px solid; }

.aozora-header { margin-${after}: 3em; }
.aozora-title { font-size: 160%; font-weight: normal; letter-spacing: 0.1em; }
.aozora-author, .aozora-translator, .aozora-editor { text-align: right; padding-${end}: 2em; }
.aozora-title-page .aozora-header { margin: 0; padding-${start}: 3em; }
.aozora-title-page .aozora-title { font-size: 200%; }
.aozora-centred { margin: 0 auto; ${vertical ? "height: 100%;" : "padding-top: 30%;"} }
.aozora-whole, .aozora-whole body { height: 100%; }
.aozora-cover { text-align: center; }
.aozora-cover img { max-width: 100%; max-height: 100%; }
.aozora-back-heading { margin-${after}: 1.5em; padding-${start}: 2em; font-size: 115%; font-weight: normal; }
.aozora-toc ol { padding-${start}: 1em; list-style-type: none; }
.aozora-toc a, .aozora-note-mark, .aozora-end-note a { text-decoration: none; }
.aozora-end-note, .aozora-colophon { font-size: 85%; }
.aozora-end-note { padding-${start}: 2em; text-indent: -2em; }
.aozora-joined-page { page-break-before: always; }
.aozora-joined-leaf { page-break-before: ${vertical ? "left" : "right"}; }
.aozora-joined-spread { page-break-before: ${vertical ? "right" : "left"}; }
.aozora-joined { -webkit-column-break-before: always; }
.aozora-imprint { max-width: 26em; margin: 0 auto; padding: 30% 1em 0; text-align: left; page-break-inside: avoid; }
.aozora-imprint-title { padding-bottom: 0.3em; border-bottom: 1px solid; font-size: 130%; }
.aozora-imprint table { margin-top: 0.8em; font-size: 85%; }
.aozora-imprint th, .aozora-imprint td { padding: 0.1em 0; border: none; text-align: left; vertical-align: top; word-break: break-word; }
.aozora-imprint th { padding-right: 1.5em; font-weight: normal; white-space: nowrap; }

.aozora-heading { display: block; margin-${before}: 0.5em; margin-${after}: 0.5em; font-weight: bold; page-break-after: avoid; }
.aozora-heading-large { font-size: 140%; }
.aozora-heading-medium { font-size: 120%; }
.aozora-heading-small { font-size: 100%; }
.aozora-heading-same-line { display: inline; margin: 0; font-size: 100%; }
.aozora-line { clear: both; }
.aozora-heading-window { float: left; clear: both; max-${sidesOf(vertical).length}: 7em; min-${sidesOf(!vertical).length}: 3.4em; align-content: center; line-height: 1.5; margin: 0; margin-${end}: 1em; font-size: 100%; text-indent: 0; }

.aozora-bouten { font-style: normal; ${prefixed("text-emphasis-position", "over right")} ${vertical ? "-epub-text-underline-position: left; text-underline-position: left;" : ""} }
.aozora-bouten-left { ${prefixed("text-emphasis-position", "under left")} }
${marks.join("\n")}
${both("futoji")} { font-weight: bold; }
${both("goshikku")} { font-family: sans-serif-ja, sans-serif; font-weight: bold; }
${both("shatai")} { font-style: italic; }
.aozora-gaiji-small { font-size: 70%; ${vertical ? "vertical-align: 0.2em;" : ""} }
.aozora-gaiji-circled { padding: 0.1em; border: 1px solid; border-radius: 50%; font-size: 70%; }
.aozora-combine-upright, .aozora-gaiji-upright, .aozora-gaiji-circled { -epub-text-combine: horizontal; -webkit-text-combine: horizontal; text-combine-upright: all; text-indent: 0; }
${both("unrotated")} { ${prefixed("text-orientation", "upright")} }
${both("yokogumi")}, .aozora-latin-quote { ${prefixed("text-orientation", "sideways")} }
${both("strikethrough")} { text-decoration: line-through; }
[data-line="double"] { text-decoration-style: double; }
.aozora-half-space { padding-${start}: 0.5em; }
.aozora-keigakomi-inline { border: 1px solid; }
.aozora-container-keigakomi { padding: 0.5em; border: 1px solid; }
${both("warichu")} { font-size: 72%; }
.aozora-warichu[data-stacked] { display: inline-block; font-size: 58%; line-height: 1.15; text-indent: 0; text-align: left; vertical-align: middle; word-break: break-all; line-break: anywhere; }
.aozora-kaeriten[data-stacked] { margin-${start}: -1em; }
${VOICED}
.aozora-note { font-size: 70%; font-weight: normal; ${prefixed("text-emphasis-style", "none")} }
.aozora-note-mark { font-size: 55%; font-weight: normal; line-height: 0; vertical-align: super; white-space: nowrap; ${prefixed("text-emphasis-style", "none")} }

.aozora-indent, .aozora-align-end, .aozora-line-width, .aozora-center, .aozora-columns, .aozora-table, .aozora-caption, .aozora-aside, .aozora-divider, .aozora-section-break { display: block; }
${both("align-end")} { text-align: right; text-indent: 0; }
[data-axis="line"] { text-align: center; }
${both("aside")} { padding-${start}: 2em; font-size: 85%; }
${both("caption")} { font-size: 85%; }
hr, .aozora-divider { margin: 0; margin-${before}: 1em; margin-${after}: 1em; border: none; border-${before}: 1px solid; }
.aozora-section-break-kaidan { margin-${before}: 1.75em; }
.aozora-illustration { max-width: 100%; max-height: 100%; object-fit: contain; vertical-align: middle; }
`;
}
