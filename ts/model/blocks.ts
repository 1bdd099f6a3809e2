// Lines, and what is made of lines. Every reader gives blocks, and every writer takes them.

import type { Style } from "../notation/style.ts";
import type { LineNodes } from "../syntax/nodes.ts";
import type { Inline } from "./nodes.ts";

export interface Point {
  /** From 1. */
  line: number;
  column: number;
  offset?: number;
}

export interface Positioned {
  position?: { start: Point; end: Point };
}

export interface LineOf<Child> extends Positioned {
  type: "line";
  /** In a header: `title`, `author` and so on. */
  role?: string;
  children: Child[];
}

export type BlockOf<Leaf> =
  | Leaf
  | (Positioned & { children: BlockOf<Leaf>[] } & (
        | { type: "container"; style: Style }
        | { type: "header" | "legend" | "colophon" }
        /** What only Markdown has, by its HTML tag: `ul`, `li`, `blockquote`, `table`, `pre`. */
        | {
            type: "markdown_block";
            tag: string;
            /** Of an `ol` that does not start at 1. */
            start?: number;
            /** Of an `li` that does not count on from the one before. */
            number?: number;
          }
      ));

/** Of a line's children, from `first` up to `next`, which is 0 at the line's end. */
export interface Stretch {
  first: number;
  next: number;
  children: Inline[];
}

export interface Line extends LineOf<Inline> {
  /** What it was read from, if that is Aozora notation. */
  readonly cst?: LineNodes;
  /** `children` are made on first use. Between these, `cst` has only text and plain ruby, so a writer can spare them. */
  readonly stretches?: Stretch[];
  /** There are no stretches. */
  readonly unread?: boolean;
}

export type Block = BlockOf<Line>;

export const linesIn = (block: Block): Line[] =>
  block.type === "line" ? [block] : block.children.flatMap(linesIn);

/** The position of `start` to `end` in a line that starts at `origin`. */
export function within(
  origin: Point,
  start: number,
  end: number,
): Required<Positioned>["position"] {
  const point = (at: number): Point => ({
    line: origin.line,
    column: at + 1,
    offset: origin.offset === undefined ? undefined : origin.offset + at,
  });
  return { start: point(start), end: point(end) };
}

/** Nodes in order, as far as the positions of the first and the last say. */
export function around(nodes: Positioned[]): Positioned {
  const [start, end] = [nodes[0]?.position?.start, nodes.at(-1)?.position?.end];
  return start && end ? { position: { start, end } } : {};
}
