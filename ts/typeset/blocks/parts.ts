// Cuts a line of the model where something in it stands on lines of its own.

import { type Inline, isBlank, isBlock, isKunten, isParent } from "../../model/nodes.ts";
import type { Context } from "./context.ts";
import { isFigure } from "./figures.ts";

/** A run of text, or one node that is set apart. */
export type Part = Inline[] | Inline;

export function standsApart(node: Inline, context: Context): boolean {
  if (node.type === "text" || "reading" in node) return false;
  if (node.type === "image") return isFigure(node, context);
  if (node.type === "heading") return node.placement === "normal" || holdsPart(node, context);
  return isBlock(node.type) || (!isKunten(node) && holdsPart(node, context));
}

export const holdsPart = (node: Inline, context: Context): boolean =>
  isParent(node) && node.children.some((child) => standsApart(child, context));

export const isEmpty = (node: Inline): boolean => isBlank(node) || node.type === "space";

const isRemark = (node: Inline): boolean => isEmpty(node) || node.type === "note";

/** Notes beside a heading or the like go into it, since their marks are not worth a line. */
function withRemarksJoined(parts: Part[]): Part[] {
  const joined: Part[] = [];
  for (const [index, part] of parts.entries()) {
    if (!Array.isArray(part) || !part.every(isRemark)) {
      joined.push(part);
      continue;
    }
    const notes = part.filter(({ type }) => type === "note");
    const [before, after] = [joined.at(-1), parts[index + 1]] as (Inline | undefined)[];
    if (notes.length === 0) continue;
    if (before && isParent(before))
      joined[joined.length - 1] = { ...before, children: [...before.children, ...notes] };
    else if (after && isParent(after))
      parts[index + 1] = { ...after, children: [...notes, ...after.children] };
    else joined.push(notes);
  }
  return joined;
}

/** Undefined if the line is one run of text, as nearly all are. */
export function partsOf(nodes: Inline[], context: Context): Part[] | undefined {
  if (!nodes.some((node) => standsApart(node, context))) return undefined;
  const parts: Part[] = [];
  for (const node of nodes) {
    const last = parts.at(-1);
    if (standsApart(node, context)) parts.push(node);
    else if (Array.isArray(last)) last.push(node);
    else parts.push([node]);
  }
  return withRemarksJoined(parts);
}
