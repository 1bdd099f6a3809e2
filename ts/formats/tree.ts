// The document tree that every format reads into and writes from. It is a unist tree.

import type { BreakKind, Side, Style } from "../notation/style.ts";

export interface Point {
  /** From 1. */
  line: number;
  column: number;
  offset?: number;
}

interface Located {
  position?: { start: Point; end: Point };
}

export type Phrasing = Located &
  (
    | { type: "text"; value: string }
    /** `value` is ※ if it is not `resolved`. */
    | { type: "gaiji"; value: string; description: string; resolved: boolean }
    | { type: "ruby"; children: Phrasing[]; reading: Phrasing[] }
    | { type: "side_note" | "left_ruby"; side: Side; children: Phrasing[]; reading: Phrasing[] }
    | (Style & { children: Phrasing[] })
    | { type: "kaeriten" | "okurigana"; children: Phrasing[] }
    | { type: "image"; path: string; alt: string; width?: number; height?: number }
    | { type: "line_break" }
    | { type: "page_break"; kind: BreakKind }
    | { type: "note"; kind: "correction" | "sic" | "other"; value: string }
    | { type: "link"; url: string; children: Phrasing[] }
    | { type: "jump"; page: number }
    | { type: "pixiv_image"; id: string }
    /** What only Markdown has, by its HTML tag: `code`, `s`. */
    | { type: "markdown_span"; tag: string; children: Phrasing[] }
  );

export interface Line extends Located {
  type: "line";
  /** In a header: `title`, `author` and so on. */
  role?: string;
  children: Phrasing[];
}

export type Flow =
  | Line
  | (Located & { children: Flow[] } & (
        | { type: "container"; style: Style }
        | { type: "header" | "legend" | "colophon" }
        /** What only Markdown has, by its HTML tag: `ul`, `li`, `blockquote`, `table`, `pre`. */
        | { type: "markdown_block"; tag: string }
      ));

export interface Root extends Located {
  type: "root";
  children: Flow[];
}

/** The text that a reader sees, without readings, notes and the marks for reading Chinese. */
export function textOfNodes(nodes: Phrasing[]): string {
  let text = "";
  for (const node of nodes) {
    if (node.type === "text" || node.type === "gaiji") text += node.value;
    else if (node.type === "line_break") text += "\n";
    else if ("children" in node && node.type !== "kaeriten" && node.type !== "okurigana")
      text += textOfNodes(node.children);
  }
  return text;
}

export const text = (value: string): Phrasing => ({ type: "text", value });

export const ruby = (base: string, reading: string): Phrasing => ({
  type: "ruby",
  children: [text(base)],
  reading: [text(reading)],
});

export const emphasis = (value: string, mark = "sesame"): Phrasing => ({
  type: "emphasis",
  mark,
  side: "right",
  children: [text(value)],
});

/** The position of `start` to `end` in a line that starts at `origin`. */
export function within(
  origin: Point,
  start: number,
  end: number,
): NonNullable<Located["position"]> {
  const point = (at: number): Point => ({
    line: origin.line,
    column: at + 1,
    offset: origin.offset === undefined ? undefined : origin.offset + at,
  });
  return { start: point(start), end: point(end) };
}

/** Nodes in order, as far as the positions of the first and the last say. */
export function around(nodes: Located[]): Located {
  const [start, end] = [nodes[0]?.position?.start, nodes.at(-1)?.position?.end];
  return start && end ? { position: { start, end } } : {};
}
