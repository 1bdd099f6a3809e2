// Finds a node by its place without a walk from the start, which a line of thousands could not afford.

import type { LineNodes } from "./nodes.ts";

const known = new WeakMap<LineNodes, Map<number, number[]>>();

function childrenOf(line: LineNodes, parent: number): number[] {
  const lists = known.get(line) ?? new Map<number, number[]>();
  const children = lists.get(parent) ?? line.children(parent);
  known.set(line, lists.set(parent, children));
  return children;
}

/** The index of the first item that passes a test which all later ones pass too, or the length. */
export function firstWhere<Item>(items: Item[], test: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The child that holds the character at an offset of the line, or 0. */
export function childAt(line: LineNodes, at: number, parent = line.root): number {
  if (line.isLeaf(parent)) return 0;
  const children = childrenOf(line, parent);
  const child = children[firstWhere(children, (each) => line.end(each) > at)];
  return child && line.start(child) <= at ? child : 0;
}
