// Where each page goes in the bound book. The first page is the front of a leaf.

import type { Bookmark } from "../placed.ts";
import { emptyPage, type LoosePage, type Part } from "./parts.ts";

const isFront = (index: number): boolean => index % 2 === 0;

/** Blank pages bring the count to a `multiple`. They precede `last`, which closes the book. */
export function impose(parts: Part[], last: LoosePage[], multiple: number): LoosePage[] {
  const bound: LoosePage[] = [];
  for (const { start, pages } of parts) {
    if (pages.length > 0 && start === (isFront(bound.length) ? "spread" : "leaf"))
      bound.push(emptyPage("blank"));
    for (const page of pages) bound.push(page);
  }
  while ((bound.length + last.length) % multiple !== 0 || bound.length + last.length === 0)
    bound.push(emptyPage("blank"));
  return bound.concat(last);
}

/**
 * The chapter on the front of a leaf, and the book's title on the back (両柱, JLReq 2.6.3). A page
 * that opens with its chapter's heading does not say it twice.
 */
export function runningHeads(pages: LoosePage[], chapters: Bookmark[], title: string): string[] {
  // Parts are too far apart to say where a reader is, and sections too close.
  const top = chapters.reduce(
    (least, { level, runIn }) => (runIn ? least : Math.min(least, level)),
    3,
  );
  const isChapter = ({ level, runIn }: Bookmark): boolean => !runIn && level <= Math.max(2, top);
  let chapter = title;
  return pages.map(({ headings, runningHead, opens }, index) => {
    chapter = runningHead ?? headings.findLast(isChapter)?.text ?? chapter;
    if (opens && headings.length > 0 && isChapter(headings[0])) return "";
    return isFront(index) ? chapter : title;
  });
}
