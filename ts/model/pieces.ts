// The model made flat, for formats that know only lines of text, ruby and perhaps emphasis.

import { markNamed } from "../notation/marks.js";
import { message } from "../report/words.ts";
import type { Block, Line } from "./blocks.ts";
import { becomes, type Lose, nameOf, notKept, PLAIN_EMPHASIS } from "./losses.ts";
import type { Gaiji, Inline } from "./nodes.ts";
import { holdsRuby, isKunten, isText, NOWHERE, plainText } from "./nodes.ts";

export interface Piece {
  text: string;
  reading?: string;
  /** The name of its emphasis, or the sign of one that has no name. */
  mark?: string;
  /** Already in the target's notation. */
  written?: string;
  node: Inline;
}

export interface Flattening {
  lose: Lose;
  /** Writes a node that the format has notation for, or returns undefined. */
  native?(node: Inline): string | undefined;
  onGaiji?(gaiji: Gaiji): void;
}

const INSIDE_RUBY = message("notation inside a ruby", "ルビの中の注記");
const NOT_DOTS = message("an emphasis line, or a mark on the left,", "傍線や左側の傍点");

/** The body's lines. A heading over several lines becomes one on each. */
export function* flatLines(blocks: Iterable<Block>, lose: Lose): Generator<Line> {
  for (const block of blocks) {
    if (block.type === "line") {
      yield block;
    } else if (block.type === "container" && ["heading", "emphasis"].includes(block.style.type)) {
      for (const { children, position } of flatLines(block.children, lose))
        yield { type: "line", children: [{ ...block.style, children, ...NOWHERE }], position };
    } else {
      lose(block);
      if (block.type === "container" || block.type === "markdown_block")
        yield* flatLines(block.children, lose);
    }
  }
}

export function piecesOf(nodes: Inline[], flattening: Flattening, mark?: string): Piece[] {
  const { lose, native, onGaiji } = flattening;
  const pieces: Piece[] = [];
  const add = (piece: Piece): void => {
    const last = pieces.at(-1);
    const plain = (each: Piece): boolean =>
      each.reading === undefined && each.written === undefined;
    if (last && plain(last) && plain(piece) && last.mark === piece.mark) last.text += piece.text;
    else pieces.push(piece);
  };
  const textOnly = (some: Inline[]): string =>
    some.length === 1 && some[0].type === "text"
      ? some[0].value
      : piecesOf(some, { lose, onGaiji })
          .map((piece) => {
            if (piece.mark || piece.reading) lose(piece.node, notKept(INSIDE_RUBY));
            return piece.text.replaceAll("\n", "");
          })
          .join("");

  for (const node of nodes) {
    const written = native?.(node);
    if (written !== undefined) {
      add({ text: plainText([node], "\n"), written, node });
    } else if (isText(node) || node.type === "gaiji" || node.type === "line_break") {
      if (node.type === "gaiji") onGaiji?.(node);
      if (node.type === "gaiji" && node.value === undefined) lose(node);
      add({ text: plainText([node], "\n"), mark, node });
    } else if ("reading" in node && (node.type === "ruby" || !holdsRuby(node.children))) {
      if (node.type !== "ruby") lose(node, becomes(nameOf(node.type), message("ruby", "ルビ")));
      if (mark) lose(node, notKept(message("emphasis on a ruby", "ルビ付きの文字の傍点")));
      add({ text: textOnly(node.children), reading: textOnly(node.reading), node });
    } else if (node.type !== "space" || node.kind === "half") {
      const isDots = node.type === "emphasis" && markNamed(node.mark)?.dot !== undefined;
      if (node.type !== "emphasis") lose(node);
      else if (!isDots || node.side === "left") lose(node, becomes(NOT_DOTS, PLAIN_EMPHASIS));
      if (!("children" in node) || isKunten(node)) continue;
      piecesOf(
        node.children,
        flattening,
        node.type === "emphasis" ? (isDots ? (node.sign ?? node.mark) : "sesame") : mark,
      ).forEach(add);
    }
  }
  return pieces;
}
