// Rules around and between lines: 罫囲み and dividers.

import { type Context, type Fill, roomOf, squared, stripsOf } from "./context.ts";
import { ruleAcross, ruleAlong, strip } from "./strips.ts";

/** Every line carries its own piece of the sides, so a box stays open where a page cuts it. */
export function setBox(outer: Context, fill: Fill): void {
  const { stack, grid, first: start } = squared(outer);
  const padding = Math.max(0, Math.min(grid.size, (roomOf(outer) - 2 * outer.size) / 4));
  const end = outer.end + Math.min(outer.beyond, 2 * padding);
  const inner = {
    ...outer,
    first: outer.first + padding,
    rest: outer.rest + padding,
    end: end - padding,
    denied: 0,
  };
  const strips = stripsOf(inner, fill);
  const { pitch } = grid;
  const sides = (from: number, to: number) => [start, end].map((at) => ruleAcross(at, from, to));
  const edge = (from: number, to: number) =>
    strip(pitch, [ruleAlong(pitch / 2, start, end), ...sides(from, to)]);
  stack.add(edge(pitch / 2, pitch));
  stack.hold();
  for (const each of strips) {
    each.pieces.push(...sides(0, each.breadth));
    stack.add({ ...each, spacing: false });
  }
  stack.hold();
  stack.add(edge(0, pitch / 2));
}

export function setDivider(context: Context): void {
  const { stack, grid, first, end } = squared(context);
  const inset = (end - first) / 3;
  stack.gap();
  stack.add(strip(grid.pitch, [ruleAlong(grid.pitch / 2, first + inset, end - inset)]));
  stack.gap();
}
