// The ways around a PDF: links, bookmarks, and the numbers that a viewer shows for pages.

import type { Bookmark, Page } from "../typeset/placed.ts";
import { ascii, type Dictionary, type PdfFile, type Ref, text, type Value } from "./objects.ts";
import type { Rectangle } from "./space.ts";

/** By the ids of anchors. */
export type Destinations = Map<string, Value>;

/** Others could start a program or open a file. */
const SCHEMES = ["http:", "https:", "mailto:", "tel:"];

function actionOf(target: string, destinations: Destinations): Dictionary | undefined {
  if (target.startsWith("#")) {
    const Dest = destinations.get(target.slice(1));
    return Dest === undefined ? undefined : { Dest };
  }
  if (!URL.canParse(target)) return undefined;
  // A parsed URL is all ASCII.
  const { protocol, href } = new URL(target);
  return SCHEMES.includes(protocol) ? { A: { S: "/URI", URI: ascii(href) } } : undefined;
}

/** Undefined if it would lead nowhere. */
export function linkTo(
  target: string,
  Rect: Rectangle,
  destinations: Destinations,
): Dictionary | undefined {
  const action = actionOf(target, destinations);
  return action && { Type: "/Annot", Subtype: "/Link", Rect, Border: [0, 0, 0], ...action };
}

interface Branch {
  ref: Ref;
  bookmark?: Bookmark;
  children: Branch[];
}

/** Those below the top level start folded. */
export function addOutline(
  file: PdfFile,
  bookmarks: Bookmark[],
  destinations: Destinations,
): Ref | undefined {
  const reachable = bookmarks.filter(({ id }) => destinations.has(id));
  if (reachable.length === 0) return undefined;
  const root: Branch = { ref: file.reserve(), children: [] };
  const open = [root];
  for (const bookmark of reachable) {
    while ((open[open.length - 1].bookmark?.level ?? -Infinity) >= bookmark.level) open.pop();
    const branch = { ref: file.reserve(), bookmark, children: [] };
    open[open.length - 1].children.push(branch);
    open.push(branch);
  }

  const add = ({ ref, bookmark, children }: Branch, place: Dictionary): void => {
    const own = bookmark
      ? { Title: text(bookmark.text), Dest: destinations.get(bookmark.id) }
      : { Type: "/Outlines" };
    const below = children.length > 0 && {
      First: children[0].ref,
      Last: children.at(-1)?.ref,
      Count: bookmark ? -children.length : children.length,
    };
    file.add({ ...own, ...place, ...below }, ref);
    for (const [index, child] of children.entries())
      add(child, { Parent: ref, Prev: children[index - 1]?.ref, Next: children[index + 1]?.ref });
  };
  add(root, {});
  return root.ref;
}

/** A page before the first, such as a cover, has a Roman numeral. */
export function pageLabels(pages: Page[]): Dictionary {
  const Nums = pages.flatMap(({ number }, index): Value[] => {
    const before = pages[index - 1]?.number;
    if (number < 1) return before < 1 ? [] : [index, { S: "/r" }];
    return before >= 1 && number === before + 1 ? [] : [index, { S: "/D", St: number }];
  });
  return { Nums };
}
