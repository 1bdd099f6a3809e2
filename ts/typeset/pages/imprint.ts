// A manuscript's colophon (奥付). It is horizontal in every book, since it holds addresses and numbers.

import { authorOf } from "../../book/assemble.ts";
import type { Book } from "../../book/book.ts";
import { imprintRows } from "../../book/imprint.ts";
import type { Setter } from "../lines/line.ts";
import { cut } from "./cut.ts";
import type { Strip } from "./flow.ts";
import { gap, labelLines, stripOf } from "./labels.ts";
import type { Layout } from "./layout.ts";
import { addColumn, emptyPage, type LoosePage } from "./parts.ts";

/** In characters. */
const [SHORTEST_LINE, LONGEST_LINE, LABEL_ROOM] = [16, 30, 4.5];

export function imprintPages(book: Book, layout: Layout, bookSetter: Setter): LoosePage[] {
  if (!book.imprint) return [];
  const { area } = layout;
  const size = Math.min(0.88 * layout.grid.size, area.width / SHORTEST_LINE);
  const [length, pitch] = [Math.min(area.width, LONGEST_LINE * size), 1.75 * size];
  const setter = { ...bookSetter, vertical: false, hang: false, size, pitch };
  const strips = (words: string, scale: number, start: number): Strip[] =>
    labelLines(words, scale * size, () => ({ start, end: length }), setter).map((line) =>
      stripOf(line, scale * pitch),
    );
  const across = pitch / 2;
  const rule: Strip = {
    ...gap(pitch),
    pieces: [
      {
        type: "rule",
        along: 0,
        across,
        to: { along: length, across },
        width: 0.35,
        stroke: "solid",
      },
    ],
  };
  const rows = imprintRows(book.imprint, authorOf(book)).flatMap(([label, value]) => {
    const lines = value.split(/\r\n?|\n/).flatMap((line) => strips(line, 1, LABEL_ROOM * size));
    lines[0]?.pieces.unshift(...strips(label, 1, 0)[0].pieces);
    return lines;
  });

  const items = [...strips(book.title, 1.5, 0), rule, ...rows, rule];
  return cut(items, area.height, pitch).map((column, _, { length: count }) => {
    const page = emptyPage("display");
    const [along, across] = [
      (area.width - length) / 2,
      count > 1 ? 0 : area.height - column.breadth,
    ];
    addColumn(page, column, { vertical: false, along, across }, layout);
    return page;
  });
}
