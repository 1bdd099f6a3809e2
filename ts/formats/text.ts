import type { Lose } from "./losses.ts";
import type { RubyMode } from "./names.ts";
import { bodyLines, piecesOf } from "./pieces.ts";
import type { Root } from "./tree.ts";

export function withRuby(base: string, reading: string, mode: RubyMode): string {
  return mode === "drop" ? base : mode === "reading" ? reading : `${base}（${reading}）`;
}

export function writeText(root: Root, mode: RubyMode, lose: Lose): string {
  const lines = bodyLines(root, lose).map(({ children }) =>
    piecesOf(children, lose).map(({ text, reading, mark, node }) => {
      if (mark) lose(node, "emphasis is not kept");
      // A side note comments on its text; it is no reading of it.
      return reading === undefined
        ? text
        : withRuby(text, reading, node.type === "ruby" || mode === "keep" ? mode : "drop");
    }),
  );
  return lines.map((pieces) => `${pieces.join("")}\n`).join("");
}
