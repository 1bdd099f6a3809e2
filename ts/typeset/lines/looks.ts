// The styles that only change how letters look.

import type { Parent } from "../../model/nodes.ts";
import type { Style } from "../../notation/style.ts";
import type { Look } from "./unit.ts";

/** Of a size's type against the type around it. The steps are those of the EPUB. */
export const scaleOf = ({ direction, amount }: Style & { type: "size" }): number =>
  direction === "larger" ? 1 + Math.min(amount, 6) * 0.15 : Math.max(0.6, 1 - amount * 0.12);

const CAPTION_SCALE = 0.85;

/** No type is made larger than `largest`. */
export function lookWithin(node: Parent, look: Look, largest: number): Look {
  const { size, variant } = look;
  switch (node.type) {
    case "bold":
      return node.face === "gothic"
        ? { ...look, variant: { ...variant, family: "gothic" } }
        : { ...look, variant: { ...variant, bold: true } };
    // A heading that shares its line stands out by its face alone (4.1.9).
    case "heading":
      return { ...look, variant: { ...variant, family: "gothic" } };
    case "italic":
      return { ...look, variant: { ...variant, italic: true } };
    case "size":
      return { ...look, size: Math.min(size * scaleOf(node), Math.max(size, largest)) };
    case "caption":
      return { ...look, size: size * CAPTION_SCALE };
    case "horizontal":
      return { ...look, orientation: "turned" };
    case "unrotated":
      return { ...look, orientation: "upright" };
    case "markdown_span":
      return node.tag === "code"
        ? { ...look, variant: { ...variant, family: "monospace" }, verbatim: true }
        : look;
    default:
      return look;
  }
}
