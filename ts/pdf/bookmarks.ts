import {
  type PDFArray,
  type PDFDocument,
  PDFHexString,
  PDFName,
  type PDFRef,
} from "@cantoo/pdf-lib";
import type { Entry } from "../html/contents.ts";

interface Bookmark {
  ref: PDFRef;
  entry?: Entry;
  children: Bookmark[];
}

/** Those below the top level start folded. */
export function addBookmarks(
  { context, catalog }: PDFDocument,
  entries: Entry[],
  destination: (id: string) => PDFArray | undefined,
): void {
  const root: Bookmark = { ref: context.nextRef(), children: [] };
  const open = [root];
  for (const entry of entries) {
    if (!destination(entry.id)) continue;
    while ((open[open.length - 1].entry?.level ?? -1) >= entry.level) open.pop();
    const bookmark = { ref: context.nextRef(), entry, children: [] };
    open[open.length - 1].children.push(bookmark);
    open.push(bookmark);
  }
  if (root.children.length === 0) return;

  const write = (
    { ref, entry, children }: Bookmark,
    place: Record<string, PDFRef | undefined>,
  ): void => {
    const own = entry
      ? { Title: PDFHexString.fromText(entry.text), Dest: destination(entry.id) }
      : { Type: "Outlines" };
    const below = children.length > 0 && {
      First: children[0].ref,
      Last: children.at(-1)?.ref,
      Count: entry ? -children.length : children.length,
    };
    context.assign(ref, context.obj({ ...own, ...place, ...below }));
    for (const [index, child] of children.entries())
      write(child, { Parent: ref, Prev: children[index - 1]?.ref, Next: children[index + 1]?.ref });
  };
  write(root, {});
  catalog.set(PDFName.of("Outlines"), root.ref);
}
