// What stands beside a line's characters, or small among them.

import type { Inline } from "../../../model/nodes.ts";
import type { Look, Run } from "../unit.ts";
import { addBox, addEmphasis, addStrikethrough } from "./emphasis.ts";
import { addPicture } from "./picture.ts";
import { addRuby } from "./ruby.ts";
import { addFraction, addKunten, addScript } from "./small.ts";
import { addWarichu } from "./warichu.ts";

/** Adds a node to the run, if it is of such a kind. */
export function addBeside(node: Inline, run: Run, look: Look): boolean {
  switch (node.type) {
    case "ruby":
    case "left_ruby":
    case "side_note":
      addRuby(node, run, look);
      return true;
    case "emphasis":
      addEmphasis(node, run, look);
      return true;
    case "strikethrough":
      addStrikethrough(node, run, look);
      return true;
    case "markdown_span":
      if (node.tag === "s") addStrikethrough(node, run, look);
      return node.tag === "s";
    case "box":
      addBox(node, run, look);
      return true;
    case "warichu":
      addWarichu(node, run, look);
      return true;
    case "kaeriten":
    case "okurigana":
      addKunten(node, run, look);
      return true;
    case "script":
      addScript(node, run, look);
      return true;
    case "fraction":
      addFraction(node, run, look);
      return true;
    case "image":
      addPicture(node, run, look);
      return true;
    default:
      return false;
  }
}
