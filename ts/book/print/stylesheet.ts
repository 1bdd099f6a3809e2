// What print adds to a book's look: every line stands on one grid, whatever it holds.

import { EM, type Layout, RUBY_ROOM } from "./paper.ts";

export const SERIF =
  '"Hiragino Mincho ProN", "Yu Mincho", "Noto Serif CJK JP", "Noto Serif JP", "Source Han Serif JP", "IPAexMincho", serif';
const SANS = '"Hiragino Sans", "Yu Gothic", "Noto Sans CJK JP", "Noto Sans JP", sans-serif';

export function printStylesheet({ characters, lines, pitch }: Layout): string {
  const rows = (count: number): string => `${count * pitch}px`;
  return `
body { inline-size: ${characters * EM}px; font: ${EM}px / ${rows(1)} ${SERIF}; orphans: 1; widows: 1; overflow-wrap: anywhere;  }
a { color: inherit; text-decoration: none; }
section, section.aozora-centred { break-before: page; padding-block-start: ${RUBY_ROOM}px; box-decoration-break: clone; }
span, a, b, i, em, s, code { line-height: 0; }
span:is(.aozora-heading, .aozora-indent, .aozora-align-end, .aozora-caption, .aozora-aside, .aozora-center, .aozora-line-width, .aozora-columns, .aozora-table) { line-height: ${rows(1)}; }
rt { font-size: ${EM / 2}px; line-height: 1; margin-block: -1em 0; }
[data-side="left"] > rt { margin-block: 0 -1em; }
.aozora-anchor { block-size: 2px; margin-block-end: -2px; break-after: avoid; }
.aozora-goshikku, .aozora-container-goshikku { font-family: ${SANS}; font-weight: 500; }
.aozora-heading { margin: 0; font-weight: 600; break-after: avoid; break-inside: avoid; }
.aozora-heading-large, .aozora-heading-medium { padding-block: ${rows(0.5)}; }
.aozora-heading-same-line, .aozora-heading-window { padding: 0; }
.aozora-heading-same-line { line-height: 0; }
.aozora-heading-window { margin-inline-end: 1em; min-block-size: ${rows(2)}; }
.aozora-line { display: flow-root; }
.aozora-header { margin: 0; margin-block-end: ${rows(2)}; }
.aozora-title { line-height: ${rows(2)}; }
.aozora-back-heading { margin: 0; margin-block-end: ${rows(1)}; line-height: ${rows(2)}; }
.aozora-centred { display: flex; flex-direction: column; justify-content: center; block-size: auto; min-block-size: ${rows(lines)}; inline-size: auto; margin: 0; padding: 0; }
.aozora-title-page .aozora-title { font-size: 180%; }
.aozora-title-page .aozora-title ~ .aozora-author { margin-block-start: ${rows(0.5)}; }
.aozora-keigakomi-inline { border: none; outline: 1px solid; }
.aozora-container-keigakomi { padding-block: ${pitch / 2 - 1}px; padding-inline: ${EM - 1}px; }
.aozora-warichu[data-stacked] { margin-block: -1em; }
hr, .aozora-divider { margin-block: ${pitch / 2 - 1}px ${rows(0.5)}; }
.aozora-section-break-kaidan { margin-block: ${rows(1)} 0; }
.aozora-illustration { max-width: none; max-height: none; vertical-align: top; }
.aozora-end-note, .aozora-colophon { line-height: ${pitch * 0.85}px; }
.aozora-toc a { display: block; padding-inline-end: 4em; line-height: ${rows(1)}; break-inside: avoid; }
.aozora-toc > ol { padding-inline: 3em 25%; }
`;
}
