// What is known only once the text is in pages: page numbers, running heads, and the numbers in the
// contents. It is set as pages of its own, which are laid over those of the text.

import { escapeHtml } from "../../html/escape.ts";
import { htmlShell } from "../../html/shell.ts";
import type { Book } from "../book.ts";
import { dataUrl, POLICY } from "./flow.ts";
import type { BoundPage } from "./imposition.ts";
import { EM, type Layout } from "./paper.ts";
import { SERIF } from "./stylesheet.ts";

/** The box of an entry in the contents, from the top left of its page. Pages count from 0. */
export interface Reference {
  page: number;
  target: number;
  box: [left: number, top: number, width: number, height: number];
}

export function marginsHtml(
  book: Book,
  layout: Layout,
  pages: BoundPage[],
  references: Reference[],
): string {
  const { page, text, pitch, vertical } = layout;
  const [side, top] = [(page.width - text.width) / 2, (page.height - text.height) / 2];
  const edge = side + (vertical ? (pitch - EM) / 2 : 0);
  const style = `
body { margin: 0; font: ${0.72 * EM}px / 1.4 ${SERIF}; }
section { position: relative; height: ${Math.floor(page.height) - 2}px; overflow: hidden; break-before: page; }
img { width: 100%; height: 100%; object-fit: contain; }
header { position: absolute; top: ${top - 2.4 * EM}px; left: ${edge}px; right: ${edge}px; display: flex; gap: 1.5em; white-space: nowrap; }
header span { overflow: hidden; text-overflow: ellipsis; }
header b { font-weight: normal; }
.right { flex-direction: row-reverse; }
p { position: absolute; margin: 0; display: flex; font-size: ${0.72 * EM}px; align-items: end; justify-content: ${vertical ? "start" : "end"}; }
p span { ${vertical ? `width: ${pitch}px; text-align: center;` : `line-height: ${pitch}px;`} }
`;
  const numbers = new Map<number, string>();
  for (const {
    page,
    target,
    box: [left, top, width, height],
  } of references)
    numbers.set(
      page,
      `${numbers.get(page) ?? ""}<p style="left:${left}px;top:${top}px;width:${width}px;height:${height}px"><span>${target + 1}</span></p>`,
    );
  const sections = pages.map(({ kind, head }, index) => {
    // The number stands at the outer edge. In a book bound on the right, the front of a leaf is on the left.
    const outer = (index % 2 === 0) === vertical ? "left" : "right";
    const header =
      head === undefined
        ? ""
        : `<header class="${outer}"><b>${index + 1}</b><span>${escapeHtml(head)}</span></header>`;
    const cover = kind === "cover" && book.cover ? `<img src="${dataUrl(book.cover)}" alt="">` : "";
    return `<section>${cover}${header}${numbers.get(index) ?? ""}</section>\n`;
  });
  return htmlShell({ head: POLICY, title: book.title, style }, `<body>\n${sections.join("")}`);
}
