// Every rule uses logical properties, so that it holds for horizontal and for vertical text.

import { MARKS } from "../notation/marks.js";

const marks = MARKS.map(({ className, dot, line }) => {
  const rule = dot ? `text-emphasis-style: ${dot}` : `text-decoration: underline ${line} 1px`;
  return `.aozora-bouten-${className} { ${rule}; }`;
}).join("\n");

const lines = MARKS.flatMap(({ line, className }) => (line ? `.aozora-bouten-${className}` : []));

/** Some fonts join 〳〵 into one glyph that is two lines tall, also in horizontal text. */
export const UNJOINED = 'font-feature-settings: "ccmp" 0;';

/** In vertical text, the mark of あ゛ takes no room, and stands at its kana's upper right. */
export const VOICED = `.aozora-voiced { white-space: nowrap; }
.aozora-voiced span { display: inline-block; position: relative; top: -1em; left: 0.85em; width: 1em; height: 0; line-height: 1; text-indent: 0; -epub-writing-mode: horizontal-tb; -webkit-writing-mode: horizontal-tb; writing-mode: horizontal-tb; -webkit-text-emphasis-style: none; text-emphasis-style: none; }`;

/** For the page around a work. */
export const PAGE_STYLESHEET = `
html { color-scheme: light dark; background: #fbf9f4; color: #26231f; -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
@media (prefers-color-scheme: dark) { html { background: #1b1a18; color: #dfdad0; } }
body { box-sizing: border-box; max-inline-size: 42em; margin: 0; margin-inline: auto; padding-block: 3em 5em; padding-inline: 1.1em; font-size: clamp(1rem, 0.9rem + 0.4vmin, 1.2rem); }
html.aozora-vertical body { padding-inline: 1.6em; padding-block: 2em 4em; }
.aozora .aozora-markdown p { margin-block: 1em; white-space: normal; }
.aozora-markdown table { border-collapse: collapse; }
.aozora-markdown :is(th, td) { padding: 0.2em 0.7em; border: 1px solid var(--rule); }
.aozora-markdown pre { overflow: auto; line-height: 1.5; }
.aozora-run { content-visibility: auto; contain-intrinsic-block-size: auto calc(var(--lines) * 2em); overflow-clip-margin: 1em; }
@media print {
  .aozora-run { content-visibility: visible; }
  html { background: none; color: black; }
  .aozora-toc, .aozora-legend { display: none; }
}
`;

/** For a work inside an element of class `aozora`. */
export const STYLESHEET = `
.aozora {
  --muted: color-mix(in srgb, currentColor 66%, transparent);
  --rule: color-mix(in srgb, currentColor 22%, transparent);
  --sans: "Hiragino Sans", "Yu Gothic", "Noto Sans CJK JP", "Noto Sans JP", sans-serif;
  font-family: "Hiragino Mincho ProN", "Yu Mincho", "Noto Serif CJK JP", "Noto Serif JP", serif;
  line-height: 2; line-break: strict; overflow-wrap: anywhere; text-spacing-trim: space-all; ${UNJOINED}
}
.aozora-vertical { writing-mode: vertical-rl; }
.aozora-vertical, .aozora-vertical .aozora { font-feature-settings: normal; }
.aozora p { margin: 0; white-space: pre-wrap; }
.aozora rt { font-size: 0.5em; font-weight: normal; text-emphasis: none; }
.aozora ruby[data-side="left"] { ruby-position: under; }
.aozora ruby:not([data-side="left"]) { ruby-position: over; }
.aozora-container > *, .aozora-line > * { text-indent: inherit; }
.aozora [style*="--amount"]:not([style*="--wrap"]) { --wrap: initial; }

.aozora-header { margin-block-end: 3em; }
.aozora-title { margin: 0; margin-block-end: 0.3em; font-size: 1.9em; font-weight: 600; line-height: 1.6; letter-spacing: 0.06em; }
.aozora-subtitle, .aozora-original-title { font-size: 1.1em; color: var(--muted); }
.aozora-author, .aozora-translator, .aozora-editor { text-align: end; }
.aozora-toc, .aozora-legend, .aozora-colophon { font-size: 0.85em; line-height: 1.9; }
.aozora-toc, .aozora-legend { border-block-start: 1px solid var(--rule); padding-block: 0.6em; }
.aozora :is(.aozora-toc, .aozora-legend) + main { margin-block-start: 2.5em; }
.aozora summary { cursor: pointer; font-family: var(--sans); color: var(--muted); }
.aozora-toc ol { margin: 0; padding: 0; padding-inline-start: 1.2em; list-style: none; }
.aozora-toc a { color: inherit; text-decoration-color: var(--rule); text-underline-offset: 0.25em; }
.aozora-colophon { margin-block-start: 4em; padding-block-start: 1em; border-block-start: 1px solid var(--rule); color: var(--muted); }

.aozora-heading { display: block; margin: 0; margin-block: 0.8em 0.5em; font-weight: 600; line-height: 1.8; break-after: avoid; }
.aozora-heading-large { font-size: 1.5em; }
.aozora-heading-medium { font-size: 1.25em; }
.aozora-heading-small { font-size: 1.05em; }
.aozora-heading-same-line { display: inline; margin: 0; font-size: 1em; line-height: inherit; }
.aozora-heading-window { float: inline-start; max-inline-size: 7em; margin-block: 0; margin-inline-end: 1em; font-size: 1em; line-height: 1.5; min-block-size: 3.9em; align-content: center; text-indent: 0; }
.aozora-line { display: flow-root; }

.aozora-bouten { font-style: normal; text-emphasis-position: over right; text-underline-position: under right; }
.aozora-bouten-left { text-emphasis-position: under left; text-underline-position: under left; }
${marks}
.aozora:not(.aozora-vertical, .aozora-vertical *) .aozora-bouten-left:is(${lines.join(", ")}) { text-decoration-line: overline; }
.aozora-futoji, .aozora-container-futoji { font-weight: bold; }
.aozora-goshikku, .aozora-container-goshikku { font-family: var(--sans); font-weight: 600; }
.aozora-shatai, .aozora-container-shatai { font-style: italic; }
.aozora-font-larger, .aozora-container-font-larger { font-size: calc(1em + min(var(--amount), 8) * 0.18em); }
.aozora-font-smaller, .aozora-container-font-smaller { font-size: max(0.6em, 1em - var(--amount) * 0.12em); }
.aozora-combine-upright, .aozora-gaiji-upright { text-combine-upright: all; }
.aozora-gaiji-small { font-size: 0.7em; }
.aozora-vertical .aozora-gaiji-small { vertical-align: 0.2em; }
.aozora-gaiji-circled { display: inline-block; min-inline-size: 1.25em; border: 1px solid; border-radius: 50%; font-size: 0.7em; line-height: 1.25; text-align: center; text-indent: 0; text-combine-upright: all; }
.aozora-unrotated, .aozora-container-unrotated { text-orientation: upright; }
.aozora-strikethrough, .aozora-container-strikethrough { text-decoration: line-through; }
.aozora [data-line="double"] { text-decoration-style: double; }
.aozora-half-space { display: inline-block; inline-size: 0.5em; }
.aozora-yokogumi, .aozora-latin-quote { text-orientation: sideways; }
.aozora-container-yokogumi { writing-mode: horizontal-tb; ${UNJOINED} max-width: min(42em, 90vw); }
.aozora-vertical .aozora-container-yokogumi { margin-inline: 1em; max-height: 100%; overflow: auto; }
.aozora-keigakomi-inline { padding: 0.05em; border: 1px solid; }
.aozora-container-keigakomi { margin-block: 0.5em; padding: 0.5em 0.8em; border: 1px solid; }
.aozora-warichu, .aozora-container-warichu { font-size: 0.72em; }
.aozora-warichu[data-stacked] { display: inline-block; font-size: 0.58em; line-height: 1.15; text-indent: 0; vertical-align: middle; line-break: anywhere; }
.aozora-warichu[style] { inline-size: calc(var(--amount) * 1em + 0.2em); }
.aozora :is(sup, sub) { font-size: 0.62em; line-height: 0; }
.aozora-kaeriten[data-stacked] { margin-inline-start: -1em; }
${VOICED}
.aozora-note { font-family: var(--sans); font-size: 0.68em; font-weight: normal; color: var(--muted); text-emphasis: none; }

.aozora-note-mark { font-family: var(--sans); font-size: 0.6em; font-weight: normal; line-height: 0; vertical-align: super; color: var(--muted); text-decoration: none; text-emphasis: none; white-space: nowrap; }
.aozora-end-notes { margin-block-start: 4em; padding-block-start: 1em; border-block-start: 1px solid var(--rule); font-size: 0.85em; }
.aozora-end-notes a { color: inherit; }

.aozora-indent, .aozora-align-end, .aozora-line-width, .aozora-center, .aozora-columns, .aozora-table, .aozora-caption { display: block; }
.aozora-indent, .aozora-container-indent {
  --first: min(var(--amount) * 1em, var(--widest, 45vw));
  --rest: min(var(--wrap, var(--amount)) * 1em, var(--widest, 45vw));
  padding-inline-start: var(--rest); text-indent: calc(var(--first) - var(--rest));
}
.aozora-vertical { --widest: 45vh; }
.aozora-align-end, .aozora-container-align-end { padding-inline-end: min(var(--amount) * 1em, 40%); text-align: end; text-indent: 0; }
.aozora-line-width, .aozora-container-line-width { max-inline-size: calc(var(--amount) * 1em + 0.1em); }
.aozora-columns, .aozora-container-columns { columns: 8em var(--amount); column-gap: 2em; }
.aozora [data-axis="line"] { text-align: center; }
.aozora [data-axis="page"] { padding-block: 2em; }
.aozora-aside, .aozora-container-aside { display: block; margin-block: 1em; padding-inline-start: 2em; font-size: 0.85em; color: var(--muted); }
.aozora-divider { display: block; margin-block: 1em; border: none; border-block-start: 1px solid var(--rule); }
.aozora-container-table { margin-block: 0.5em; }
.aozora-caption, .aozora-container-caption { font-size: 0.85em; color: var(--muted); }
.aozora-illustration { max-width: 100%; max-height: 88vh; object-fit: contain; height: auto; vertical-align: middle; }
.aozora-vertical .aozora-illustration { max-width: none; }
.aozora-page-break, .aozora-section-break { display: block; margin-block: 2.5em; margin-inline: 35%; border-block-start: 1px solid var(--rule); break-after: page; }
.aozora-section-break-kaicho { break-after: recto; }
.aozora-section-break-kaimihiraki { break-after: verso; }
.aozora-section-break-kaidan { margin-block: 1.2em; break-after: column; }
`;
