// Cuts a flow into columns: what stays together, what floats, and 段組み within the text.

import type { Point } from "../placed.ts";
import type { Columns, Figure, Item, Strip } from "./flow.ts";
import { shrunk } from "./shrink.ts";

/** A strip, from the corner of its column. */
export interface Slot extends Point {
  strip: Strip | Figure;
}

export interface Column {
  slots: Slot[];
  breadth: number;
}

/** How far the flow has come. It is never changed, so a column can be tried at several breadths. */
interface Cursor {
  at: number;
  /** The figures that wait for the next column. */
  waiting: Figure[];
  /** Within the item at `at`, if that is a `Columns` that has begun. */
  inner?: Cursor;
}

interface Room {
  breadth: number;
  /** That of an empty page. */
  most: number;
  pitch: number;
  /** There is a column beside it for 改段 to lead to. */
  divided: boolean;
}

type Filled = Column & { cursor: Cursor };

const START: Cursor = { at: 0, waiting: [] };
const SLACK = 0.01;
/** With more waiting, a picture would stand too far from its text, and the column ends instead. */
const MOST_WAITING = 3;

const isDone = (items: Item[], { at, waiting }: Cursor): boolean =>
  at >= items.length && waiting.length === 0;

const isEmpty = (item: Item): boolean => item.type === "strip" && item.pieces.length === 0;

const isText = ({ strip }: Slot): boolean => !strip.keepWithNext && !isEmpty(strip);

/**
 * The breadth from `at` to the end of the first line that may end a column (JLReq 4.1.7). Blank
 * lines after a heading do not count as its text. What no column could hold is not kept together.
 */
function keptBreadth(items: Item[], at: number, room: Room): number | undefined {
  let breadth = 0;
  for (let next = at; next < items.length; next++) {
    const item = items[next];
    if (item.type === "column_break") break;
    breadth +=
      item.type === "columns" ? (keptBreadth(item.items, 0, room) ?? room.pitch) : item.breadth;
    if (breadth > room.most + SLACK) return undefined;
    if (item.type === "columns" || !(item.keepWithNext || (next > at && isEmpty(item)))) break;
  }
  return breadth;
}

/** One row of the columns of a 段組み. */
function fillRow(block: Columns, from: Cursor, room: Room): Filled {
  const row: Filled = { slots: [], breadth: 0, cursor: from };
  for (let index = 0; index < block.count && !isDone(block.items, row.cursor); index++) {
    const { slots, breadth, cursor } = fill(block.items, row.cursor, { ...room, divided: true });
    const offset = block.start + index * block.step;
    for (const slot of slots) row.slots.push({ ...slot, along: slot.along + offset });
    [row.breadth, row.cursor] = [Math.max(row.breadth, breadth), cursor];
  }
  return row;
}

/** The last row is as narrow as it can be, so its columns end together. */
function fillBalancedRow(block: Columns, from: Cursor, room: Room): Filled {
  let best = fillRow(block, from, room);
  while (isDone(block.items, best.cursor) && best.breadth > room.pitch + SLACK) {
    const narrower = fillRow(block, from, { ...room, breadth: best.breadth - room.pitch });
    if (!isDone(block.items, narrower.cursor)) break;
    best = narrower;
  }
  return best;
}

/** A column as broad as a page always takes something. */
function fill(items: Item[], from: Cursor, room: Room): Filled {
  const slots: Slot[] = [];
  const waiting = [...from.waiting];
  let { at, inner } = from;
  let used = 0;
  const fits = (breadth: number): boolean =>
    used + Math.min(breadth, room.most) <= room.breadth + SLACK;
  const place = (item: Strip | Figure): void => {
    const strip = item.breadth > room.most + SLACK ? shrunk(item, room.most) : item;
    slots.push({ strip, along: 0, across: used });
    used += strip.breadth;
  };

  while (waiting.length > 0 && fits(waiting[0].breadth)) place(waiting.shift() as Figure);
  let kept = false;
  for (; at < items.length && waiting.length <= MOST_WAITING; at++) {
    const item = items[at];
    if (item.type === "column_break") {
      if (used === 0) continue;
      if (room.divided) break;
      used += fits(room.pitch) ? room.pitch : 0;
    } else if (item.type === "columns") {
      const row = fillBalancedRow(item, inner ?? START, { ...room, breadth: room.breadth - used });
      for (const slot of row.slots) slots.push({ ...slot, across: slot.across + used });
      used += row.breadth;
      inner = isDone(item.items, row.cursor) ? undefined : row.cursor;
      if (inner) break;
      kept = false;
    } else if (item.type === "figure") {
      if (waiting.length === 0 && fits(item.breadth)) place(item);
      else waiting.push(item);
      kept = false;
    } else if (!(item.spacing && used === 0 && isEmpty(item))) {
      // A picture does not float into the next chapter.
      if (item.headings?.length && waiting.length > 0) break;
      const startsGroup: boolean = Boolean(item.keepWithNext) && !kept;
      const needed: number | undefined = startsGroup ? keptBreadth(items, at, room) : undefined;
      if (!fits(needed ?? item.breadth)) break;
      // A heading that no column could hold with its first line at least starts one.
      if (startsGroup && needed === undefined && item.headings && slots.some(isText)) break;
      place(item);
      kept = needed !== undefined || (kept && (Boolean(item.keepWithNext) || isEmpty(item)));
    }
  }
  return { slots, breadth: used, cursor: { at, waiting, inner } };
}

/** `divided` says that a page has several of these columns. */
export function cut(items: Item[], breadth: number, pitch: number, divided = false): Column[] {
  const room = { breadth, most: breadth, pitch, divided };
  const columns: Column[] = [];
  for (let cursor = START; !isDone(items, cursor); ) {
    const filled = fill(items, cursor, room);
    columns.push(filled);
    cursor = filled.cursor;
  }
  // Room after the last line makes no page.
  const shows = ({ slots }: Column): boolean => slots.some(({ strip }) => !isEmpty(strip));
  return columns.slice(0, columns.findLastIndex(shows) + 1);
}
