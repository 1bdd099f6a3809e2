// Where each page of the text goes in the bound book. The first page is the front of a leaf.

import type { Flow, Opening } from "./flow.ts";

export interface BoundPage {
  kind: Opening["kind"] | "cover" | "blank";
  /** Its index among the pages that the browser made. */
  from?: number;
  /** The running head. */
  head?: string;
}

/** `pageOf` gives the index of the browser's page that has an id. */
export function impose(
  { openings, entries }: Flow,
  count: number,
  pageOf: (id: string) => number | undefined,
  { title, cover }: { title: string; cover?: unknown },
): BoundPage[] {
  const openingAt = new Map(openings.map((opening) => [pageOf(opening.id), opening]));
  // Parts are too far apart to say where a reader is, and sections too close.
  const levels = entries.map(({ level }) => level);
  const named = Math.max(
    2,
    levels.reduce((top, level) => Math.min(top, level), 3),
  );
  const chapterAt = new Map(
    entries.filter(({ level }) => level <= named).map(({ id, text }) => [pageOf(id), text]),
  );

  const pages: BoundPage[] = cover ? [{ kind: "cover" }] : [];
  let [kind, chapter] = ["text" as Opening["kind"], title];
  for (let from = 0; from < count; from++) {
    const opening = openingAt.get(from);
    const isFront = (): boolean => pages.length % 2 === 0;
    if (opening?.start === (isFront() ? "spread" : "leaf")) pages.push({ kind: "blank" });
    kind = opening?.kind ?? kind;
    chapter = chapterAt.get(from) ?? chapter;
    pages.push({ kind, from, head: kind !== "text" ? undefined : isFront() ? chapter : title });
  }
  return pages;
}
