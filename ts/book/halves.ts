// Cuts in two what is too long for one file.

import { sliceWhole } from "../encoding/slice.ts";
import type { Block } from "../model/blocks.ts";
import { type Inline, isParent } from "../model/nodes.ts";

/** The two halves of a list, or of its only item. Nothing if that cannot be cut. */
function halveList<Item>(items: Item[], halveItem: (item: Item) => Item[]): Item[][] {
  if (items.length === 1) return halveItem(items[0]).map((half) => [half]);
  const middle = items.length >> 1;
  return middle > 0 ? [items.slice(0, middle), items.slice(middle)] : [];
}

/** After a sentence, if one ends near the middle. */
function halveText(value: string): string[] {
  const middle = value.length >> 1;
  const stop = value.indexOf("。", middle) + 1;
  const first = sliceWhole(value, 0, stop > 0 && stop < 1.5 * middle ? stop : middle);
  return first === "" || first === value ? [] : [first, value.slice(first.length)];
}

function halveNode(node: Inline): Inline[] {
  if (node.type === "gaiji") {
    const { description: value, start, end } = node;
    return [
      { type: "text", value: node.value ?? "※", start, end },
      { type: "note", kind: "other", value, start, end },
    ];
  }
  if (node.type === "image") {
    const { alt: value, start, end } = node;
    return value
      ? [
          { ...node, alt: "" },
          { type: "text", value, start, end },
        ]
      : [];
  }
  if ("value" in node) return halveText(node.value).map((value) => ({ ...node, value }));
  // So long a ruby could not be set as one, and its reading follows its base instead.
  if ("reading" in node)
    return [node.children, node.reading].map((children) => ({
      type: "markdown_span",
      tag: "",
      children,
      start: node.start,
      end: node.end,
    }));
  return isParent(node)
    ? halveList(node.children, halveNode).map((children) => ({ ...node, children }))
    : [];
}

export function halves(block: Block): Block[] {
  if (block.type !== "line")
    return halveList(block.children, halves).map((children) => ({ ...block, children }));
  const { role, position } = block;
  return halveList(block.children, halveNode).map((children) => ({
    type: "line",
    role,
    position,
    children,
  }));
}
