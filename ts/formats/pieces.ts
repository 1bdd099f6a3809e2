// The tree made flat, for formats that know only lines of text, ruby and perhaps emphasis.

import { markNamed } from "../notation/marks.js";
import type { Lose } from "./losses.ts";
import { type Flow, type Line, type Phrasing, type Root, textOfNodes } from "./tree.ts";

export interface Piece {
  text: string;
  reading?: string;
  /** The name of its emphasis. */
  mark?: string;
  /** Already in the target's notation. */
  written?: string;
  node: Phrasing;
}

/** Writes a node that the format has notation for, or returns undefined. */
export type Native = (node: Phrasing) => string | undefined;

/** The body's lines. A heading over several lines becomes one on each. */
export function bodyLines(root: Root, lose: Lose): Line[] {
  const flat = (node: Flow): Line[] => {
    if (node.type === "line") return [node];
    if (node.type !== "container" || !["heading", "emphasis"].includes(node.style.type)) {
      lose(node);
      return node.type === "container" || node.type === "markdown_block"
        ? node.children.flatMap(flat)
        : [];
    }
    return node.children.flatMap(flat).map((line) => ({
      ...line,
      children: [{ ...node.style, children: line.children, position: line.position }],
    }));
  };
  return root.children.flatMap(flat);
}

const holdsRuby = (nodes: Phrasing[]): boolean =>
  nodes.some((node) => "reading" in node || ("children" in node && holdsRuby(node.children)));

export function piecesOf(nodes: Phrasing[], lose: Lose, native?: Native, mark?: string): Piece[] {
  const pieces: Piece[] = [];
  const add = (piece: Piece): void => {
    const last = pieces.at(-1);
    const plain = (each: Piece): boolean =>
      each.reading === undefined && each.written === undefined;
    if (last && plain(last) && plain(piece) && last.mark === piece.mark) last.text += piece.text;
    else pieces.push(piece);
  };
  const textOnly = (some: Phrasing[]): string =>
    piecesOf(some, lose)
      .map((piece) => {
        if (piece.mark || piece.reading) lose(piece.node, "notation inside a ruby is not kept");
        return piece.text.replaceAll("\n", "");
      })
      .join("");

  for (const node of nodes) {
    const written = native?.(node);
    if (written !== undefined) {
      add({ text: textOfNodes([node]), written, node });
    } else if (node.type === "text" || node.type === "gaiji" || node.type === "line_break") {
      if (node.type === "gaiji" && !node.resolved) lose(node);
      add({ text: textOfNodes([node]), mark, node });
    } else if ("reading" in node && (node.type === "ruby" || !holdsRuby(node.children))) {
      if (node.type !== "ruby") lose(node, `${node.type.replace("_", " ")} becomes ruby`);
      if (mark) lose(node, "emphasis on a ruby is not kept");
      add({ text: textOnly(node.children), reading: textOnly(node.reading), node });
    } else {
      const isDots = node.type === "emphasis" && markNamed(node.mark)?.dot !== undefined;
      if (node.type !== "emphasis") lose(node);
      else if (!isDots || node.side === "left")
        lose(node, "a line or a mark on the left becomes plain emphasis");
      if (!("children" in node) || node.type === "kaeriten" || node.type === "okurigana") continue;
      piecesOf(
        node.children,
        lose,
        native,
        node.type === "emphasis" ? (isDots ? node.mark : "sesame") : mark,
      ).forEach(add);
    }
  }
  return pieces;
}
