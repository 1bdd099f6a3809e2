// 段組み within the text.

import { becomes } from "../../model/losses.ts";
import { message } from "../../report/words.ts";
import type { Item, Strip } from "../pages/flow.ts";
import { type Context, type Fill, itemsOf, squared } from "./context.ts";
import { EPSILON, move, sideBySide } from "./strips.ts";
import { unwrapped } from "./tables.ts";

/** Between columns, in characters (JLReq 2.4.1). */
const GAP = 2;
const SHORTEST = 5;

const layoutIn = (count: number) =>
  message("a layout in {count:column}", "{count} 段組み", { count });

/** Where the text has no 改段, the columns get the same number of lines. */
function shared(items: Item[], count: number): Strip[][] {
  const isBroken = items.some(({ type }) => type === "column_break");
  const most = isBroken ? items.length : Math.ceil(items.length / count);
  const runs: Strip[][] = [[]];
  for (const item of items) {
    if (item.type === "column_break" || runs[runs.length - 1].length >= most) runs.push([]);
    if (item.type === "strip") runs[runs.length - 1].push(item);
  }
  return runs;
}

export function setColumns(amount: number, outer: Context, fill: Fill): void {
  const context = squared(outer);
  const { stack, grid, ledger, first: start, end, size } = context;
  const room = (end - start) / size + EPSILON;
  const count = Math.min(amount, Math.floor((room + GAP) / (SHORTEST + GAP)));
  if (count < amount) ledger.report(becomes(layoutIn(amount), layoutIn(Math.max(1, count))));
  if (count < 2 || context.packed) {
    fill(outer);
    return;
  }
  const length = Math.floor((room - GAP * (count - 1)) / count) * size;
  const step = (end - start - length) / (count - 1);
  const column: Context = {
    ...context,
    grid: { ...grid, characters: Math.floor(length / grid.size + EPSILON) },
    first: 0,
    rest: 0,
    end: length,
    enclosed: true,
  };
  const items = itemsOf(unwrapped(column, fill), fill);
  stack.gap();
  if (!outer.enclosed) {
    stack.add({ type: "columns", count, start, length, step, items });
    stack.gap();
    return;
  }
  const runs = shared(items, count);
  for (const [index, run] of runs.entries())
    for (const { pieces } of run) move(pieces, start + (index % count) * step, 0);
  for (let at = 0; at < runs.length; at += count)
    for (const each of sideBySide(runs.slice(at, at + count), grid.lines * grid.pitch))
      stack.add(each);
  stack.gap();
}
