// A run of text as strips, each a whole number of the grid's lines.

import { type Inline, isParent, NOWHERE, plainText, text } from "../../model/nodes.ts";
import type { Paragraph, SetLine } from "../lines/line.ts";
import { setLines } from "../lines/set-lines.ts";
import type { Strip } from "../pages/flow.ts";
import type { Bookmark } from "../placed.ts";
import { type Context, type Fill, roomOf, stripsOf } from "./context.ts";
import { onGrid } from "./leading.ts";
import { anchorMarks } from "./notes.ts";
import { EPSILON } from "./strips.ts";

type Tail = Paragraph["tail"];

const wrapped = (nodes: Inline[], { around }: Context): Inline[] =>
  around.reduceRight((children, parent) => [{ ...parent, children }], nodes);

/** A single line gets back as much of an indent that was too deep as it has room for. */
function regained({ denied, end, grid, align, packed }: Context): Paragraph["shiftOf"] {
  if (denied <= 0 || packed || align === "center") return undefined;
  return (textEnd) =>
    Math.min(denied, Math.max(0, Math.floor((end - textEnd) / grid.size + EPSILON)) * grid.size);
}

export function linesOf(nodes: Inline[], context: Context, tail?: Tail): SetLine[] {
  const { first, rest, end, size, variant, verbatim, setter, packed } = context;
  if (packed && tail) return linesOf([...nodes, text("　"), ...tail.children], context);
  const align = packed ? "start" : context.align;
  const { rows = 0, start: beside = 0 } = context.stack.window ?? {};
  const measure = (index: number) => {
    const indent = index === 0 ? first : rest;
    const start = index < rows ? Math.max(indent, Math.min(beside, end - size)) : indent;
    // Type of another size stays solid if its line is a whole number of its own characters.
    const whole = Math.max(1, Math.floor((end - start) / size + EPSILON)) * size;
    return { start, end: align === "justify" && !tail ? Math.min(end, start + whole) : end };
  };
  const children = wrapped(nodes, context);
  const ending = tail && { ...tail, children: wrapped(tail.children, context) };
  const shiftOf = tail ? undefined : regained(context);
  return setLines(
    { children, tail: ending, size, variant, align, verbatim, measure, shiftOf },
    setter,
  );
}

/** A heading within the text becomes a link to itself, which shows where it has been set. */
function traced(nodes: Inline[], context: Context, found: Bookmark[]): Inline[] {
  if (nodes.every(({ type }) => type === "text" || type === "ruby")) return nodes;
  return nodes.map((node): Inline => {
    if (!isParent(node)) return node;
    const bookmark =
      node.type === "heading" && context.ledger.bookmark(node.level, plainText(node.children));
    if (bookmark) found.push(bookmark);
    const inner = { ...node, children: traced(node.children, context, found) };
    return bookmark
      ? { type: "link", url: `#${bookmark.id}`, children: [inner], ...NOWHERE }
      : inner;
  });
}

/** Before any other heading that starts in the strip, if `outer`. */
export function markHeading(at: Strip, bookmark: Bookmark, along: number, outer = false): void {
  const others = at.headings ?? [];
  at.headings = outer ? [bookmark, ...others] : [...others, bookmark];
  at.pieces.push({ type: "anchor", id: bookmark.id, along, across: 0 });
}

function markTraced(strips: Strip[], found: Bookmark[], start: number): void {
  const targets = new Set(found.map(({ id }) => `#${id}`));
  const places = new Map<string, [Strip, number]>();
  for (const each of strips)
    each.pieces = each.pieces.filter((piece) => {
      if (piece.type !== "link" || !targets.has(piece.target)) return true;
      if (!places.has(piece.target)) places.set(piece.target, [each, piece.along]);
      return false;
    });
  for (const bookmark of found) {
    const [at, along] = places.get(`#${bookmark.id}`) ?? [strips[0], start];
    markHeading(at, { ...bookmark, runIn: true }, along);
  }
}

export function paragraphStrips(nodes: Inline[], context: Context, tail?: Tail): Strip[] {
  const { grid, ledger } = context;
  const found: Bookmark[] = [];
  const notes = ledger.notes.atEnd.length;
  const lines = linesOf(
    traced(nodes, context, found),
    context,
    tail && { ...tail, children: traced(tail.children, context, found) },
  );
  const strips = onGrid(lines, grid, context.size);
  if (found.length > 0) markTraced(strips, found, context.first);
  if (ledger.notes.atEnd.length > notes) {
    const anchored = new Set<string>();
    for (const { pieces } of strips) anchorMarks(pieces, anchored);
  }
  return strips;
}

export function setParagraph(nodes: Inline[], context: Context, tail?: Tail): void {
  for (const line of paragraphStrips(nodes, context, tail)) context.stack.addLine(line);
}

/** How long the longest line of `fill` would be, if there were room for `most`. */
export function naturalLength(context: Context, fill: Fill, most = 4 * roomOf(context)): number {
  // A setter remembers its last line, which must not be one of these.
  const setter = { ...context.setter };
  const free: Context = {
    ...context,
    setter,
    first: 0,
    rest: 0,
    end: most,
    denied: 0,
    packed: true,
  };
  let length = 0;
  for (const { pieces } of context.ledger.trial(() => stripsOf(free, fill)))
    for (const piece of pieces) {
      if (piece.type === "picture") length = Math.max(length, piece.length);
      if (piece.type !== "glyph") continue;
      const { along, glyph, size, setting, scale = 1 } = piece;
      const advance = setting === "upright" ? size / 2 : glyph.advance * size * scale;
      length = Math.max(length, along + advance);
    }
  return length;
}
