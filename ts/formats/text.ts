import type { Lose } from "./losses.ts";
import type { RubyMode } from "./names.ts";
import { bodyLines, piecesOf } from "./pieces.ts";
import type { Root } from "./tree.ts";

/** A side note comments on its text; it is no reading of it. */
export function withRuby(base: string, reading: string, mode: RubyMode, isNote: boolean): string {
  if (isNote && mode === "reading") return base;
  return mode === "drop" ? base : mode === "reading" ? reading : `${base}（${reading}）`;
}

export function writeText(root: Root, mode: RubyMode, lose: Lose): string {
  const lines = bodyLines(root, lose).map(({ children }) =>
    piecesOf(children, lose).map(({ text, reading, mark, node }) => {
      if (mark) lose(node, "emphasis is not kept");
      return reading === undefined ? text : withRuby(text, reading, mode, node.type !== "ruby");
    }),
  );
  return lines.map((pieces) => `${pieces.join("")}\n`).join("");
}
