// What Kindle asks of a book beyond EPUB's own rules.

import { linesIn } from "../../model/blocks.ts";
import { type Inline, isParent } from "../../model/nodes.ts";
import { message } from "../../report/words.ts";
import type { Book, BookReport, Section } from "../book.ts";
import type { Picture } from "../pictures.ts";
import { bookReport } from "../reports.ts";
import { ROOM, sizeOf } from "./files.ts";

/** Kindle takes fewer than 300 files of text. */
export const MOST_FILES = 299;

export interface Chapter extends Partial<Pick<Section, "start" | "centred">> {
  body: string;
}

const onNewPage = ({ body, start = "page" }: Chapter): string =>
  `<div class="aozora-joined aozora-joined-${start}">\n${body}</div>\n`;

const WRAPPER = onNewPage({ body: "", start: "spread" }).length;

/**
 * Joins neighbours into files of up to `room` bytes. A centred page needs a file of its own, and
 * only the start of a file is sure to get its side.
 */
function runsOf(chapters: Chapter[], sizes: number[], room: number, sided: boolean): Chapter[][] {
  const runs: Chapter[][] = [];
  let size = Number.POSITIVE_INFINITY;
  for (const [index, chapter] of chapters.entries()) {
    const { start = "page", centred } = chapter;
    const apart = centred || chapters[index - 1]?.centred || (sided && start !== "page");
    if (apart || size + sizes[index] > room) {
      runs.push([]);
      size = 0;
    }
    runs[runs.length - 1].push(chapter);
    size += sizes[index];
  }
  return runs;
}

/** At most `most` files, if that can be. They grow no more than they must, so short chapters join first. */
export function joinShortChapters(chapters: Chapter[], most: number): Chapter[] {
  if (chapters.length <= most) return chapters;
  const sizes = chapters.map(({ body }) => sizeOf(body) + WRAPPER);
  const sided = runsOf(chapters, sizes, ROOM, true).length <= most;
  let [tooSmall, enough] = [0, ROOM];
  while (enough - tooSmall > 1) {
    const room = (tooSmall + enough) >> 1;
    if (runsOf(chapters, sizes, room, sided).length <= most) enough = room;
    else tooSmall = room;
  }
  return runsOf(chapters, sizes, enough, sided).map(([first, ...rest]) => ({
    ...first,
    body: first.body + rest.map(onNewPage).join(""),
  }));
}

const isRefused = (picture?: Picture): boolean => picture?.extension === "webp";

const imagesIn = (nodes: Inline[]): string[] =>
  nodes.flatMap((node) => {
    if (node.type === "image") return node.path;
    if ("reading" in node) return imagesIn([...node.children, ...node.reading]);
    return isParent(node) ? imagesIn(node.children) : [];
  });

/** A report on each image of a kind that Kindle does not take, where it is first shown. */
export function refusedImages({ cover, pictures, header, sections, colophon }: Book): BookReport[] {
  const reports: BookReport[] = [];
  if (isRefused(cover)) {
    const image = message("the cover image", "表紙の画像");
    reports.push({ source: 0, ...bookReport("image-not-for-kindle", { image }) });
  }
  const unseen = new Map([...pictures].filter(([, picture]) => isRefused(picture)));
  if (unseen.size === 0) return reports;
  for (const { source, blocks } of [...sections, { source: 0, blocks: [...header, ...colophon] }])
    for (const line of blocks.flatMap(linesIn))
      for (const name of line.unread ? [] : imagesIn(line.children)) {
        const path = unseen.get(name)?.origin?.path;
        if (path === undefined) continue;
        unseen.delete(name);
        const image = message("the image {path}", "画像 {path} ", { path });
        const place = { line: line.position?.start.line };
        reports.push({ source, ...bookReport("image-not-for-kindle", { image }, place) });
      }
  return reports;
}
