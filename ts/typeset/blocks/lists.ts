// Text that hangs from a label: the items of a list, and end notes.

import type { Block } from "../../model/blocks.ts";
import { type Inline, NOWHERE, text } from "../../model/nodes.ts";
import { type Context, type Fill, indented, squared, stripsOf } from "./context.ts";
import { linesOf, naturalLength, setParagraph } from "./paragraphs.ts";
import { isBlankStrip, move, strip } from "./strips.ts";

export type MarkdownBlock = Extract<Block, { type: "markdown_block" }>;
export type SetBlocks = (blocks: Block[], context: Context) => void;

/** The characters of the body that a label takes, with the room after it. */
export const labelWidth = (label: Inline[], context: Context): number =>
  Math.ceil(naturalLength(context, (free) => setParagraph(label, free)) / context.grid.size + 0.5);

/** `width` is in characters. Where that is not to be had, the label gets a line of its own. */
export function setLabelled(
  label: Inline[],
  width: number,
  outer: Context,
  fill: Fill,
  id?: string,
) {
  const context: Context = { ...squared(outer), align: "start", around: [] };
  const { stack, grid, first } = context;
  const inner = indented(squared(outer), width);
  stack.closeWindow();
  const marks = linesOf(label, { ...context, denied: 0 }).map(({ pieces }) => {
    for (const piece of pieces) if (piece.type === "glyph") piece.role = "mark";
    return strip(grid.pitch, move(pieces, 0, grid.pitch / 2));
  });
  if (id) marks[0]?.pieces.push({ type: "anchor", id, along: first, across: 0 });
  const strips = stripsOf({ ...inner, denied: 0 }, fill);
  const head = strips.find((each) => !isBlankStrip(each)) ?? strips[0];
  if (head && inner.denied === 0 && marks.length === 1)
    head.pieces = marks[0].pieces.concat(head.pieces);
  else for (const mark of marks) stack.add({ ...mark, keepWithNext: head !== undefined });
  for (const each of strips) stack.add(each);
}

function numberLabel(number: number, vertical: boolean): Inline[] {
  const label = text(`${number}.`);
  return [vertical && number < 100 ? { type: "upright", children: [label], ...NOWHERE } : label];
}

export function setList(list: MarkdownBlock, context: Context, setBlocks: SetBlocks): void {
  const { vertical } = context.setter;
  let number = (list.start ?? 1) - 1;
  const labels = list.children.map((item) => {
    number = (item as MarkdownBlock).number ?? number + 1;
    return list.tag === "ol" ? numberLabel(number, vertical) : [text("・")];
  });
  const width =
    list.tag === "ol"
      ? labels.reduce((most, label) => Math.max(most, labelWidth(label, context)), 2)
      : 1;
  const inner = indented(squared(context), context.enclosed ? 0 : 1);
  for (const [index, item] of list.children.entries())
    setLabelled(labels[index], width, inner, (within) => setBlocks([item], within));
}
